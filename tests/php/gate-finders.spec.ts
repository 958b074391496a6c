/** The PHP and TypeScript finders of active markup, against each other and against other parsers. */
import { JSDOM } from 'jsdom';
import { activeIn } from '../../src/core/html/active';
import { generatedMarkup } from '../support/generated-markup';
import { expect, test } from '../support/site-test';

const { window } = new JSDOM();
const blockWith = (value) => `<!-- wp:a {"a":"\\u003cb onclick=a\\u003e","b":${value}} /-->`;
const TEXTS = [
	...generatedMarkup(20_000),
	// At the limits of PHP's JSON, and of what is validated.
	...[510, 511, 512, 5000].map((depth) => blockWith('['.repeat(depth) + ']'.repeat(depth))),
	...[49_000, 51_000].map((length) => blockWith('é'.repeat(length))),
];

// `activeIn` asks the DOM what entities mean.
test.beforeAll(() => void (globalThis.document = window.document));
test.afterAll(() => void delete globalThis.document);

const keysByPhp = (site, texts) =>
	site.php(`return array_map('VerbatimEditor\\Gate\\ActiveMarkup::scopedKeysIn', $input);`, texts);

const keysByScript = (text) =>
	activeIn(text).map(({ key, isInBlock }) => (isInBlock ? `block ${key}` : key));

/** The shortest few texts for which two lists of results differ. */
const differences = (ones, others) =>
	TEXTS.map((text, at) => ({ text, one: ones[at], other: others[at] }))
		.filter(({ one, other }) => JSON.stringify(one) !== JSON.stringify(other))
		.sort((first, second) => first.text.length - second.text.length)
		.slice(0, 8);

test('both find the same, and PHP reads each declaration as it was meant', async ({ site }) => {
	const found = await keysByPhp(site, TEXTS);
	const share = (pattern) =>
		found.filter((keys) => pattern.test(keys.join())).length / found.length;
	expect(Math.min(...[/^block /, /^<script/, /^on/].map(share))).toBeGreaterThan(0.01);
	expect(differences(found, TEXTS.map(keysByScript))).toEqual([]);

	const declared = await site.php(
		`return array_map(fn ($list) => array_merge([], ...array_map('VerbatimEditor\\Gate\\ActiveMarkup::scopedKeysIn', $list)), $input);`,
		TEXTS.map((text) => activeIn(text).map(({ html }) => html)),
	);
	const missing = found.map((keys, at) => keys.filter((key) => !declared[at].includes(key)));
	const extra = declared.map((keys, at) => keys.filter((key) => !found[at].includes(key)));
	const none = TEXTS.map(() => []);
	expect([...differences(missing, none), ...differences(extra, none)]).toEqual([]);
});

test('the pre-test hides nothing', async ({ site }) => {
	// The same class, with a pre-test that every text, tag and string passes.
	const [withTest, without] = await site.php(
		`$class = 'VerbatimEditor\\Gate\\ActiveMarkup';
		$code = file_get_contents((new ReflectionClass($class))->getFileName());
		$code = preg_replace(['~class ActiveMarkup~', '~function hasSign\\(.*\\s*\\{\\K~'], ['class Thorough', 'return true;'], $code, 1, $count);
		eval(str_replace(['<?php', 'declare(strict_types=1);'], '', $count === 2 ? $code : 'not found'));
		return [array_map("$class::scopedKeysIn", $input), array_map('VerbatimEditor\\Gate\\Thorough::scopedKeysIn', $input)];`,
		TEXTS,
	);
	expect(differences(withTest, without)).toEqual([]);
});

test('they find each handler and script that an HTML parser does', async ({ site }) => {
	const found = await keysByPhp(site, TEXTS);
	const root = window.document.createElement('div');
	const overlooked = TEXTS.map((text, at) => {
		root.innerHTML = text;
		const keys = [...root.querySelectorAll('*')].flatMap(({ localName, attributes }) => [
			...(localName === 'script' ? ['<script'] : []),
			...[...attributes]
				.filter(({ name, value }) => /^on[a-z]/.test(name) && /[^\0- ]/.test(value))
				.map(({ name }) => `${name}=`),
		]);
		// In SVG and MathML, the content of a script or a style is markup. Its key covers all of that.
		const hasProgram = /<(?:svg|math)/.test(text) && /<(?:script|style)/.test(found[at].join());
		return keys.filter((key) => !hasProgram && !found[at].some((one) => one.startsWith(key)));
	});
	expect(
		differences(
			overlooked,
			TEXTS.map(() => []),
		),
	).toEqual([]);
});

test('block comments are those of WordPress’s parser', async ({ site }) => {
	const [ours, theirs] = await site.php(
		`$parse = function ($text) {
			$parser = new WP_Block_Parser();
			[$parser->document, $parser->offset, $all] = [$text, 0, []];
			while (($token = $parser->next_token())[0] !== 'no-more-tokens') {
				$parser->offset = $token[3] + $token[4];
				$all[] = [$token[3], substr($text, $token[3], $token[4])];
			}
			return $all;
		};
		$find = fn ($text) => iterator_to_array(VerbatimEditor\\Gate\\BlockComments::byStart($text));
		return [array_map(fn ($text) => array_map(null, array_keys($find($text)), $find($text)), $input), array_map($parse, $input)];`,
		TEXTS,
	);
	expect(theirs.flat().length).toBeGreaterThan(TEXTS.length / 20);
	expect(differences(ours, theirs)).toEqual([]);
});

// Going back over the input for each of these would pass PHP's time limit. `N` is a running number.
test('a megabyte of anything is read to its end in 128 MB', async ({ site }) => {
	const deep = `${'['.repeat(500)}1${']'.repeat(500)},`;
	for (const [before, shard, after = ''] of [
		...[
			'<a>',
			'<a ona=b>',
			'<title>',
			'<xmp></xmp>',
			'<set>',
			'<object data=a>',
			'<!--',
			'<!-- wp:a {',
			'<!-- wp:a /-->',
			'<script><!--',
			'"ona ',
		].map((one) => ['', one]),
		['<a ona=b ', 'a '],
		['<a ona=b ', 'N '],
		['<a ', 'onaN=b '],
		['<a href="', '&#9'],
		['<!-- wp:a {"a":[', deep, '"<a ona=b>"]} /-->'],
		['<!-- wp:a {"a":[', '"<a ona=b>",', '1]} /-->'],
	]) {
		const last = await site.php(
			`ini_set('memory_limit', '128M');
			for ($text = $input[0], $count = 0; strlen($text) < 1000000; $count++) {
				$text .= str_replace('N', base_convert("$count", 10, 36), $input[1]);
			}
			$found = VerbatimEditor\\Gate\\ActiveMarkup::in($text . $input[2] . VerbatimEditor\\Gate\\ActiveMarkup::ENDING . '<b onlast=a>');
			return in_array('onlast', array_column($found, 'name'), true);`,
			[before, shard, after],
		);
		expect(last, before + shard).toBe(true);
	}
});
