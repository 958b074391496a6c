import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanPaste, presets, sanitize } from '../../../src/core/sanitizer/api';

const RUNS = {
	numRuns: Number(process.env.FUZZ_RUNS ?? 80),
	seed: Number(process.env.FUZZ_SEED ?? 1),
};

const TAGS =
	'p div h1 h2 ul ol li table tr td blockquote pre code a b i u sup span font br hr o:p form'.split(
		' ',
	);
const ATTRIBUTES = [
	'',
	'',
	' class="a b" id="c"',
	' href="#c"',
	' href="javascript:x()" onclick="x()"',
	' style="font-weight:700;color:red"',
	' style="font-weight:normal;font-style:italic"',
	' style="mso-list:l0 level1 lfo1"',
	' style="mso-list:l0 level3 lfo1"',
	' style="font-family:monospace;white-space:pre"',
	' align="center" dir="rtl"',
	' start="2"',
];

const tag = fc.constantFrom(...TAGS);
const text = fc.constantFrom(
	'word',
	'1.',
	'a)',
	'12.5',
	'·',
	'é',
	' ',
	'\n',
	'&nbsp;',
	'&lt;b&gt;',
	'<!-- c -->',
);

/** Tag soup: start tags, end tags and text in any order. */
const soup = fc
	.array(
		fc.oneof(
			{ weight: 3, arbitrary: text },
			{
				weight: 3,
				arbitrary: fc
					.tuple(tag, fc.constantFrom(...ATTRIBUTES))
					.map(([name, rest]) => `<${name}${rest}>`),
			},
			tag.map((name) => `</${name}>`),
		),
		{ maxLength: 25, size: 'max' },
	)
	.map((parts) => parts.join(''));

const rule = fc.record(
	{
		valid_styles: fc.constantFrom('', 'color'),
		valid_classes: fc.constantFrom('', 'a'),
		valid_attributes: fc.constantFrom('', 'href,onclick'),
		no_empty: fc.boolean(),
		valid_elements: fc.constant({ 'b,p': { no_empty: true } }),
	},
	{ requiredKeys: [] },
);
const rules = fc.oneof(
	fc.constantFrom(undefined, ...Object.values(presets)),
	fc.dictionary(tag, rule).map((own) => ({ ...own, div: { convert_to: 'p' } })),
);

function parse(html) {
	const root = document.createElement('div');
	root.innerHTML = html;
	return root;
}

// Sorted, as a parser moves text out of a table whose cells were unwrapped.
const characters = (html) => [...parse(html).textContent.replace(/\s/g, '')].sort().join('');

test('sanitize is idempotent, loses no text and lets nothing run', () => {
	fc.assert(
		fc.property(soup, rules, (html, chosen) => {
			const clean = sanitize(html, chosen);
			expect(sanitize(clean, chosen)).toBe(clean);
			expect(characters(clean)).toBe(characters(html));
			expect(clean).not.toMatch(/javascript:|onclick/);
		}),
		RUNS,
	);
});

test('sanitize keeps the white space of code', () => {
	const spaces = fc.string({ unit: fc.constantFrom(' ', '\t', '\n', '\xa0', 'x'), minLength: 1 });
	fc.assert(
		fc.property(spaces, fc.constantFrom('pre', 'code', 'kbd'), (code, name) => {
			const html = `<${name}><span>${code}</span></${name}>`;
			expect(parse(sanitize(html, { [name]: { no_empty: true } })).textContent).toBe(code);
		}),
		RUNS,
	);
});

test('a paste loses no text and lets nothing run', () => {
	fc.assert(
		fc.property(soup, (html) => {
			const clean = cleanPaste(html);
			expect(characters(clean)).toBe(characters(html));
			expect(clean).not.toMatch(/javascript:|onclick/);
		}),
		RUNS,
	);
});
