/** Switches by rule name, where `*` stands for any characters. A later one wins. */
export type RuleSwitches = Readonly<Record<string, boolean>>;

/** Listed by name, so that a rule of a later typograf stays off until someone has read it. */
const ON_BY_DEFAULT = new RegExp(
	`^(?:${[
		'common/punctuation/(?:quote|apostrophe|hellip)',
		'common/symbols/copy',
		'(?:common|en-US|en-GB|ru)/dash/main',
		'common/nbsp/(?:after(?:Paragraph|Section)Mark|afterShortWord(?:ByList)?|dpi)',
		'common/nbsp/beforeShortLast(?:Number|Word)',
		'fr/nbsp/beforePunctuation',
		'ru/dash/(?:daysMonth|decade|directSpeech|month|time|weekday|years)',
		'ru/nbsp/(?:abbr|addr|afterNumberSign|beforeParticle|dayMonth|initials|mln|ooo)',
		'ru/nbsp/(?:page|rubleKopek|see|year)',
	].join('|')})$`,
);

/** These write or move markup, or lay out the source, so no switch turns them on. */
const UNAVAILABLE =
	/\/(?:html|optalign)\/|quoteLink|nowrap|delBOM|space\/(?:trim|insert|replace|delRepeat|del\w+Blanks)/;

function matches(name: string, pattern: string): boolean {
	const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
	return new RegExp(`^${source}$`).test(name);
}

export function isRuleOn(name: string, locale: string, switches: RuleSwitches = {}): boolean {
	const chosen = Object.entries(switches).filter(([pattern]) => matches(name, pattern));
	// English lets a line end after a short word.
	const isUsual = ON_BY_DEFAULT.test(name) && !(locale.startsWith('en') && name.includes('Short'));
	return !UNAVAILABLE.test(name) && Boolean(chosen.at(-1)?.[1] ?? isUsual);
}
