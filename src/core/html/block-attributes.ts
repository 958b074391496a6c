/**
 * Reads the attributes of blocks as the server does: its parser finds a delimiter anywhere, in tags
 * too, and PHP's JSON is stricter than a browser's. php/Gate/BlockComments.php is the twin.
 */

const OPENING = /<!--[\t-\r ]+(\/?)wp:(?:[a-z][a-z\d_-]*\/)?[a-z][a-z\d_-]*[\t-\r ]+(?=\{)/g;
const CLOSING = /(\}[\t-\r ]+)(\/?)-->/g;

/** To save memory, the server assumes that JSON of more bytes than this is valid. */
const MAX_VALIDATED = 100_000;
const MAX_DEPTH = 512;

function decode(json: string): unknown {
	try {
		return JSON.parse(json);
	} catch {
		return undefined;
	}
}

/** PHP also refuses a lone surrogate. */
function decodeString(written: string): string | undefined {
	const value = decode(`"${written}"`);
	return typeof value === 'string' && !/\p{Cs}/u.test(value) ? value : undefined;
}

function isTooDeep(structure: string): boolean {
	let depth = 0;
	return [...structure].some(
		(one) => (depth += Number('[{'.includes(one)) - Number(']}'.includes(one))) >= MAX_DEPTH,
	);
}

function stringsIn(json: string): string[] {
	// With escaped quotes respelled, every second quote starts a string.
	const parts = json.replace(/\\[\\"]/g, (pair) => pair.replace('"', 'u0022')).split('"');
	const strings = parts
		.slice(0, -1)
		.filter((_, at) => at % 2)
		.map(decodeString);
	const isValid =
		new TextEncoder().encode(json).length > MAX_VALIDATED ||
		(decode(json) &&
			!strings.includes(undefined) &&
			!isTooDeep(parts.filter((_, at) => at % 2 === 0).join('')));
	return isValid ? strings.map((one) => one ?? '') : [];
}

/** Every string in the attributes of a text's blocks, names included. */
export function blockAttributeStrings(text: string): string[] {
	const attributes: string[] = [];
	OPENING.lastIndex = 0;
	for (let opening; (opening = OPENING.exec(text));) {
		const start = (CLOSING.lastIndex = OPENING.lastIndex);
		const closing = CLOSING.exec(text);
		if (!closing) {
			break;
		}
		// WordPress ignores the attributes of a closing delimiter, unless it is also a void one.
		if (!opening[1] || closing[2]) {
			attributes.push(text.slice(start, closing.index) + closing[1]);
		}
		OPENING.lastIndex = CLOSING.lastIndex;
	}
	return attributes.flatMap(stringsIn);
}
