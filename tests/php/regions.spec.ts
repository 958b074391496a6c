import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { regions } from '../../src/core/regions';
import { HIGHLIGHTERS } from '../../src/core/regions/shortcodes';
import { mark, vectors } from '../support/regions';
import { expect, test } from '../support/site-test';

/** What the PHP scanner finds, with its byte offsets turned into JavaScript's. */
async function scanInPhp(site, sources, config = {}) {
	const found = await site.php(
		`$syntax = new VerbatimEditor\\Regions\\Syntax($input['config']);
		return array_map(fn ($text) => VerbatimEditor\\Regions\\Scanner::regions($text, $syntax), $input['sources']);`,
		{ sources, config },
	);
	return sources.map((source, index) => {
		const bytes = Buffer.from(source);
		const convert = ([key, value]) => [
			key,
			typeof value === 'number' ? bytes.subarray(0, value).toString().length : value,
		];
		return found[index].map((region) => ({
			type: 'region',
			...Object.fromEntries(Object.entries(region).map(convert)),
		}));
	});
}

const PIECES = [
	...'<pre> </pre> <CODE> </code> <tt> </tt> <span> </span> <svg> <svg/> </svg> <script> </script>'.split(
		' ',
	),
	...'<div> </div> <p> <!-- --> <? ?> <! <a <a: < > = " \' / [ ] \\ ` `` ``` ```` ~~~ ~~~~'.split(
		' ',
	),
	...'[raw] [/raw] <!--raw--> <!--/raw--> <!--start_raw--> <!--end_raw--> [code] [code [/code] [x]'.split(
		' ',
	),
	...['<span class="tt">', '<code a="', ' ', '    ', '\t', '\n', '\n\n', '\n\n    ', '\r\n'],
	...[
		'$',
		'$$',
		'$latex ',
		'\\(',
		'\\)',
		'\\[',
		'\\]',
		'5',
		'^',
		'<br>',
		'[ccN_c]',
		'[/ccn_c]',
		'[c++ /]',
		'[/c++]',
	],
	...['`<a b="', '">', '<style>', '</style>'],
	...['a', 'It is so.', 'я', '😀', '\u00a0', '\uFEFF'],
];

test('the PHP scanner gives the shared vectors', { tag: '@main' }, async ({ site }) => {
	const found = await scanInPhp(
		site,
		vectors.map(({ source }) => source),
	);
	vectors.forEach(({ name, source, marked }, index) => {
		expect.soft(mark(source, found[index]), name).toBe(marked);
	});
});

test('both know the same highlighters', { tag: '@main' }, async ({ site }) => {
	const names = await site.php(`return VerbatimEditor\\Regions\\Shortcodes::HIGHLIGHTERS;`);
	expect(names.split(' ')).toEqual([...HIGHLIGHTERS]);
});

test('both scanners agree on generated posts', { tag: '@main' }, async ({ site }) => {
	const post = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' });
	const sources = fc.sample(post, { seed: 5, numRuns: 3000 }).map((pieces) => pieces.join(''));
	for (const markdown of [false, true]) {
		const found = await scanInPhp(site, sources, { markdown });
		const differing = sources.filter(
			(source, index) => !isDeepStrictEqual(found[index], regions(source, { markdown })),
		);
		expect(differing.slice(0, 5)).toEqual([]);
	}
});
