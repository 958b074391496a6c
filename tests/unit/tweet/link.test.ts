import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readLink, writeLink } from '../../../src/core/tweet/link';
import { quoteOfSource, sourceTargetOf, withUniqueIds } from '../../../src/core/tweet/source';
import { compose } from '../../../src/core/tweet/tweet';

const PAGE = 'https://example.com/?p=1';
const BLANK = { quote: 'Hi', author: '', via: '', hashtags: '', hasUrl: true, network: 'x' };

function written(values, link = document.createElement('a')) {
	writeLink(link, { ...BLANK, ...values }, 't', PAGE);
	return link;
}

describe('a stored link', () => {
	it('encodes everything that a URL, HTML or Markdown would read', () => {
		expect(written({ quote: `a & #1 + 5% it's *😀* [x] &amp;`, hasUrl: false }).href).toBe(
			'https://x.com/intent/tweet?text=a%20%26%20%231%20%2B%205%25%20it%27s%20%2A%F0%9F%98%80%2A%20%5Bx%5D%20%26amp%3B',
		);
	});

	it('survives half an emoji', () =>
		expect(readLink(written({ quote: 'a\ud83d' })).quote).toBe('a\ufffd'));

	it.each([
		{ quote: 'This — not that' },
		{ quote: 'He said “no” — twice', author: 'A — B' },
		{ quote: '«Oui»', author: 'A' },
		{ quote: 'One\ntwo', via: 'me', hashtags: 'a, b', hasUrl: false },
		{ quote: 'See https://example.org #4 via @you', network: 'bluesky', hasUrl: false },
		{ quote: 'Rule #4', author: 'A', via: 'me.example', hashtags: 'a, b', network: 'bluesky' },
	])('gives back %j', (values) =>
		expect(readLink(written(values))).toEqual({ ...BLANK, ...values }),
	);

	it('gives back values that compose the same post', () => {
		const text = fc.string({ unit: fc.constantFrom(...'a &#+%“”"—😀', ' — ') });
		const network = fc.constantFrom('x', 'bluesky');
		const values = fc.record({ quote: text.map((quote) => `${quote}.`), author: text, network });
		fc.assert(
			fc.property(values, (tweet) => {
				expect(compose(readLink(written(tweet)), PAGE)).toBe(compose({ ...BLANK, ...tweet }, PAGE));
			}),
		);
	});

	it('keeps classes and parameters that are not ours', () => {
		const link = Object.assign(document.createElement('a'), {
			className: 'big tweet-link',
			href: 'https://twitter.com/intent/tweet?text=Old&in_reply_to=7&via=me',
		});
		expect(written({}, link).className).toBe('big tweet-link');
		expect(link.search).toBe(`?text=Hi&in_reply_to=7&url=${encodeURIComponent(`${PAGE}#t`)}`);
	});
});

describe('a selection of source', () => {
	const tag = written({}).outerHTML.replace('</a>', '');

	function target(marked) {
		const [before, selected, after = ''] = marked.split('|');
		const source = before + selected + after;
		const found = sourceTargetOf(
			source,
			before.length,
			before.length + (after ? selected.length : 0),
		);
		return typeof found === 'string'
			? found
			: `[${source.slice(found.open.end, found.close.start)}]`;
	}

	it.each([
		['a| b <em>c</em> |d', '[b <em>c</em>]'],
		['a |use <code>b</code> or `c`|.', '[use <code>b</code> or `c`]'],
		['<p>|a<br>\nb|</p>', '[a<br>\nb]'],
		[`a ${tag}b|c</a>`, '[bc]'],
		[`a |${tag}bc</a>|.`, '[bc]'],
		[`${tag}b</a>| and c|.`, '[and c]'],
		['a|b', 'empty'],
		['a| |b', 'empty'],
		['|a\n\nb|.', 'blocks'],
		['<li>|a</li><li>b|</li>', 'blocks'],
		['<pre>|a|</pre>', 'code'],
		['```\n|a|\n```', 'code'],
		[`<pre>${tag}b|c</a></pre>`, 'code'],
		['|a `b|c`', 'code'],
		['<a href="/">|a|</a>', 'link'],
		['|a <a href="/">b</a>|.', 'link'],
		['<img alt="|a|">', 'markup'],
		['|a <b>b|c</b>', 'markup'],
		['<b>a|b</b> c|.', 'markup'],
		['|a &am|p;', 'markup'],
		['[caption caption="|a|"]', 'markup'],
	])('%j gives %j', (marked, expected) => expect(target(marked)).toBe(expected));

	it('is quoted as a reader sees it', () => {
		expect(quoteOfSource('a &amp;  <b>b</b><br />\nc\nd &amp;lt;')).toBe('a & b\nc\nd &lt;');
	});

	it('gets a new id only where a paste makes a copy', () => {
		const link = `${tag}a</a>`;
		expect(withUniqueIds(link, 'x', 'y')).toBe(link);
		expect(withUniqueIds(link, `${link}<pre>`, '</pre>')).toBe(link);
		expect(withUniqueIds(`1 ${link} 2`, '', link)).toMatch(
			/^1 <a [^>]*id="(tweet-\w+)".*%23\1">a<\/a> 2$/,
		);
	});
});
