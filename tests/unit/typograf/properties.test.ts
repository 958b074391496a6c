// @vitest-environment node
import fc from 'fast-check';
import Typograf from 'typograf';
import { expect, test } from 'vitest';
import { scan } from '../../../src/core/regions';
import { findChanges } from '../../../src/core/typograf';
import { typograf } from '../../../src/core/typograf/api';
import { applyEdits } from '../../../src/core/edits';

/** The same cases every time, unless RUNS asks for a search. */
const runs = {
	numRuns: Number(process.env.FUZZ_RUNS ?? 1500),
	seed: Number(process.env.FUZZ_SEED ?? 1),
};

const WORDS = `a in the word It's dogs' x X 5 10 2010 2012 0x10 1/2 2024.01.15 dpi été l'eau Straße
	и в бы же Слово А. С. т.д. г. гг. ул. мкр см. руб. мая май июнь № § (c) (r) (tm) copyright`;
const MARKS = `" " " " ' ' ' - - -- — – ... .... . , : ; ! ? ( ) « » “ ” „ ‘ ’ * _ &quot; &nbsp; &amp;`;
const SPACES = [' ', ' ', ' ', ' ', ' ', '  ', '\u00a0', '\n', '\n\n', '\r\n'];
const TAGS = ['<em>', '</em>', '<a title="a - \'b\'...">', '</a>', '<br>', '<p>', '</p>'];
const LANGUAGES = ['<i lang="fr">', '<i lang="ru">', '<i lang="ja">', '</i>'];
const PROTECTED = [
	'<code>"a" - b...</code>',
	'<pre>\n"a" -- (c)\n</pre>',
	'<span class="noTypo">"a" - it\'s</span>',
	'<!-- "a" - b... -->',
	' `"a" -- b` ',
	'\n```\n"a" - b...\n```\n',
	'[code]"a" - b...[/code]',
	'[slider title="a - b..." x=\'it is\']',
	" https://example.com/it's...a--b ",
	" o'brien@example.com ",
	' --name="a - b" ',
	'\n\n- item',
];

const from = (list) => fc.constantFrom(...(Array.isArray(list) ? list : list.split(/\s+/)));
const part = fc.oneof(
	{ weight: 6, arbitrary: from(WORDS) },
	{ weight: 6, arbitrary: from(MARKS) },
	{ weight: 8, arbitrary: from(SPACES) },
	{ weight: 2, arbitrary: from([...TAGS, ...LANGUAGES]) },
	{ weight: 1, arbitrary: from(PROTECTED) },
);
const post = fc.array(part, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
const options = fc.record({
	defaultLocale: fc.oneof(from('en-US en-GB ru de fr'), from(Typograf.getLocales())),
	entities: fc.boolean(),
});
const forAll = (check) => fc.assert(fc.property(post, options, check), runs);

const tokens = (source, isWanted) =>
	scan(source)
		.filter(({ type }) => isWanted(type))
		.map(({ start, end }) => source.slice(start, end));

/** The letters, digits and line breaks of the text, less the three that become symbols. */
const wording = (source) =>
	tokens(source, (type) => type === 'text')
		.join('')
		.replace(/&#?\w+;|\((?:c|r|tm)\)|[^\p{L}\d\r\n]/gu, '');

test('a second run changes nothing', () => {
	forAll((source, settings) => {
		const once = typograf(source, settings);
		expect(typograf(once, settings)).toBe(once);
	});
});

test('letters, digits, markup and protected stretches stay', () => {
	forAll((source, settings) => {
		const result = typograf(source, settings);
		const markup = (text) => tokens(text, (type) => type !== 'text');
		expect(wording(result)).toBe(wording(source));
		expect(markup(result)).toEqual(markup(source));
		for (const stretch of PROTECTED.map((text) => text.trim())) {
			expect(result.split(stretch).length, stretch).toBeGreaterThanOrEqual(
				source.split(stretch).length,
			);
		}
	});
});

test('a selection changes as it would in the whole post, and nothing else does', () => {
	const source = '"One - two" and "three"';
	const { edits } = findChanges(source, {}, { start: 7, end: 15 });
	expect(applyEdits(source, edits)).toBe('"One - two” and "three"');
});

test.each(['"', "' ", '[a ', '<a ', '(', '](', '*', '... ', '{{', '$$ ', 'a.', '- ', ' ', '<b>"'])(
	'gets through 100 KB of %j',
	(unit) => {
		const source = `x ${unit.repeat(100_000 / unit.length)}\n\n"End"`;
		expect(typograf(source).slice(-5)).toBe('“End”');
	},
);
