import type { Config } from './types';

export const languageTag = (value: unknown): string | undefined =>
	(typeof value === 'string' && value.trim()) || undefined;

/**
 * The language of the text in or near an element. `lang` on the root counts last: WordPress gives
 * it the user's language.
 */
export const languageAt = (config: Config, element: Element): string | undefined =>
	[
		element.closest('[lang]:not(html)')?.getAttribute('lang'),
		config.typograf_locale,
		config.typograf_site_locale,
		element.ownerDocument.documentElement.lang,
		document.documentElement.lang,
	]
		.map(languageTag)
		.find(Boolean);
