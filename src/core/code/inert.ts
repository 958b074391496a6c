/** Spells code so that WordPress neither runs it as a shortcode nor embeds it. */
import { escapeText } from '../html/entities';
import { regions } from '../regions';

/** Bare URLs go by this name among the shortcodes. */
export const BARE_URL = '://';

const NAME = String.raw`/?([^\s[\]<>&/="']+)`;
const LIVE = new RegExp(
	String.raw`\[(?=${NAME})|(?<=(?:^|>)[ \t]*https?:)//(?=[^\s<]+[ \t]*(?:$|<))`,
	'gim',
);
const ESCAPED = new RegExp(String.raw`&#0*91;(?=${NAME})|:&#0*47;`, 'g');

/** The HTML for a text, or nothing if it has no shortcode or bare URL that `isWanted` by name. */
export function inertHtml(text: string, isWanted: (name: string) => boolean): string | undefined {
	const html = escapeText(text).replace(/\u00a0/g, '&nbsp;');
	const inert = html.replace(LIVE, (found, name?: string) => {
		if (!isWanted(name ?? BARE_URL)) {
			return found;
		}
		return name ? '&#91;' : '&#47;&#47;';
	});
	return inert === html ? undefined : inert;
}

/** By name, whether the blocks or the inline code of a source have a shortcode in its inert spelling. */
export function spellingsIn(source: string, element: 'pre' | 'code'): Map<string, boolean> {
	const isInert = new Map<string, boolean>();
	const mayHaveCode = element === 'code' || /<pre/i.test(source);
	const found = mayHaveCode ? regions(source).filter(({ kind }) => kind === element) : [];
	const code = found.map(({ start, end }) => source.slice(start, end)).join('\n');
	for (const pattern of [LIVE, ESCAPED]) {
		for (const [, name] of code.matchAll(pattern)) {
			isInert.set(name ?? BARE_URL, pattern === ESCAPED);
		}
	}
	return isInert;
}
