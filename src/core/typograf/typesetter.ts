import Typograf from 'typograf';
import { languageOf, SWISS } from './locales';
import { OWN_RULES } from './own-rules';
import { isRuleOn, type RuleSwitches } from './rules';

/** One rule can make work for another. The default rules settle in two or three rounds. */
const MAX_ROUNDS = 8;
const BREAK = '\n\n';

/** Returns a function that sets paragraphs of masked prose, so that a second run changes nothing. */
export function typesetter(locale: string, switches?: RuleSwitches): (texts: string[]) => string[] {
	const base = locale === SWISS ? languageOf(locale) : locale;
	const isOn = (name: string) =>
		[base, 'common'].includes(name.split('/')[0] ?? '') && isRuleOn(name, locale, switches);
	const ownRules = Object.entries(OWN_RULES).filter(([name]) => isOn(name));
	const enableRule = Typograf.getRules()
		.map(({ name }) => name)
		.filter((name) => isOn(name) && !(name in OWN_RULES));
	const typograf = new Typograf({ locale: base, disableRule: '*', enableRule });

	const set = (text: string) =>
		typograf.execute(ownRules.reduce((result, [, rule]) => rule(result, locale), text));

	// One call for all is several times faster, but a rule may swallow a break.
	function setAll(texts: string[]): string[] {
		const results = set(texts.join(BREAK) + BREAK).split(BREAK);
		return results.length === texts.length + 1 ? results : texts.map(set);
	}

	return (texts) => {
		const paragraphs = texts.map((text) => ({ text }));
		let unsettled = paragraphs;
		for (let round = 0; round < MAX_ROUNDS && unsettled.length; round++) {
			const results = setAll(unsettled.map(({ text }) => text));
			unsettled = unsettled.filter((paragraph, index) => {
				const { text } = paragraph;
				paragraph.text = results[index] ?? text;
				return paragraph.text !== text;
			});
		}
		return paragraphs.map(({ text }) => text);
	};
}
