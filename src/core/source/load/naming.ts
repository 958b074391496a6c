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

/** Whether a list or table holds nothing but its items, and bytes between them that need not show. */
function isRegular({ name, children }: Element, source: string, grammar: Grammar): boolean {
	const hasItems = children.some(({ type }) => type === 'element');
	return children.every((child: Node) => {
		if (child.type === 'text') {
			const text = source.slice(child.start, child.end);
			return !/[^ \t\r\n]/.test(hasItems ? text.replace(SERVER_TAGS, '') : text);
		}
		return child.type === 'element'
			? holds(child.name, name, grammar)
			: child.type === 'leftover' || (child.type === 'opaque' && child.isComment);
	});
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
		(!STRUCTURES.has(name) || isRegular(node, source, grammar));
	if (keepsName) {
		return name;
	}
	return splits || node.isBlock || isBlockName(name) ? 'div' : 'span';
}
