import { select } from '../dom';
import type { Policy } from '../options';
import type { PastePolicy } from './options';

/** The matches of a selector that may be changed. */
export function selectUnspared(root: Element, selector: string, { spare }: Policy): HTMLElement[] {
	const isInsideWhole = ({ parentElement: parent }: Element): boolean =>
		!!parent && parent !== root && (spare?.(parent) === 'whole' || isInsideWhole(parent));
	const all = select(root, selector);
	return spare ? all.filter((element) => !spare(element) && !isInsideWhole(element)) : all;
}

/**
 * A selector for styles that mention any of some words. Searching every style is slow, so the words
 * that the whole text lacks are left out.
 */
export const styledWith = (words: string[], { html }: PastePolicy, name = ''): string[] =>
	words.filter((word) => html?.includes(word) ?? true).map((word) => `${name}[style*="${word}"]`);
