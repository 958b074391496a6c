import type { TypografOptions } from '../../core/typograf';
import type { RuleSwitches } from '../../core/typograf/rules';
import type { Config } from '../../host';
import { languageAt, languageTag } from '../../host/language';
import { syntaxOf } from '../../host/syntax';

/** The options of one run in or near an element: the editor's body, or the textarea. */
export function optionsFor(config: Config, element: Element, value?: unknown): TypografOptions {
	const { typograf_rules: rules } = config;
	return {
		...syntaxOf(config),
		locale: languageTag((value as { locale?: unknown } | undefined)?.locale),
		defaultLocale: languageAt(config, element),
		entities: Boolean(config.typograf_entities),
		rules: rules && typeof rules === 'object' ? (rules as RuleSwitches) : undefined,
	};
}
