import fc from 'fast-check';
import twitter from 'twitter-text';
import { describe, expect, it } from 'vitest';
import { graphemeLength, shortenedLength, weightedLength } from '../../../src/core/tweet/count';
import { charactersLeft } from '../../../src/core/tweet/tweet';

const reference = (text) => twitter.parseTweet(text).weightedLength;

const WORDS = [
	...[
		'plain',
		'café',
		'cafe\u0301',
		'Привет',
		'مرحبا',
		'ไทย',
		'日本語',
		'한글',
		'\u1112\u1161\u11ab',
		'𠮷',
	],
	...['“quoted”', '—', '…', '€5', '№', '©', '®', '™', '©\ufe0f', '#tag', '@name', '50%', '3.14'],
	...['😀', '👍🏽', '👨‍👩‍👧‍👦', '👩🏽‍💻', '🏳️‍🌈', '🇸🇪🇯🇵', '1\ufe0f\u20e3', '❤\ufe0f', '❤', '☝🏽', '😀🏽', '🏴󠁧󠁢󠁳󠁣󠁴󠁿'],
	...['https://example.com', 'HTTP://EXAMPLE.ORG/A', 'https://example.com:8080/a?b=c&d=e#f'],
	...['https://en.wikipedia.org/wiki/Salt_(disambiguation)', 'https://example.com/путь/é'],
	...[
		'https://пример.рф',
		'https://example.plumbing/a',
		'http://localhost/a',
		'http://127.0.0.1/a',
	],
	...['example.com', 'www.example.co.uk/a/b', 'bit.ly/x', 'münchen.de', 'example.com?a=1'],
	...['Node.js', 'index.php', 'README.md', 'e.g.', 'me@example.com', 'example.community2', 'a_b.c'],
];

describe('weightedLength agrees with twitter-text', () => {
	it.each(WORDS)('on %s', (word) => expect(weightedLength(word)).toBe(reference(word)));

	it('on sentences made of those', () => {
		const gap = fc.constantFrom(' ', ', ', '. ', '\n', ' (', ') ', '! ', '” ', '\u00a0', '。 ');
		fc.assert(
			fc.property(
				fc.array(fc.tuple(fc.constantFrom(...WORDS), gap), { maxLength: 12 }),
				(parts) => {
					const text = parts.flat().join('');
					expect(weightedLength(text)).toBe(reference(text));
				},
			),
			{ numRuns: 1000 },
		);
	});

	it('on addresses within Japanese, which has no spaces', () => {
		const text = '詳細はexample.com/aとhttps://example.jpを見て';
		expect(weightedLength(text)).toBe(reference(text));
	});

	it('on every domain of two letters', () => {
		const letters = [...'abcdefghijklmnopqrstuvwxyz'];
		const names = letters.flatMap((first) => letters.map((second) => `example.${first}${second}`));
		expect(names.filter((name) => weightedLength(name) !== reference(name))).toEqual([]);
	});

	it('on every character up to the CJK blocks', () => {
		const characters = Array.from({ length: 0x3100 }, (_, code) => String.fromCharCode(code));
		expect(characters.filter((text) => weightedLength(text) !== reference(text))).toEqual([]);
	});
});

it('counts graphemes', () => expect(graphemeLength('e\u0301日👨‍👩‍👧‍👦🇸🇪')).toBe(4));

it('leaves the punctuation after a link out of it', () =>
	expect(shortenedLength('(https://a.test/a-very-long-path).')).toBe(
		'(a.test/a-very-long-...).'.length,
	));

describe('charactersLeft', () => {
	const tweet = {
		quote: 'Hi',
		author: 'A',
		via: '@me',
		hashtags: '#a, b',
		hasUrl: true,
		network: 'x',
	};
	const url = 'http://localhost/a';
	const rest = '“Hi” — A  #a #b via @me'.length;

	it('takes 23 for any address on X', () =>
		expect(charactersLeft(tweet, url)).toBe(280 - 23 - rest));

	it.each([
		[url, 'localhost/a'],
		['https://example.com/', 'example.com'],
		['https://example.com/12345678901234', 'example.com/12345678901234'],
		['https://example.com/2026/12/slow-roads/#tweet-k3x9qa', 'example.com/2026/12/slow...'],
	])('takes %s as %s on Bluesky', (address, shown) =>
		expect(charactersLeft({ ...tweet, network: 'bluesky' }, address)).toBe(
			300 - shown.length - rest,
		),
	);

	it('takes nothing for an address that is not shared', () => {
		expect(charactersLeft({ ...tweet, hasUrl: false }, url)).toBe(281 - rest);
		expect(charactersLeft(tweet, '')).toBe(281 - rest);
	});
});
