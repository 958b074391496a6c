import type { TypografOptions } from '../../core/typograf';
import type { RuleSwitches } from '../../core/typograf/rules';
import type { Config } from '../../host';
import { syntaxOf } from '../../host/syntax';

const text = (value: unknown): string | undefined =>
	(typeof value === 'string' && value.trim()) || undefined;

/**
 * The options of one run in or near an element: the editor's body, or the textarea. `lang` on the
 * root is the site's locale, so it counts last; WordPress even gives it the user's language.
 */
export function optionsFor(config: Config, element: Element, value?: unknown): TypografOptions {
	const { typograf_rules: rules } = config;
	return {
		...syntaxOf(config),
		locale: text((value as { locale?: unknown } | undefined)?.locale),
		defaultLocale:
			text(element.closest('[lang]:not(html)')?.getAttribute('lang')) ??
			text(config.typograf_locale) ??
			text(config.typograf_site_locale) ??
			text(element.ownerDocument.documentElement.lang) ??
			text(document.documentElement.lang),
		entities: Boolean(config.typograf_entities),
		rules: rules && typeof rules === 'object' ? (rules as RuleSwitches) : undefined,
	};
}
