import { CODE, CODE_SPANS } from '../html/elements';
import type { Region, Syntax } from './region';
import { scan } from './scan';

export type { Region, RegionKind, Syntax } from './region';
export { scan, type Token } from './scan';

/** The literal stretches of a post, in order and never overlapping. */
export const regions = (source: string, syntax?: Syntax): Region[] =>
	scan(source, syntax).filter((token) => token.type === 'region');

/** Whether text that is known to be code ends with the delimiter that closes it. */
export function endsWithCloser(code: string): boolean {
	const [, shortcode] = /^\[([\w#+-]+)/.exec(code) ?? [];
	const syntax = {
		markdown: true,
		codeShortcodes: shortcode ? [shortcode] : [],
	};
	const last = regions(code, syntax).at(-1);
	return !!last && last.contentEnd < last.end && last.end === code.length;
}

/** The same question in a DOM. In the editor, Markdown and shortcode code is `pre` or `code` too. */
export const CODE_SELECTOR = [...CODE, ...[...CODE_SPANS].map((name) => `span.${name}`)].join();

/** The nearest element at or above a node that matches a selector. */
export const closest = (node: Node | null, selector: string): HTMLElement | null =>
	(node?.nodeType === 1 ? (node as Element) : node?.parentElement)?.closest(selector) ?? null;

export const closestCode = (node: Node | null): HTMLElement | null => closest(node, CODE_SELECTOR);
