import Typograf from 'typograf';

/** Ours: typograf's German, with other quotation marks. */
export const SWISS = 'de-CH';

/** WordPress's and BCP 47's names for languages that typograf knows by another. */
const ALIASES = new Map([
	['bel', 'be'],
	['nb', 'no'],
	['nn', 'no'],
]);

const BRITISH = /^(?:gb|uk|ie|au|nz|za)$/;

export const languageOf = (locale: string): string => locale.slice(0, 2);

/** The locale for a tag such as `ru_RU`, `de_DE_formal` or `en-gb`, if there are rules for it. */
export function resolveLocale(tag: string): string | undefined {
	const [language = '', ...rest] = tag
		.trim()
		.toLowerCase()
		.split(/[-_.@]/);
	if (language === 'en') {
		return rest.some((part) => BRITISH.test(part)) ? 'en-GB' : 'en-US';
	}
	if (language === 'gsw' || (language === 'de' && rest.some((part) => /^(?:ch|li)$/.test(part)))) {
		return SWISS;
	}
	const locale = ALIASES.get(language) ?? language;
	return Typograf.getLocales().includes(locale) ? locale : undefined;
}

export interface QuoteStyle {
	/** One mark for each level of nesting, outermost first. */
	left: string;
	right: string;
	/** Whether a narrow space goes inside the marks, as in French. */
	spacing?: boolean;
}

export const quoteStyle = (locale: string) =>
	(locale === SWISS
		? { left: '«‹', right: '»›' }
		: Typograf.getData(`${locale}/quote`)) as QuoteStyle;
