import { expect } from '@playwright/test';
import fc from 'fast-check';
import type { EditorDriver } from './editor';
import { STAND_IN } from './invariants';

/** Blocks to edit. Each `W` becomes a word of its own, to aim edits at. */
const PROSE = [
	'W caf&eacute; &amp; W  <B>W</B> AT&T W.',
	'W <span class="icon"></span> W <a HREF=\'/a\' target=_blank>W W</a>\nW &#169; W',
	'<h2 id=t onclick="x()">W &mdash; W</h2>',
	'<ul>\n    <li>W &copy; W</li>\n    <li>W\n        <ol>\n            <li>W W</li>\n        </ol>\n    </li>\n</ul>',
	'<p class="lead">W<br>W <code>a  =  W</code> W</p>',
	'<blockquote>W W\n\nW <popim src="a" /> W</blockquote>',
	'<div itemscope>\n  <meta itemprop="x" content="1">\n  <span itemprop="name">W W</span>\n</div>',
	'<pre>W &lt; W\n\tW  \n</pre>',
	'<x-card>W <em>W</em> W</x-card>',
];

/** Blocks on either side, which no edit touches. */
const BYSTANDERS = [
	'```js\nif (a < b) {\n\tgo();\n}\n```',
	'<script>if (1 < 2) {}</script>',
	"<TABLE><tr><td class='x'>&euro;</TABLE>",
	'<p>Still  &#8212;  <i>here</i></p>',
];

const place = fc.nat(999);
const step = fc.oneof(
	fc.record({ at: place, type: fc.constantFrom('x', ' y', 'a<b', '&', 'é') }),
	fc.record({
		at: place,
		keys: fc.constantFrom(['Enter'], ['Shift+Enter'], ['Backspace'], ['Control+z']),
	}),
	fc.record({ at: place, to: place, keys: fc.constantFrom(['Delete'], ['Control+b']) }),
	fc.record({
		at: place,
		to: place,
		pasteAt: place,
		keys: fc.constantFrom(['Control+x'], ['Control+c']),
	}),
	fc.record({ at: place, command: fc.constantFrom('InsertUnorderedList', 'InsertOrderedList') }),
);

const session = fc.record({
	blocks: fc.array(fc.constantFrom(...PROSE), { minLength: 2, maxLength: 4 }),
	above: fc.constantFrom(...BYSTANDERS),
	below: fc.constantFrom(...BYSTANDERS),
	steps: fc.array(step, { minLength: 1, maxLength: 5 }),
});

/** What is on screen: the blocks, the text, its emphasis, and the source of each chip. */
const screen = (editor: EditorDriver) =>
	editor.run((tinymce) => {
		const body = tinymce.getBody();
		const texts = (selector) =>
			[...body.querySelectorAll(selector)].filter((node) => !node.closest('[data-mce-bogus=all]'));
		const letters = (selector) =>
			texts(selector)
				.filter((node) => !node.parentElement.closest(selector))
				.map((node) => node.textContent)
				.join('')
				.replace(/\s/g, '');
		return {
			lines: body.innerText
				.replace(/\ufeff/g, '')
				.split('\n')
				.map((line) => line.replace(/\s+/g, ' ').trim())
				.filter(Boolean),
			bold: letters('b,strong'),
			listed: letters('li'),
			chips: texts('[data-verbatim-chip]')
				.map((chip) => chip.dataset.verbatimChip)
				// A div that an edit emptied is stored empty, as in stock, and so comes back as a chip.
				.filter((source) => !source.endsWith('%3e.%3c./div%3e.')),
		};
	});

async function perform(editor: EditorDriver, { at, to = at, pasteAt, type, keys = [], command }) {
	const select = async (...picks) => {
		const words = (await editor.shown()).match(/w\d\d/g) ?? [];
		const [from, end] = picks.map((pick) => pick % words.length).sort((a, b) => a - b);
		if (words.length) {
			await editor.select(
				...(picks[0] === picks[1] ? [`${words[from]}|`] : [`|${words[from]}`, `${words[end]}|`]),
			);
		}
		return words.length > 0;
	};
	if (!(await select(at, to))) {
		return;
	}
	await editor.perform(
		[
			type && { type },
			command && { command: [command] },
			...keys.map((press) => ({ press })),
		].filter(Boolean),
	);
	if (pasteAt !== undefined && (await select(pasteAt, pasteAt))) {
		await editor.page.keyboard.press('Control+v');
	}
}

/** Plays seeded sessions of real edits. `FUZZ_SEED` and `FUZZ_RUNS` explore further. */
export async function expectRandomEditsKept(editor: EditorDriver, runs) {
	const seed = Number(process.env.FUZZ_SEED ?? 1);
	const sessions = fc.sample(session, { seed, numRuns: Number(process.env.FUZZ_RUNS ?? runs) });
	for (const { blocks, above, below, steps } of sessions) {
		let count = 10;
		const head = `${above}\n\n<hr>\n\n`;
		const tail = `\n\n<hr>\n\n\n${below}\n`;
		const source = head + blocks.join('\n\n').replace(/\bW\b/g, () => `w${count++}`) + tail;
		await editor.load(source);
		for (const one of steps) {
			await perform(editor, one);
		}
		const [saved, onScreen] = [await editor.saved(), await screen(editor)];
		const story = JSON.stringify({ source, steps, saved });

		expect.soft(saved.match(STAND_IN), story).toBeNull();
		expect
			.soft([saved.slice(0, above.length), saved.slice(-below.length - 4)], story)
			.toEqual([above, `\n\n\n${below}\n`]);
		await editor.run(({ undoManager }) => {
			undoManager.add();
			while (undoManager.hasUndo()) {
				undoManager.undo();
			}
		});
		expect.soft(await editor.saved(), `undone: ${story}`).toBe(source);
		await editor.load(saved);
		expect.soft(await screen(editor), `reloaded: ${story}`).toEqual(onScreen);
	}
}
