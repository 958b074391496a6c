/**
 * kses filters a block's attributes only where it has seen a whole delimiter. An edit, a removed
 * break or a join could complete half of one, so such a delimiter is made a plain comment.
 */

/** Before a delimiter that has attributes, or may get them from the next text. */
const BEFORE_OPENER = /(?=<!--\s*(?:$|\/?wp:[\w/-]*\s*(?:$|\{)))/;
/** The server's parser takes only the white space of ASCII. */
const CLOSING = /\}[\t-\r ]+\/?-->/;
/** The only attribute that the merge writes. */
const HEADING = /^<!-- wp:heading \{"level":\d\} -->$/;

/** Replaces each delimiter with attributes that a later closing completes. A nested one counts too. */
function replaceDelimiters(
	text: string,
	replace: (delimiter: string) => string,
	nextClosing = '',
): string {
	const [first = '', ...parts] = ` ${text}`.split(BEFORE_OPENER);
	const replaced = parts.reverse().map((part) => {
		const found = CLOSING.exec(part);
		const end = found ? found.index + found[0].length : part.length;
		nextClosing = found?.[0] ?? nextClosing;
		// WordPress ignores a closer's attributes. It also stops at a stray closer, which must stay one.
		const counts = /^<!--\s+\//.test(part) ? nextClosing.includes('/') : nextClosing;
		return counts ? replace(part.slice(0, end)) + part.slice(end) : part;
	});
	return first.slice(1) + replaced.reverse().join('');
}

function delimitersIn(text: string): Set<string> {
	const all = new Set<string>();
	replaceDelimiters(text, (delimiter) => {
		all.add(delimiter);
		return '';
	});
	return all;
}

interface Options {
	/** Gives a further text whose delimiters may stay. */
	trusted?: () => string;
	/** Other text will follow, which may hold the closing. */
	isFollowed?: boolean;
}

export function withoutNewBlocks(text: string, source: string, options: Options): string {
	let [inSource, inTrusted]: Array<Set<string> | undefined> = [];
	const replace = (delimiter: string) =>
		HEADING.test(delimiter) ||
		(inSource ??= delimitersIn(source)).has(delimiter) ||
		(inTrusted ??= delimitersIn(options.trusted?.() ?? '')).has(delimiter)
			? delimiter
			: delimiter.replace('--', '--_');
	return replaceDelimiters(text, replace, options.isFollowed ? '/' : '');
}
