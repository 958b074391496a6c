/** Decides under which name the editor is given an element. */

import { BLOCKS, CODE, names, PHRASES, STRUCTURES, TEXT_BLOCKS, VOID } from '../../html/elements';
import { isBlockName } from '../block-comments';
import type { Grammar } from '../dialect';
import type { Element, Node } from './tree';

const LISTS = names('ul ol');
/** Blocks whose content the browser hides or disables, or which would act. */
const NEVER_SHOWN = names('dialog fieldset form legend');
/** Shortcodes and template tags, which a server replaces before any browser reads the table. */
const SERVER_TAGS = /\[[^[\]]*\]|\{\{[^{}]*\}\}|\{[^{}]*\}|<%[^]*?%>/g;
/** White space, breaks, empty paragraphs and stray end tags. */
const SPACING = /<br\b[^<>]*>|<p\s*\/?>|<\/[^<>]*>|&nbsp;|\s/gi;

/**
 * The child that each part of a table is given around misplaced content. A browser would move that
 * content out of the table, away from the bytes that it came from.
 */
export const IMPLIED_CHILD = new Map([
	...['table', 'thead', 'tbody', 'tfoot'].map((name) => [name, 'tr'] as const),
	['tr', 'td'],
]);

/** Where an element stands. */
export interface Place {
	/** The parent's name in the editor. */
	parent: string;
	inCode: boolean;
	inLink: boolean;
}

function holds(name: string, parent: string, grammar: Grammar): boolean {
	const isKnown =
		BLOCKS.has(name) || PHRASES.has(name) || VOID.has(name) || grammar.customElements.has(name);
	return (
		(LISTS.has(name) && LISTS.has(parent)) ||
		(isKnown && !NEVER_SHOWN.has(name) && grammar.holdsElement(name, parent))
	);
}

/** Whether a node among some items or rows need not be shown. Its bytes are kept as a gap. */
export function isUnseen(node: Node, source: string, hasItems: boolean): boolean {
	const text = source.slice(node.start, node.end);
	const rest = (hasItems && node.type === 'text' ? text.replace(SERVER_TAGS, '') : text).replace(
		SPACING,
		'',
	);
	return !rest || node.type === 'leftover' || (node.type === 'opaque' && Boolean(node.isComment));
}

/** Whether a node is an item, a row or a cell that its parent can hold as it is. */
export const isItem = (node: Node, parent: string, source: string, grammar: Grammar): boolean =>
	node.type === 'element' &&
	holds(node.name, parent, grammar) &&
	(node.name !== 'colgroup' || isRegular(node, source, grammar));

/** Whether a list holds nothing but its items, and bytes between them that need not show. */
function isRegular({ name, children }: Element, source: string, grammar: Grammar): boolean {
	const others = children.filter((child) => !isItem(child, name, source, grammar));
	return others.every((child) => isUnseen(child, source, others.length < children.length));
}

/** The element's own name where the editor can hold it with its content, else a neutral one. */
export function shownName(node: Element, place: Place, source: string, grammar: Grammar): string {
	const { name, start, end, splits, isCode } = node;
	const hasTellingSpace = () => /\s\s|[\t\n]|> | <\//.test(source.slice(start, end));
	if (isCode && name === 'span' && !place.inCode && hasTellingSpace()) {
		return 'code';
	}
	const endsItsBlock = () => /^\s*<\/pre/i.test(source.slice(end, end + 40));
	if (place.inCode && CODE.has(name) && !grammar.holdsNestedCode && !endsItsBlock()) {
		return 'span';
	}
	const keepsName =
		holds(name, place.parent, grammar) &&
		!(name === 'a' && place.inLink) &&
		!(splits && (TEXT_BLOCKS.has(name) || !node.isBlock)) &&
		(!STRUCTURES.has(name) || IMPLIED_CHILD.has(name) || isRegular(node, source, grammar));
	if (keepsName) {
		return name;
	}
	return splits || node.isBlock || isBlockName(name) ? 'div' : 'span';
}
