/**
 * The stored form of a tweet, which php/Tweet/Intent.php reads too. Bluesky takes `text` alone, so
 * there the text ends with the other parameters, and they only tell us where the quote stops.
 */
import { compose, handleOf, splitText, suffixOf, tagsOf, textOf, type Tweet } from './tweet';

export const LINK_CLASS = 'tweet-link';

/** A missing `url` cannot say this: it is also missing where the address was not known yet. */
const NO_URL_CLASS = 'tweet-link-no-url';

const INTENTS = { x: 'https://x.com/intent/tweet', bluesky: 'https://bsky.app/intent/compose' };
const INTENT =
	/^https?:\/\/(?:(?:www\.)?(?:x|twitter)\.com\/intent\/(?:tweet|post)|(bsky)\.app\/intent\/compose)\?([^#]*)/;

const intentOf = (link: Element) => INTENT.exec(link.getAttribute('href') ?? '');

export const isTweetLink = (element: Element | null | undefined): element is HTMLAnchorElement =>
	Boolean(element?.matches(`a.${LINK_CLASS}`) && intentOf(element));

export function readLink(link: Element): Tweet {
	const [, bluesky, query] = intentOf(link) ?? [];
	const parameters = new URLSearchParams(query);
	const get = (name: string) => parameters.get(name) ?? '';
	const text = get('text');
	const tweet: Tweet = {
		...splitText(text),
		via: get('via'),
		hashtags: tagsOf(get('hashtags')).join(', '),
		hasUrl: !link.classList.contains(NO_URL_CLASS),
		network: bluesky ? 'bluesky' : 'x',
	};
	const suffix = bluesky && suffixOf(tweet, get('url'));
	return suffix && text.endsWith(suffix)
		? { ...tweet, ...splitText(text.slice(0, -suffix.length)) }
		: tweet;
}

/** The address that leads to a link; empty where the page's own is unknown. */
export const anchorUrl = (pageUrl: string, id: string): string =>
	pageUrl && `${pageUrl.split('#')[0]}#${id}`;

/** Makes `link` a tweet link. Attributes and parameters that are not ours stay. */
export function writeLink(link: Element, tweet: Tweet, id: string, pageUrl: string): void {
	const url = tweet.hasUrl ? anchorUrl(pageUrl, id) : '';
	const parameters = new URLSearchParams(intentOf(link)?.[2]);
	for (const [name, value] of Object.entries({
		text: tweet.network === 'bluesky' ? compose(tweet, url) : textOf(tweet),
		url,
		hashtags: tagsOf(tweet.hashtags).join(),
		via: handleOf(tweet.via),
	})) {
		if (value) {
			parameters.set(name, value);
		} else {
			parameters.delete(name);
		}
	}
	// Apps show a plus as a plus, and Markdown would read stars.
	const query = parameters.toString().replaceAll('+', '%20').replaceAll('*', '%2A');
	link.classList.add(LINK_CLASS);
	link.classList.toggle(NO_URL_CLASS, !tweet.hasUrl);
	link.id = id;
	link.setAttribute('href', `${INTENTS[tweet.network]}?${query}`);
}

/** Random, so that it also differs from the ids of other posts on an archive page. */
export function newId(isTaken: (id: string) => boolean): string {
	const id = `tweet-${Math.random().toString(36).slice(2, 8)}`;
	return isTaken(id) ? newId(isTaken) : id;
}

/** Gives a link another id, in the address that it shares too. */
export function renameLink(link: Element, id: string): void {
	const href = link.getAttribute('href') ?? '';
	link.setAttribute('href', link.id ? href.replaceAll(`%23${link.id}`, `%23${id}`) : href);
	link.id = id;
}
