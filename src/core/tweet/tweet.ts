import { shortenedLength, weightedLength } from './count';

export type Network = 'x' | 'bluesky';

/** What the author enters. */
export interface Tweet {
	quote: string;
	author: string;
	via: string;
	hashtags: string;
	hasUrl: boolean;
	network: Network;
}

const QUOTED = /^[“"«„「].*[”"»“」]$/s;
const ATTRIBUTED = /^([“"«„「].*[”"»“」]) — (\S.*)$/s;

export const handleOf = (via: string): string => via.trim().replace(/^[@＠]/, '');

export const tagsOf = (hashtags: string): string[] => hashtags.match(/[^\s,#＃，、]+/g) ?? [];

/** The quote with its author. The quotation marks let `splitText` tell the two apart again. */
export function textOf(tweet: Tweet): string {
	const quote = tweet.quote.trim();
	const author = tweet.author.trim();
	if (!author) {
		return quote;
	}
	return `${QUOTED.test(quote) ? quote : `“${quote}”`} — ${author}`;
}

export function splitText(text: string): Pick<Tweet, 'quote' | 'author'> {
	const [, quoted, author] = ATTRIBUTED.exec(text) ?? [];
	if (!quoted || !author) {
		return { quote: text, author: '' };
	}
	const inner = quoted.slice(1, -1);
	const wereAdded = quoted === `“${inner.trim()}”` && inner !== '' && !QUOTED.test(inner);
	return { quote: wereAdded ? inner : quoted, author };
}

/** What follows the text, in the order in which X's composer adds it. */
export function suffixOf({ via, hashtags, hasUrl }: Tweet, url: string): string {
	const handle = handleOf(via);
	return [hasUrl && url, ...tagsOf(hashtags).map((tag) => `#${tag}`), handle && `via @${handle}`]
		.map((part) => (part ? ` ${part}` : ''))
		.join('');
}

/** What the reader finds in the composer. */
export const compose = (tweet: Tweet, url: string): string => textOf(tweet) + suffixOf(tweet, url);

export const charactersLeft = (tweet: Tweet, url: string): number =>
	tweet.network === 'bluesky'
		? 300 - shortenedLength(compose(tweet, url))
		: // A stand-in, since the address of a site in development may not look like one to X.
			280 - weightedLength(compose(tweet, url && 'https://x.com'));

export function hasValidHandle({ via, network }: Tweet): boolean {
	return (network === 'bluesky' ? /^[\w.-]*$/ : /^\w{0,15}$/).test(handleOf(via));
}
