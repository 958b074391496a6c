/** Where an apostrophe stands for letters that were left out, and so only looks like a quote. */
import { languageOf } from './locales';

/**
 * By language: what follows such an apostrophe and is no word without it; what follows it and may
 * as well open a quotation; and the ends of words that it follows.
 */
const WORDS: Record<string, [sure: string, likely: string, last: string]> = {
	en: [
		'tis|tw(?:as|ere|ill|ould|een|ixt)|til|bout|cuz|neath|nuff|nother|scuse|kay|ello',
		'till|em|cause|cos|ere|sup|round|fore|[nst]',
		String.raw`s|in|\b(?:[no]|ol|an|li'?l|tho)`,
	],
	de: [
		'ne[mnrs]?|[ns]|nauf|naus|tschuldigung',
		'rauf|raus|rum|runter|rüber|[mt]',
		'[sßxz]|ce|\\b(?:hab|h[aä]tt|w[aä]r|würd|werd|k[oö]nnt|geh|komm|sag|mach|glaub|nich|heut)',
	],
	nl: ['[kmnrst]|ns', 'em|ie', '[sxz]'],
	it: [
		String.raw`na|ndr\p{L}+|[ln]`,
		String.raw`\d00|st[aeio]|[aeo]`,
		String.raw`\b(?:[ae]|po|mo|be|ca|d[aei]|[fv]a|sta)`,
	],
};
const OTHER_WORDS = ['tis|twas', 'till?|em|cause|bout|[nst]', '[sn]'] as const;

export interface Elisions {
	/** Sticky, from after the mark: it is an apostrophe unless punctuation ends a quotation. */
	sure: RegExp;
	/** Sticky, from after the mark: it is an apostrophe unless it has a clear partner. */
	likely: RegExp;
	/** Sticky, from the mark: it may end the word before it rather than a quotation. */
	last: RegExp;
}

export function elisionsIn(locale: string): Elisions {
	const [sure, likely, last] = WORDS[languageOf(locale)] ?? OTHER_WORDS;
	const word = (list: string) => new RegExp(String.raw`(?:${list})(?![\p{L}\d%])`, 'iuy');
	return {
		sure: word(String.raw`\d0s|${sure}`),
		likely: word(String.raw`\d\d(?:s|ern?)?|${sure}|${likely}`),
		last: new RegExp(`(?<=${last})`, 'iuy'),
	};
}

export function matchesAt(pattern: RegExp, text: string, at: number): boolean {
	pattern.lastIndex = at;
	return pattern.test(text);
}

/** An elided word leans on the quotation after it: dell'"Avanti", and in French also d'" Annecy ". */
export const BEFORE_QUOTATION =
	/['’](?:(?<=\p{L}.)(?=["«“„][\p{L}\uFFFC])|(?<=(?:^|[\s("«“])[cdjlmnst].|qu.)(?=["«“‹*_]))/giu;
