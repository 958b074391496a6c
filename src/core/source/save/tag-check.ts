/**
 * Compares tags as the browser's own parser reads them. To us, `<b>` in code or in a shortcode's
 * attribute is text, so our own reading cannot see that old bytes have made a new tag.
 */

import { activeNamesIn } from '../../html/active';
import { ENDING } from '../../html/browser-markup';
import { templateOf } from '../../html/template';
import { surplus } from '../../tally';

const END = 'verbatim-end';
const UNFINISHED = 'a tag or comment that never ends';
/** The parser adds these, and the writer adds paragraphs. */
const IMPLIED = /^(?:br|colgroup|p|tbody|tr)$/;

function describe(node: Node): string | undefined {
	if (node.nodeType === node.COMMENT_NODE) {
		// Only one that has swallowed markup matters.
		return node.nodeValue?.includes('<') ? `<!--${node.nodeValue}-->` : undefined;
	}
	const { localName, attributes } = node as Element;
	const parts = [
		localName,
		...[...attributes].map(({ name, value }) => `${name}="${value.replaceAll('"', '&quot;')}"`),
	];
	return parts.length > 1 || !IMPLIED.test(localName) ? `<${parts.join(' ')}>` : undefined;
}

function tagsIn(html: string): string[] {
	const template = templateOf(`<div>${html}<${END}></${END}>${ENDING}`);
	const walker = document.createTreeWalker(template.content, 1 /* elements */ + 128 /* comments */);
	// If our last element is missing, the text left something open that swallowed it.
	const tags = new Set(template.content.querySelector(END) ? [] : [UNFINISHED]);
	while (walker.nextNode()) {
		const tag = describe(walker.currentNode);
		if (tag) {
			tags.add(tag);
		}
	}
	return [...tags];
}

const bracketsIn = (tag: string): number => tag.split('<').length;

const activeOf = (tag: string): string => String(activeNamesIn(tag));

/** A tag that is shown as text can be edited, as long as it swallows no other and runs nothing new. */
const isEditOf = (old: string, tag: string): boolean =>
	bracketsIn(tag) <= bracketsIn(old) && activeOf(tag) === activeOf(old) && tag !== UNFINISHED;

/** Returns a function that names a tag of a merged text which is neither the post's nor the host's. */
export function strangeTagFinder(
	post: string,
	host: string,
): (merged: string) => string | undefined {
	const old = tagsIn(post);
	const known = new Set([...old, ...tagsIn(host), `<${END}>`]);
	return (merged) => {
		const tags = tagsIn(merged);
		const gone = surplus(old, tags);
		// Each tag that is gone excuses one that is an edit of it.
		const claimsGoneTag = (tag: string) => {
			const at = gone.findIndex((one) => isEditOf(one, tag));
			return at >= 0 && gone.splice(at, 1).length > 0;
		};
		return tags.find((tag) => !known.has(tag) && !claimsGoneTag(tag));
	};
}
