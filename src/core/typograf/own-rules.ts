import { BEFORE_QUOTATION, elisionsIn, matchesAt } from './elisions';
import { quoteStyle, SWISS } from './locales';
import { curlQuotes } from './quotes';

type Rule = (text: string, locale: string) => string;

/** In or after a word, but not in f'(x) or x'; in 90's, A4'tje and after code; in rock 'n' roll. */
const APOSTROPHE =
	/(?<=[\p{L}\p{M}])'[\p{L}\d\uFFFC]|(?<=[\p{L}\p{M}]{2}|['’]n)'(?!\()|(?<=[\d\uFFFC])'s\b|(?<=\d)'\p{L}{2}/iuy;
const THOUSANDS = /(?<=\d)'\d{3}(?!\d)/y;
const AFTER_WORD = /(?<=[\p{L}\d])/uy;
const AFTER_LONE_LETTER = /(?<=(?:^|[\s-])[aeno])'(?!\()/iy;

function curlApostrophes(text: string, locale: string): string {
	const { likely, last } = elisionsIn(locale);
	return text.replace(BEFORE_QUOTATION, '’').replace(/'/g, (mark, at: number) => {
		const isAt = (pattern: RegExp) => matchesAt(pattern, text, at);
		const isApostrophe =
			isAt(APOSTROPHE) ||
			(isAt(AFTER_LONE_LETTER) && isAt(last)) ||
			(locale === SWISS && isAt(THOUSANDS)) ||
			(!isAt(AFTER_WORD) && matchesAt(likely, text, at + 1));
		return isApostrophe ? '’' : mark;
	});
}

function toSymbol(letters: string, at: number, text: string): string {
	const before = text.slice(Math.max(0, at - 30), at);
	const after = text.slice(at + letters.length, at + letters.length + 2);
	if (/tm/i.test(letters)) {
		return '™';
	}
	if (/r/i.test(letters)) {
		// Only joined to a name: after a space it is as likely a radius or a Republican.
		return /\p{Lu}[\p{L}\d]+$/u.test(before) ? '®' : letters;
	}
	// As in 501(c)(3), f(c) and "clause (c) says".
	const isReference = /[\p{L}\d)]$/u.test(before) || /^(?:[(,.;:)]|\s\p{Ll})/u.test(after);
	return !isReference || /copyright\s$/i.test(before) ? '©' : letters;
}

const HAS_DASH_RULE = /^(?:en|ru)/;
const USES_EM_DASH = /^(?:be|ca|es|fr|uk)/;

/** Rules that typograf lacks, and rules that take the place of its own of the same name. */
export const OWN_RULES: Record<string, Rule> = {
	'common/punctuation/quote': (text, locale) =>
		curlQuotes(text, quoteStyle(locale), elisionsIn(locale)),

	// typograf's knows only the locale's alphabet, and only the inside of a word.
	'common/punctuation/apostrophe': curlApostrophes,

	// typograf's converts every (c) and (r), and deletes the word "copyright".
	'common/symbols/copy': (text) => text.replace(/\((?:[cсr]|tm)\)/gi, toSymbol),

	// typograf's stops at its first match, so every run would change something.
	'common/nbsp/dpi': (text) => text.replace(/(\d) (?=[dl]pi\b)/g, '$1\u00A0'),

	'common/dash/main': (text, locale) =>
		HAS_DASH_RULE.test(locale)
			? text
			: text.replace(/[ \u00A0](--?|[–—])(?=[ \u00A0\n])/g, (_, dash: string) => {
					const usual = USES_EM_DASH.test(locale) ? '—' : '–';
					return `\u00A0${dash[0] === '-' ? usual : dash}`;
				}),

	// Only where the author typed a space, and not before a smiley.
	'fr/nbsp/beforePunctuation': (text) =>
		text.replace(/ (?=:(?:\s|$))/g, '\u00A0').replace(/ (?=[;!?]+(?:[\s»”]|$))/g, '\u202F'),
};
