/**
 * Escapes what a user without `unfiltered_html` types into code, since kses would take it for a tag.
 * php/Source/CodeEscaper.php does so for a post's content, but other editor fields never pass it.
 */

import { escapeText } from '../../html/entities';
import { readListing } from '../../listing';
import { regions } from '../../regions';
import type { Dialect } from '../dialect';

const TAG_LIKE = /<[^<>\n]*>|</g;

/** Returns a function that respells a literal if it has a tag that the post has not. */
export function escaperOfNewTags(source: string, { syntax }: Dialect) {
	const old = new Set<string>(source.match(/<[^<>\n]*>/g));
	return (code: string, kind: string): string => {
		const tags = code.match(TAG_LIKE) ?? [];
		if (kind === 'raw' || tags.every((tag) => old.has(tag))) {
			return code;
		}
		if (kind === 'pre' || !tags.some((tag) => old.has(tag))) {
			return escapeText(code);
		}
		const [region] = regions(code, syntax);
		const { contentStart = 0, contentEnd = 0 } = region ?? {};
		const content = code.slice(contentStart, contentEnd);
		// Raw code is escaped whole, as a mix would read as neither. An editor's line breaks stay tags.
		return region &&
			readListing(code, region, syntax)?.isRaw &&
			!/^[ \t]*<(?:br|\/p)/i.test(content)
			? code.slice(0, contentStart) + escapeText(content) + code.slice(contentEnd)
			: code.replace(TAG_LIKE, (tag) => (old.has(tag) ? tag : escapeText(tag)));
	};
}
