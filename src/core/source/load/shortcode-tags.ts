import type { Span } from '../../html/markup';
import type { Token } from '../../regions';
import type { Grammar } from '../dialect';

/** Markup may stand in a quoted value, and then only whole, so that no tag reaches past its end. */
const quoted = (quote: string) => `${quote}(?:[^${quote}<[\\]]|<[^${quote}<>[\\]]*>)*${quote}`;
const TAG = new RegExp(
	`\\[([a-z][\\w-]*)\\s(?:[^"'<[\\]]|${quoted('"')}|${quoted("'")})*\\]`,
	'gi',
);

/** The start tags of the shortcodes that have attributes, such as `[map zoom="3"]`. */
export const shortcodeTagsIn = (text: string): Array<Span & { name: string }> =>
	[...text.matchAll(TAG)]
		.filter(([tag]) => tag.includes('='))
		.map(({ 0: tag, 1: name = '', index }) => ({ name, start: index, end: index + tag.length }));

/**
 * HTML in a shortcode's attributes is the shortcode's to print, and no markup of the post. But a
 * browser reads it where no plugin does, so a tag of several lines stays one: as text, it would be
 * given a break or be cut into paragraphs.
 */
export function withShortcodeTagsAsText(
	source: string,
	tokens: Token[],
	grammar: Grammar,
): Token[] {
	const tags = shortcodeTagsIn(source).filter(({ name }) => name !== grammar.figureShortcode);
	let at = 0;
	return tokens.map((token) => {
		while ((tags[at]?.end ?? Infinity) <= token.start) {
			at++;
		}
		const { start, end } = token;
		const tag = tags[at];
		const isInside = tag && tag.start < start && end < tag.end;
		return isInside && !source.slice(start, end).includes('\n')
			? { type: 'text', start, end }
			: token;
	});
}
