/** The marker that locks a post. php/Guard/Marker.php reads it alike; both run fixtures/marker.json. */

export const MARKER = '[no-richedit]';

const SPACE = '[ \\t\\u00a0\\ufeff]|&nbsp;';
const BREAK = '<br\\s*/?>';
const BLANK = `(?:${SPACE}|[\\r\\n]|${BREAK})`;
const OPEN = '(?:(?:<!-- wp:paragraph [^>]*>\\s*)?<p(?:\\s[^>]*)?>|<!-- wp:shortcode -->)';
const CLOSE = '(?:</p>(?:\\s*<!-- /wp:paragraph -->)?|<!-- /wp:shortcode -->)';
const GAP = '(?:\\r?\\n){0,2}';

const HEAD = new RegExp(
	`^((?:${BLANK}|${OPEN}${BLANK}*${CLOSE})*)(?:(${OPEN})${BLANK}*)?\\[no[-_]richedit(?: ?/)?\\]`,
	'i',
);
const REST_OF_LINE = new RegExp(`^(?:${SPACE}|(?:\\r?\\n)?${BREAK})*${GAP}`, 'i');
const REST_OF_WRAPPER = new RegExp(`^${BLANK}*${CLOSE}${GAP}`, 'i');
const CODE_INDENT = /(?:^|\n)(?: {4}| {0,3}\t)[ \t]*$/;

/** Replacing the first `length` characters of a source with `kept` takes its marker out. */
export interface Marker {
	length: number;
	/** The start tag of a paragraph that holds more than the marker. */
	kept: string;
}

export function findMarker(source: string): Marker | undefined {
	const [head, lead = '', opener = ''] = HEAD.exec(source) ?? [];
	if (!head || (!opener && CODE_INDENT.test(lead))) {
		return undefined;
	}
	const rest = source.slice(head.length);
	const wrapper = opener && REST_OF_WRAPPER.exec(rest)?.[0];
	const tail = wrapper || (REST_OF_LINE.exec(rest)?.[0] ?? '');
	return { length: head.length + tail.length, kept: wrapper ? '' : opener };
}

/** The offset after the marker's closing bracket. */
export const markerEnd = (source: string): number => HEAD.exec(source)?.[0].length ?? 0;

export const isMarked = (source: string): boolean => findMarker(source) !== undefined;

export const withMarker = (source: string): string => `${MARKER}\n\n${source}`;

export function withoutMarker(source: string): string {
	const { length = 0, kept = '' } = findMarker(source) ?? {};
	return kept + source.slice(length);
}
