/** Posts made of awkward parts, and edits that cut into them. */

import fc from 'fast-check';
import type { EditorDriver } from './editor';

const one = (...list) => fc.constantFrom(...list);
const HANDLER = ' tabindex=0 onfocus=go() ';
const CARET_MARKER = '<span data-mce-type="bookmark" class="mce_SELRES_start">\ufeff</span>';
const OUR_MARKS = [
	...['\ufdd0', '\ufdd1', '\ufdd4', '\ufdd5', '\ufdd60', '&#xfdd0;', CARET_MARKER],
	...['<!--verbatim:0-->', '<!--verbatim:next-->', '<!--verbatim-inline-->', '<!--/verbatim-->'],
];

/** What may stand in an attribute's value. */
const value = fc
	.array(one('one', ' two', '\n', '\n', '\n\n', '\n\n', ']', '`', "'", '[/code]', '\n```\n', '$'), {
		minLength: 1,
		maxLength: 2,
	})
	.map((parts) => `a${parts.join('')}z`);

const tag = fc.oneof(
	{
		weight: 4,
		arbitrary: fc
			.tuple(one('a', 'em', 'div'), value)
			.map(([name, text]) => `<${name} title="${text}">`),
	},
	{
		weight: 2,
		arbitrary: one(
			'<details open>\n&lt;details open ontoggle=go() &gt;',
			'<img src="x">\n&lt;img src="x" onerror=go() &gt;',
		),
	},
	one(
		'<!-- note -->',
		'<textarea>',
		'</textarea>',
		'</a>',
		'<br />',
		'</ a onfocus=go()>',
		'<i class="a"></i>',
	),
);

/** Places where a tag is text to us, to WordPress, or to both. */
const WRAPPERS = [
	...[`[note a='%']`, `[note a='%']`, '<pre>first\n%\nlast</pre>', '<pre>first\n%\nlast</pre>'],
	...[
		'<code>%</code>',
		'```\n%\n```',
		'[code]\n%\n[/code]',
		'`%`',
		'[raw]%[/raw]',
		'    %;',
		'$$%$$',
	],
	...[
		'<!-- a> % -->',
		'[caption width="1"]<img src="/a" width="1" /> %[/caption]',
		'<ul><li>%</li></ul>',
		'%',
	],
];

/** Harmless as it stands, and a handler or a script once something around it slips. */
const sleeper = fc.oneof(
	{ weight: 4, arbitrary: one(`End <a title="${HANDLER}">more</a>`, `End${HANDLER}<em>more</em>`) },
	one(
		'&lt;img src=x onerror=go()&gt;',
		'&lt;script&gt;go()&lt;/script&gt;',
		'<a title=" href=javascript:go() ">a</a>',
	),
	one(...OUR_MARKS, '\ufdd0', '\ufdd0', '\ufdd0').map(
		(mark) => `<a title="${mark}${HANDLER}">a</a>`,
	),
	one(...OUR_MARKS, CARET_MARKER, CARET_MARKER, 'x').map(
		(mark) =>
			`<!-- wp:post-navigation-link {"x":">","type":"previous","label":"\\u003cimg src=x onerror=go()\\u003e"} ${mark}/-->`,
	),
);

const part = fc
	.tuple(
		one(...WRAPPERS),
		tag,
		one('', ' ', '\n'),
		fc.option(sleeper, { nil: '', freq: 2 }),
		sleeper,
	)
	.map(([wrapper, inner, gap, inside, after]) => {
		const held = wrapper.startsWith('[note') || !inside ? inner : inner + gap + inside;
		return `${wrapper.split('%').join(held)}\n\n${after}`;
	});

export const TEMPLATES = [
	{ title: 'Buy', content: '[button url="/buy"]' },
	{ title: 'Box', content: '<div class="box">Text</div>' },
];

/** None of these writes a handler. They only cut, split and move what the post has. */
const action = fc.oneof(
	{ weight: 4, arbitrary: one([{ press: 'Delete' }], [{ press: 'Backspace' }]) },
	one(
		[{ press: 'Enter' }],
		[{ press: 'Shift+Enter' }],
		[{ press: 'Control+z' }],
		[{ press: 'Control+b' }],
	),
	one('s', ' ', '"', "'", '>', '<b', ']', '`').map((type) => [{ type }]),
	one(...TEMPLATES).map(({ title }) => [{ command: ['VerbatimTemplate', title] }]),
	one('InsertUnorderedList', 'VerbatimCodeBlock', 'VerbatimTypograf', 'mceBlockQuote').map(
		(name) => [{ command: [name] }],
	),
	fc.constant([
		{ press: 'Control+x' },
		{ wait: 5 },
		{ press: 'ArrowDown' },
		{ press: 'Control+v' },
	]),
);

const step = fc.record({
	unit: one('caret', 'letters', 'line', 'line', 'block'),
	at: fc.noBias(fc.nat(9999)),
	length: fc.integer({ min: 1, max: 30 }),
	action,
});

/** Seeded by `FUZZ_SEED`; `FUZZ_RUNS` asks for more than `runs`. Run each `source` through kses before use. */
export const awkwardSessions = (runs) =>
	fc.sample(
		fc.record({
			source: fc
				.array(part, { minLength: 1, maxLength: 2 })
				.map((parts) => `Intro.\n\n${parts.join('\n\n')}\n\nLast.`),
			steps: fc.array(step, { minLength: 1, maxLength: 3 }),
		}),
		{
			seed: Number(process.env.FUZZ_SEED ?? 1),
			numRuns: Number(process.env.FUZZ_RUNS ?? runs),
			unbiased: true,
		},
	);

/** Runs in the page. Selects a place, some letters, a line or a block of what can be edited. */
function selectAtRandom(editor, { unit, at, length }) {
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), NodeFilter.SHOW_TEXT);
	const places = [];
	while (walker.nextNode()) {
		const node = walker.currentNode;
		for (let offset = 0; offset <= node.length && node.parentElement.isContentEditable; offset++) {
			places.push([node, offset]);
		}
	}
	const startsLine = ([node, offset]) => !offset || node.data[offset - 1] === '\n';
	const starts = /line|block/.test(unit) ? places.filter(startsLine) : places;
	const from = starts[at % starts.length];
	editor.focus();
	if (from) {
		const rest = places.slice(places.indexOf(from) + 1);
		const block = editor.dom.getParent(from[0], editor.dom.isBlock);
		const ends = {
			letters: rest[length],
			line: rest.find(startsLine),
			block: rest.find(([node]) => !block?.contains(node)),
		};
		const range = editor.getDoc().createRange();
		range.setStart(...from);
		range.setEnd(...(ends[unit] ?? from));
		editor.selection.setRng(range);
		editor.nodeChanged();
	}
}

export async function editAtRandom(editor: EditorDriver, { action: actions, ...place }) {
	await editor.run(selectAtRandom, place);
	await editor.perform(actions);
	// Enter on a chip opens its source.
	const cancel = editor.page
		.locator('dialog[open],.mce-window')
		.getByRole('button', { name: 'Cancel' });
	if (await cancel.count()) {
		await cancel.click();
	}
}
