import fc from 'fast-check';
import twitter from 'twitter-text';
import { describe, expect, it } from 'vitest';
import { graphemeLength, shortenedLength, weightedLength } from '../../../src/core/tweet/count';
import { DOMAINS } from '../../../src/core/tweet/domains';
import { charactersLeft } from '../../../src/core/tweet/tweet';
import { fixture } from '../../support/fixtures';

const reference = (text) => twitter.parseTweet(text).weightedLength;

const VECTORS = Object.values(fixture('tweet-lengths.json')).flat();
const WORDS = VECTORS.map(({ text }) => text);

describe('weightedLength agrees with twitter-text', () => {
	it.each(VECTORS)('on $text', ({ text, length }) => {
		expect(reference(text)).toBe(length);
		expect(weightedLength(text)).toBe(length);
	});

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

	it('on the list of domains', () => {
		const listed = [twitter.regexen.validGTLD, twitter.regexen.validCCTLD].flatMap(({ source }) =>
			/[^:()]+(?=\))/.exec(source)[0].split('|'),
		);
		expect(new Set(DOMAINS)).toEqual(new Set(listed));
		const names = DOMAINS.map((domain) => `example.${domain}`);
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
