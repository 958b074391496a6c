/** What X takes for an address. The unit tests hold these patterns against twitter-text. */

const COUNTRY_DOMAINS =
	'a[c-gil-oq-uwxz]|b[abd-jl-oq-tvwyz]|c[acdf-ik-oru-z]|d[ejkmoz]|e[ceghr-u]|f[i-kmor]|' +
	'g[abd-il-np-uwy]|h[kmnrtu]|i[del-oq-t]|j[emop]|k[eg-imnprwyz]|l[a-cikr-vy]|m[ac-hk-z]|' +
	'n[ace-gilopruz]|om|p[ae-hk-nr-twy]|qa|r[eosuw]|s[a-eg-or-vx-z]|t[cdf-hj-prtvwz]|' +
	'u[agkmsyz]|v[aceginu]|w[fs]|y[et]|z[amw]';

// X knows over a thousand; the whole list would outweigh this feature.
const COMMON_DOMAINS =
	'com|net|org|edu|gov|mil|int|info|biz|name|pro|mobi|app|dev|blog|page|site|online|shop|store|' +
	'tech|xyz|cloud|club|design|email|link|live|media|museum|news|photography|social|space|' +
	'studio|today|top|travel|website|wiki|world|zip';

const LATIN = 'a-z\\d\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u024f\\u0300-\\u036f\\u1e00-\\u1eff';
const LETTER = '\\p{L}\\p{M}\\d';

// Labels are bounded, as in DNS, which also keeps a long word from costing quadratic time.
const labels = (letter: string) => `(?:[${letter}](?:[${letter}_-]{0,61}[${letter}])?\\.){1,20}`;

const WITH_SCHEME = `https?://${labels(LETTER)}(?:xn--[a-z\\d-]+|[a-z]{2,24}|[^\\P{L}a-z]{2,24})`;
const BARE = `(?<![-_./])${labels(LATIN)}(?:${COMMON_DOMAINS}|${COUNTRY_DOMAINS}|xn--[a-z\\d-]+)`;

const PATH_END = `[${LATIN}\\u0400-\\u04ff=_#/+-]`;
const PATH_PART = `[${LATIN}\\u0400-\\u04ff=_#/+!*';:,.$%[\\]\\u2013~@|&-]`;
const BRACKETS = `\\((?:${PATH_PART}|\\(${PATH_PART}+\\))+\\)`;
const PATH = `/(?:(?:${PATH_PART}|${BRACKETS})*(?:${PATH_END}|${BRACKETS}))?`;
const QUERY = `\\?[\\w!?*'@();:&=+$/%#[\\].,~|-]*[\\w&=#/-]`;

const HOST_END = '(?![a-z\\d@+-])';
const PORT = '(?::\\d+)?';

/** The source of a pattern for the flags `iu`. A bare name takes a port or a query only with a path. */
export const URL_PATTERN =
	`(?<![a-z\\d@＠$#＃])(?:${WITH_SCHEME}${HOST_END}${PORT}(?:${PATH})?(?:${QUERY})?|` +
	`${BARE}${HOST_END}(?:${PORT}${PATH}(?:${QUERY})?)?)`;
