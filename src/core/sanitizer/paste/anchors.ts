import type { PasteOptions } from './options';
import { create, select } from '../dom';

const FOOTNOTE = /fn|ftn|edn|note|ref/i;
const KEEPS_ID = /^(?:a|p|li|h\d|sup)$/;

function decode(fragment: string): string {
	try {
		return decodeURIComponent(fragment);
	} catch {
		return fragment;
	}
}

/** Points footnote links at their notes within the paste, and drops the ids that nothing links to. */
export function keepLinkTargets(root: Element, options: PasteOptions): void {
	const { keepIds, isIdTaken, onRemove } = options;
	const targets = new Map<string | null, HTMLElement>();
	for (const element of select(root, '[id],a[name]').reverse()) {
		for (const name of ['id', 'name'].filter((one) => element.hasAttribute(one))) {
			targets.set(element.getAttribute(name), element);
			if (!keepIds) {
				element.removeAttribute(name);
				onRemove?.({ type: 'attribute', name, tag: element.localName });
			}
		}
	}

	const ids = new Map<Element, string>();
	for (const link of targets.size ? select(root, 'a[href*="#"]') : []) {
		const [page = '', fragment = ''] = (link.getAttribute('href') ?? '').split('#');
		const name = decode(fragment);
		const target = targets.get(name);
		// Browsers put the page's address before every fragment, so only a footnote is known to be local.
		if (!target || !name || (/^(?:https?:|\/)/i.test(page) && !FOOTNOTE.test(name))) {
			continue;
		}
		let id = ids.get(target);
		if (!id) {
			id = name;
			for (let copy = 2; isIdTaken?.(id) || (id !== name && targets.has(id)); copy++) {
				id = `${name}-${copy}`;
			}
			ids.set(target, id);
			// An element that the rules will unwrap cannot carry the id.
			let holder = target;
			if (!KEEPS_ID.test(target.localName) || !target.textContent?.trim()) {
				holder = target.localName === 'a' ? target : create(root, 'a');
			}
			if (holder !== target) {
				target.removeAttribute('id');
				const first = target.querySelector('p,li,td,th,h1,h2,h3,h4,h5,h6') ?? target;
				first[first.hasChildNodes() ? 'prepend' : 'before'](holder);
			}
			holder.id = id;
		}
		link.setAttribute('href', `#${id === name ? fragment : encodeURIComponent(id)}`);
	}
}
