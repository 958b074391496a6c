/** Tells an indented sentence from indented code. php/Regions/Prose.php is its twin. */

/** What prose may hold as well: formatting, entities and addresses. */
const NEUTRAL =
	/<\/?(?:a|b|br|del|em|i|img|span|strong|su[bp]|u)(?: [^<>]*)?\/?>|&#?\w+;|https?:\/\/[!-;=?-~]+/gi;
const SIGN_OF_CODE = /[<>{}=|\\_^]|\w[([]|\$[a-z( ]|[ \t](?:--?[a-z]|\.{0,2}\/[\w/*]|#[ !a-z])/i;
const OPENS_SENTENCE = /^[ \t"'(*-]*(?:[A-Z](?:[a-z' ,]|$)|[^\0-\x7f])/;
const ENDS_SENTENCE = /[^ \t] [^ \t]+ [^ \t]*(?:[a-z]|[^\0-\x7f])[.!?,]["')]?[ \t]*$/;

export const hasSignOfCode = (lines: string): boolean =>
	SIGN_OF_CODE.test(lines.replace(NEUTRAL, ''));

export function readsAsProse(lines: string): boolean {
	const words = lines.replace(NEUTRAL, '');
	return (
		!SIGN_OF_CODE.test(words) &&
		(OPENS_SENTENCE.test(words) || ENDS_SENTENCE.test(words.slice(-200)))
	);
}
