import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { WORDS } from '../../src/core/listing/doubt';
import { ALIASES } from '../../src/core/listing/languages';
import { listingsIn, vectors } from '../support/listings';
import { expect, test } from '../support/site-test';

const readInPhp = (site, sources) =>
	site.php(
		`$syntax = new VerbatimEditor\\Regions\\Syntax();
		return array_map(fn ($text) => array_map(function ($region) use ($text, $syntax) {
			$listing = VerbatimEditor\\Listing\\Reader::listing($text, $region, $syntax);
			unset($listing->shortcode);
			return $listing;
		}, VerbatimEditor\\Regions\\Scanner::regions($text, $syntax)), $input);`,
		sources,
	);

const DELIMITERS = [
	...['code', 'text', 'HTML', 'cce_c', 'cciE'].map((name) => [`[${name}`, ']', `[/${name}]`]),
	['<pre', '>', '</pre>'],
	['<pre lang="php"', '><code>', '</code></pre>'],
	['<pre', '>[c]', '[/c]</pre>'],
	['<code', '>', '</code>'],
	['\n```', '\n', '\n```\n'],
	['\n ~~~', '\n', '\n~~~\n'],
];
const SETTINGS = [
	...['js', ' js', ' lang=pl', ' lang="en"', " lang='C++'", ' line="0"', ' firstline=3', ' {2}'],
	...[' highlight="0,4 - 2,5-9"', ' escaped="true"', ' decode=0', ' inline=on', ' name="code"'],
	...[' title="a\n&amp;я"', ' title=“a b”', ' class="brush: xml; title: \'a b\'"', ' lang=""'],
	...[' class="lang:r mark:2"', ' class="prettyprint lang-go linenums:2"', ' data-line=1'],
];
const CODE = [
	...'<b> </b> <p> </p> <div> </div> <br> <x> <code> </code> < > & &lt; &amp; &copy;'.split(' '),
	...['<a href="a>b">', '</a>', '<br />\n', '"', "'", 'a', 'It is so.', '=', '[x]', 'я', '<!--'],
	...[' ', '\t', '\n', '\r\n', '\u00a0'],
];

test('the PHP reader gives the shared vectors', { tag: '@main' }, async ({ site }) => {
	const found = await readInPhp(
		site,
		vectors.map(({ source }) => source),
	);
	vectors.forEach(({ name, listing }, index) => expect.soft(found[index], name).toEqual([listing]));
	expect(
		await site.php(
			`return [VerbatimEditor\\Listing\\Languages::ALIASES, VerbatimEditor\\Listing\\Doubt::WORDS];`,
		),
	).toEqual([ALIASES, [...WORDS].join(' ')]);
});

test('both readers agree on generated code', async ({ site }) => {
	globalThis.document = new JSDOM().window.document;
	const some = (pieces, maxLength) =>
		fc.array(fc.constantFrom(...pieces), { maxLength }).map((found) => found.join(''));
	const parts = fc.tuple(
		some(['a ', '<p>', '\n'], 1),
		fc.constantFrom(...DELIMITERS),
		some(SETTINGS, 3),
		some(CODE, 8),
	);
	const sources = fc
		.sample(parts, { seed: 7, numRuns: 8000 })
		.map(([lead, [open, end, close], words, code]) => lead + open + words + end + code + close);
	const found = await readInPhp(site, sources);
	const differing = sources
		.map((source, index) => ({ source, php: found[index], ts: listingsIn(source) }))
		.filter(({ php, ts }) => !isDeepStrictEqual(php, ts));
	expect(differing.slice(0, 3)).toEqual([]);
	expect(found.flat().filter(Boolean).length).toBeGreaterThan(4000);
});
