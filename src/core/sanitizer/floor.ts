/** DOMPurify decides what may leave the sanitizer, whatever the rules kept. */

import createPurifier, { type DOMPurify, type WindowLike } from 'dompurify';
import { names } from '../html/elements';
import { isElement, moveChildren, select } from './dom';
import type { SanitizeOptions } from './options';
import { parse, serialize, STANDARDS_MODE } from './parse';

const CONFIG = { ADD_ATTR: ['target'], FORBID_TAGS: ['style'] };
const MAX_ROUNDS = 8;

// DOMPurify does not read CSS.
const RUNS_IN_CSS = /script\s*:|expression\s*\(/i;

/** Elements that DOMPurify allows and that never change how a parser reads what follows them. */
export const ORDINARY = names(
	'p h1 h2 h3 h4 h5 h6 div blockquote pre hr ul ol li dl dt dd figure figcaption table caption ' +
		'thead tbody tfoot tr td th a span strong em b i del s u sub sup code tt kbd samp mark cite q ' +
		'details summary dfn var bdi bdo ruby rt rp abbr br img',
);

// Instances of our own, which hooks that a page adds to the shared one cannot reach.
const purifiers = new WeakMap<WindowLike, DOMPurify>();

function purifierFor({ window = globalThis.window }: SanitizeOptions): DOMPurify {
	let purifier = purifiers.get(window);
	if (!purifier) {
		purifier = createPurifier(window);
		if (!purifier.isSupported) {
			// It would hand the input back as it is.
			throw new TypeError('DOMPurify does not support this DOM.');
		}
		// `isValidAttribute` goes by the config of the latest call.
		purifier.sanitize('', CONFIG);
		purifiers.set(window, purifier);
	}
	return purifier;
}

function dropAttribute(element: Element, name: string, { onRemove }: SanitizeOptions): void {
	element.removeAttribute(name);
	onRemove?.({ type: 'attribute', name, tag: element.localName });
}

function purify(input: string | HTMLElement, options: SanitizeOptions): HTMLElement {
	const purifier = purifierFor(options);
	const isHtml = typeof input === 'string';
	const root = (
		isHtml
			? purifier.sanitize(STANDARDS_MODE + input, { ...CONFIG, RETURN_DOM: true })
			: purifier.sanitize(input, { ...CONFIG, IN_PLACE: true })
	) as HTMLElement;

	for (const entry of purifier.removed) {
		if ('from' in entry) {
			const tag = entry.from.nodeName.toLowerCase();
			options.onRemove?.({ type: 'attribute', name: entry.attribute?.name ?? '', tag });
		} else if (isElement(entry.element)) {
			const tag = entry.element.localName;
			options.onRemove?.({ type: 'element', name: tag, tag });
		}
	}
	for (const element of !isHtml || RUNS_IN_CSS.test(input) ? select(root, '[style]') : []) {
		if (RUNS_IN_CSS.test(element.getAttribute('style') ?? '')) {
			dropAttribute(element, 'style', options);
		}
	}
	return root;
}

/** Applies the floor to what `root` holds, and not to `root` itself. */
export function floorInPlace(root: Node, options: SanitizeOptions): void {
	const holder = parse('', options);
	moveChildren(root, holder);
	moveChildren(purify(holder, options), root);
}

/**
 * The floor for a parsed tree without comments, at a fraction of the cost. Among ordinary elements
 * only an attribute can do harm, so DOMPurify is asked about each of those. Gives `false` where
 * there is any other element: such a tree still needs `settle`.
 */
export function floorOrdinary(root: Element, options: SanitizeOptions): boolean {
	const purifier = purifierFor(options);
	const vet = (parent: Element): boolean => {
		for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
			const tag = element.localName;
			if (!ORDINARY.has(tag) || !vet(element)) {
				return false;
			}
			for (const name of element.hasAttributes() ? element.getAttributeNames() : []) {
				const value = element.getAttribute(name)?.trim() ?? '';
				const runs = name === 'style' && RUNS_IN_CSS.test(value);
				if (runs || !purifier.isValidAttribute(tag, name, value)) {
					dropAttribute(element, name, options);
				}
			}
		}
		return true;
	};
	return vet(root);
}

/**
 * Writes a cleaned tree as safe HTML. Unwrapping can leave nesting that a parser rearranges, and the
 * floor can leave an element empty, so the tree is cleaned `again` until neither changes it.
 */
export function settle(
	root: HTMLElement,
	options: SanitizeOptions,
	again: (root: HTMLElement) => void,
): string {
	let html = serialize(root);
	for (let round = 1; ; round++) {
		const reread = purify(html, options);
		const safe = serialize(reread);
		if (safe === html || round === MAX_ROUNDS) {
			return safe;
		}
		again(reread);
		html = serialize(reread);
	}
}
