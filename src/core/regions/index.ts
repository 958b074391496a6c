import type { Region, Syntax } from './region';
import { scan } from './scan';

export type { Region, RegionKind, Syntax } from './region';
export { scan, type Token } from './scan';

/** The literal stretches of a post, in order and never overlapping. */
export const regions = (source: string, syntax?: Syntax): Region[] =>
	scan(source, syntax).filter((token) => token.type === 'region');

/** The same question in a DOM. In the editor, Markdown and shortcode code is `pre` or `code` too. */
export const CODE_SELECTOR = 'pre,code,tt,kbd,samp,span.tt';

/** The nearest element at or above a node that matches a selector. */
export const closest = (node: Node | null, selector: string): HTMLElement | null =>
	(node?.nodeType === 1 ? (node as Element) : node?.parentElement)?.closest(selector) ?? null;

export const closestCode = (node: Node | null): HTMLElement | null => closest(node, CODE_SELECTOR);
