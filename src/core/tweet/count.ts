import { urlsIn } from './urls';

const URL_WEIGHT = 23;

const PICTURE = '(?:\\p{EBase}\\ufe0f?\\p{EMod}|\\p{ExtPict}\\ufe0f?)';
/** Flags, keycaps and joined pictures. © and ® are plain signs unless marked as emoji. */
const EMOJI = `\\p{RI}{2}|[#*\\d]\\ufe0f?\\u20e3|(?![©®](?!\\ufe0f))${PICTURE}(?:\\u200d${PICTURE}|[\\u{e0020}-\\u{e007f}])*`;
/** Most alphabets and common punctuation. Everything else weighs two. */
const LIGHT = '[\\0-\\u10ff\\u2000-\\u200d\\u2010-\\u201f\\u2032-\\u2037]';

function weightOfCharacters(text: string): number {
	let weight = 0;
	for (const [, light] of text.matchAll(new RegExp(`${EMOJI}|(${LIGHT})|.`, 'gsu'))) {
		weight += light ? 1 : 2;
	}
	return weight;
}

/** The length of a post as X counts it. php/Tweet/Length.php is its twin. */
export function weightedLength(text: string): number {
	const composed = text.normalize('NFC');
	let length = 0;
	let at = 0;
	for (const [start, end] of urlsIn(composed)) {
		length += weightOfCharacters(composed.slice(at, start)) + URL_WEIGHT;
		at = end;
	}
	return length + weightOfCharacters(composed.slice(at));
}

/** Without a segmenter, code points err on the safe side. */
export const graphemeLength = (text: string): number =>
	[...(Intl.Segmenter ? new Intl.Segmenter().segment(text) : text)].length;

const LONGEST_PATH = 15;
const KEPT_OF_PATH = 13;

/** Bluesky's composer shows a link without its scheme, and cuts a long path. */
function asBlueskyShows(link: string): string {
	try {
		const { host, pathname, search, hash } = new URL(link);
		const path = (pathname === '/' ? '' : pathname) + search + hash;
		return host + (path.length > LONGEST_PATH ? `${path.slice(0, KEPT_OF_PATH)}...` : path);
	} catch {
		return link;
	}
}

/** The length of a post as Bluesky counts it: in graphemes, with links as they are shown. */
export const shortenedLength = (text: string): number =>
	graphemeLength(
		text.replace(/(^|[\s(])(https?:\/\/\S+)/gi, (_, lead: string, word: string) => {
			const ending = word.includes('(') ? /[.,;:!?]?$/ : /\)?[.,;:!?]?$/;
			const end = word.search(ending);
			return lead + asBlueskyShows(word.slice(0, end)) + word.slice(end);
		}),
	);
