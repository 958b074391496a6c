/** What X takes for an address. php/Tweet/Urls.php is its twin, and both run fixtures/tweet-lengths.json. */
import { DOMAIN } from './domains';

const LATIN =
	'a-z\\d\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u024f\\u0300-\\u036f\\u1e00-\\u1eff' +
	'\\u0253\\u0254\\u0256\\u0257\\u0259\\u025b\\u0263\\u0268\\u026f\\u0272\\u0289\\u028b\\u02bb';

/** Beyond ASCII, only spaces and marks of direction end a host. */
const NOT_IN_HOST =
	'\\s!#-,./:-@[-^{-~\\x85\\u061c\\u180e\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069';
const LABEL_EDGE = `[^${NOT_IN_HOST}_-]`;

// Labels are bounded, as in DNS, which also keeps a long word from costing quadratic time.
const label = (inner: string) => `${LABEL_EDGE}(?:${inner}{0,61}${LABEL_EDGE})?\\.`;

const HOST = `(?:${label(`[^${NOT_IN_HOST}]`)}){0,19}${label(`[^${NOT_IN_HOST}_]`)}${DOMAIN}`;
const LATIN_HOST = `(?:[${LATIN}-]+\\.)+${DOMAIN}`;

const PATH_END = `[${LATIN}\\u0400-\\u04ff=_#/+-]`;
const PATH_PART = `[${LATIN}\\u0400-\\u04ff=_#/+!*';:,.$%[\\]\\u2013~@|&-]`;
const BRACKETS = `\\((?:${PATH_PART}+|${PATH_PART}*\\(${PATH_PART}+\\)${PATH_PART}*)\\)`;
const PATH = `/(?:(?:${PATH_PART}|${BRACKETS})*(?:${PATH_END}|${BRACKETS}))?`;
const QUERY = `(?:\\?[\\w!?*'@();:&=+$/%#[\\].,~|-]*[\\w&=#/-])?`;

/** X's own short links end with their code. */
const SHORT_LINK = `https?://t\\.co/[a-z\\d]+${QUERY}`;

const CANDIDATE =
	`(?<![a-z\\d@＠$#＃])(?:${SHORT_LINK}|` +
	`(?:https?://${HOST}|(${HOST}))(?::\\d+)?(${PATH})?${QUERY})`;

/** The start and the end of each address in a text. */
export function* urlsIn(text: string): Generator<[number, number]> {
	if (!text.includes('.')) {
		return;
	}
	// Built here so that a browser without lookbehind loses this feature alone, not the bundle.
	for (const candidate of text.matchAll(new RegExp(CANDIDATE, 'giu'))) {
		const { 0: whole, 1: bareHost, 2: path, index: start } = candidate;
		if (!bareHost) {
			yield [start, start + whole.length];
		} else if (!/[-_./]/.test(text.charAt(start - 1))) {
			// Without a scheme only Latin names count, and a port or a query only with a path.
			for (const { 0: name, index } of bareHost.matchAll(new RegExp(LATIN_HOST, 'giu'))) {
				const end = index + name.length;
				yield [start + index, start + (path && end === bareHost.length ? whole.length : end)];
			}
		}
	}
}
