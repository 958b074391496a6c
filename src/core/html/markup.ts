/**
 * Reads one tag or comment at a position, keeping source offsets, which the DOM cannot give.
 * It differs from a browser in one way: what is not a complete tag stays text.
 */

export interface Span {
	start: number;
	end: number;
}

export interface Tag extends Span {
	type: 'open' | 'close';
	/** Lower case. */
	name: string;
	selfClosing: boolean;
}

export interface Comment extends Span {
	type: 'comment';
}

export interface Text extends Span {
	type: 'text';
}

export interface Attribute extends Span {
	/** Lower case. */
	name: string;
	/** As written: without quotes, entities not decoded. */
	value: string;
}

// A name must not end in a colon, so that Markdown's <https://…> is text.
const TAG_START = /<(\/?)([a-z][\w.:-]*)(?=[\s/>])/iy;
const TAG_STOP = /[<>]|=\s*["']/g;

/** Finds `needle` at or after a position. Repeated searches cost one pass over the source in all. */
export function searcher(source: string, needle: string | RegExp): (from: number) => number {
	let searchedFrom = Infinity;
	let found = -1;
	return (from) => {
		if (from < searchedFrom || (found >= 0 && found < from)) {
			searchedFrom = from;
			if (typeof needle === 'string') {
				found = source.indexOf(needle, from);
			} else {
				needle.lastIndex = from;
				found = needle.exec(source)?.index ?? -1;
			}
		}
		return found;
	};
}

/**
 * Returns a reader for the `<` at a position. Where no markup starts, the reader gives the text it
 * had to look at; callers go on after it, which keeps unclosed tags from costing quadratic time.
 */
export function markupReader(source: string): (start: number) => Tag | Comment | Text {
	const find = {
		'"': searcher(source, '"'),
		"'": searcher(source, "'"),
		'>': searcher(source, '>'),
		'?>': searcher(source, '?>'),
		'-->': searcher(source, '-->'),
	};

	function readComment(start: number): Comment | Text {
		let closer: keyof typeof find = source[start + 1] === '?' ? '?>' : '>';
		if (source.startsWith('<!--', start)) {
			closer = '-->';
		}
		const at = find[closer](start + 2);
		return at < 0
			? { type: 'text', start, end: start + 1 }
			: { type: 'comment', start, end: at + closer.length };
	}

	return (start) => {
		if (source[start + 1] === '!' || source[start + 1] === '?') {
			return readComment(start);
		}
		TAG_START.lastIndex = start;
		const [, slash, name] = TAG_START.exec(source) ?? [];
		if (!name || name.endsWith(':')) {
			return { type: 'text', start, end: start + 1 };
		}
		let at = TAG_START.lastIndex;
		for (;;) {
			TAG_STOP.lastIndex = at;
			const stop = TAG_STOP.exec(source)?.[0];
			const end = TAG_STOP.lastIndex;
			if (stop === '>') {
				const selfClosing = source[end - 2] === '/';
				return {
					type: slash ? 'close' : 'open',
					name: name.toLowerCase(),
					start,
					end,
					selfClosing,
				};
			}
			const quote = stop && stop !== '<' ? find[stop.endsWith('"') ? '"' : "'"](end) : -1;
			if (quote < 0) {
				return { type: 'text', start, end: at };
			}
			at = quote + 1;
		}
	};
}

/** Splits a stretch of HTML into text, tags and comments. */
export function tokenize(html: string, offset = 0): Array<Tag | Comment | Text> {
	const read = markupReader(html);
	const tokens: Array<Tag | Comment | Text> = [];
	let textStart = 0;
	const endText = (end: number) => {
		if (end > textStart) {
			tokens.push({ type: 'text', start: textStart + offset, end: end + offset });
		}
	};
	for (let at = html.indexOf('<'); at >= 0;) {
		const token = read(at);
		const { start, end } = token;
		if (token.type !== 'text') {
			endText(start);
			tokens.push({ ...token, start: start + offset, end: end + offset });
			textStart = end;
		}
		at = html.indexOf('<', end);
	}
	endText(html.length);
	return tokens;
}

const ATTRIBUTE = /([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;

/** The attributes of one start tag, with offsets into that tag. */
export function attributesOf(tag: string): Attribute[] {
	const attributes: Attribute[] = [];
	ATTRIBUTE.lastIndex = tag.search(/[\s/>]/);
	for (let match; (match = ATTRIBUTE.exec(tag));) {
		attributes.push({
			name: (match[1] ?? '').toLowerCase(),
			value: match[2] ?? match[3] ?? match[4] ?? '',
			start: match.index,
			end: ATTRIBUTE.lastIndex,
		});
	}
	return attributes;
}

export const attributeOf = (tag: string, name: string): string | undefined =>
	attributesOf(tag).find((attribute) => attribute.name === name)?.value;
