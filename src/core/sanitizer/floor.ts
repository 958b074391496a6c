/** DOMPurify has the last word on everything that leaves the sanitizer. */

import createPurifier, { type DOMPurify, type WindowLike } from 'dompurify';
import { isElement, moveChildren, select } from './dom';
import type { SanitizeOptions } from './options';
import { inertRoot, serialize } from './parse';

const CONFIG = { ADD_ATTR: ['target'], FORBID_TAGS: ['style'] };
const RUNS_IN_CSS = /script\s*:|expression\s*\(/i;
// Without it, DOMPurify would let a table into a paragraph, which no editor's parser does.
const STANDARDS_MODE = '<!doctype html><body>';
const MAX_ROUNDS = 8;

// Instances of our own, which hooks that a page adds to the shared one cannot reach.
const purifiers = new WeakMap<WindowLike, DOMPurify>();

function purify(input: string | HTMLElement, options: SanitizeOptions): HTMLElement {
	const { window = globalThis.window, onRemove } = options;
	const purifier = purifiers.get(window) ?? createPurifier(window);
	purifiers.set(window, purifier);
	if (!purifier.isSupported) {
		// It would hand the input back as it is.
		throw new TypeError('DOMPurify does not support this DOM.');
	}
	const root = (
		typeof input === 'string'
			? purifier.sanitize(STANDARDS_MODE + input, { ...CONFIG, RETURN_DOM: true })
			: purifier.sanitize(input, { ...CONFIG, IN_PLACE: true })
	) as HTMLElement;

	for (const entry of onRemove ? purifier.removed : []) {
		if ('from' in entry) {
			const tag = entry.from.nodeName.toLowerCase();
			onRemove?.({ type: 'attribute', name: entry.attribute?.name ?? '', tag });
		} else if (isElement(entry.element)) {
			onRemove?.({ type: 'element', name: entry.element.localName, tag: entry.element.localName });
		}
	}
	// DOMPurify does not read CSS.
	const mayRun = typeof input !== 'string' || RUNS_IN_CSS.test(input);
	for (const element of mayRun ? select(root, '[style]') : []) {
		if (RUNS_IN_CSS.test(element.getAttribute('style') ?? '')) {
			element.removeAttribute('style');
			onRemove?.({ type: 'attribute', name: 'style', tag: element.localName });
		}
	}
	return root;
}

/** Applies the floor to what `root` holds, and not to `root` itself. */
export function floorInPlace(root: Node, options: SanitizeOptions): void {
	const holder = inertRoot(options);
	moveChildren(root, holder);
	moveChildren(purify(holder, options), root);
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
