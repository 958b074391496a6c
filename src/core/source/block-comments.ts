/** The block editor's `<!-- wp:name -->` delimiters. They live and die with the element inside. */

import type { Comment, Tag } from '../html/markup';

const DELIMITER = /<!--\s+(\/?)(wp:[a-z][\w/-]*)\s/y;

export const isBlockName = (name: string): boolean => name.startsWith('wp:');

export const startsWithDelimiter = (text: string): boolean => text.startsWith('<!-- wp:');

/** Reads a delimiter as a tag, so that it is paired like one. Other comments come back as they are. */
export function delimiterAsTag(source: string, comment: Comment): Tag | Comment {
	DELIMITER.lastIndex = comment.start;
	const [, slash, name] = DELIMITER.exec(source) ?? [];
	if (!name || source[comment.end - 4] === '/') {
		return comment;
	}
	return { ...comment, type: slash ? 'close' : 'open', name, selfClosing: false };
}

function blockFor(startTag: string): [name: string, attributes?: string] | undefined {
	const level = /^<h([1-6])(?: class="wp-block-heading")?>$/.exec(startTag)?.[1];
	if (level) {
		return ['heading', level === '2' ? '' : `{"level":${level}} `];
	}
	if (startTag === '<p>' || startTag === '<li>') {
		return [startTag === '<p>' ? 'paragraph' : 'list-item'];
	}
	return undefined;
}

/**
 * Makes a block of an element that was added among blocks. What we know no block for may stay bare
 * at the top level, where it is a Classic block, but would make an enclosing block invalid.
 */
export function delimit(startTag: string, html: string, isNested: boolean): string {
	const [name, attributes = ''] = blockFor(startTag) ?? [isNested && 'html'];
	return name ? `<!-- wp:${name} ${attributes}-->\n${html}\n<!-- /wp:${name} -->` : html;
}
