import { quoteStyle } from './locales';
import { curlQuotes, ELISION } from './quotes';

type Rule = (text: string, locale: string) => string;

/** After a word, but not in f'(x) or x'; in 90's and after code; at the start of '90s. */
const APOSTROPHE = new RegExp(
	String.raw`'(?:(?<=[\p{L}\p{M}]')(?=[\p{L}\d\uFFFC])|(?<=[\p{L}\p{M}]{2}'|['\u2019]n')(?!\()|` +
		String.raw`(?<=[\d\uFFFC]')(?=s\b)|(?<![\p{L}\d]')(?=${ELISION.source}))`,
	'giu',
);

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
	'common/punctuation/quote': (text, locale) => curlQuotes(text, quoteStyle(locale)),

	// typograf's knows only the locale's alphabet, and only the inside of a word.
	'common/punctuation/apostrophe': (text) => text.replace(APOSTROPHE, '’'),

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
