/** Where a notation alone does not prove that it holds code. php/Listing/Doubt.php is its twin. */

import { names } from '../html/elements';
import { hasSignOfCode, readsAsProse } from '../regions/prose';

/** Names of shortcodes that are also words. */
export const WORDS = names(
	'batch c cc cf coffee go less md patch pl plain ps r ruby scheme source text',
);

/** Names of programming languages that are also codes of spoken ones. */
export const ALSO_SPOKEN = /^(?:as|cs|ml|pl|ps)$/;

/** Tags and shortcodes, of which a page builder's prose is full. */
const MARKUP =
	/<\/?(?:[abisu]|blockquote|br|del|div|em|fig\w+|font|h[1-6r]|img|ins|li|[ou]l|p|r[pt]|span|strong|su[bp]|table|tbody|t[dhr])(?: [^<>]*)?\/?>|(?<![\w\]])\[\/?[a-z][^[\]]*\]/gi;

/** As PHP trims, to which a no-break space is a letter. */
export const trimmed = (text: string): string =>
	text.replace(/^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g, '');

/** A line of fewer is as likely a program's message. */
const SENTENCE_SPACES = 9;

const spacesIn = (text: string): number => text.split(' ').length - 1;

/** In a long text, one sign of code proves nothing. */
function isMostlySentences(lines: string): boolean {
	const sentences = lines
		.split('\n')
		.filter((line) => spacesIn(line) >= SENTENCE_SPACES && readsAsProse(line));
	return 2 * spacesIn(sentences.join('')) > spacesIn(lines);
}

/** One line needs a sign of code. Several need only not be sentences. */
export function readsAsCode(content: string): boolean {
	const text = content.replace(MARKUP, '').replace(/&(?:lt|gt);/g, '<');
	const lines = trimmed(text);
	return hasSignOfCode(lines)
		? !isMostlySentences(lines)
		: text.includes('\n') && !readsAsProse(lines);
}
