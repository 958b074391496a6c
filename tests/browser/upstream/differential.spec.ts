/** Plain TinyMCE as the oracle: the same seeded keys and calls give the same events and content. */
import fc from 'fast-check';
import { asRead, loadSource, playSteps, randomEdits } from '../../../scripts/lib/differential';
import { expect, openUpstream, test, VERSIONS } from '../../support/upstream';

/** Plain TinyMCE gives these back as they are. */
const TEXTS = [
	'<p>One <strong>bold</strong> word, and a <a href="https://example.test/">link to follow</a>.</p>\n<p>Caf&eacute; &amp; tea<br>on two lines</p>',
	'<h2>A title</h2>\n<ul>\n<li>First item</li>\n<li>Second <em>item</em></li>\n</ul>\n<p>The end</p>',
	'<blockquote>\n<p>Quoted words</p>\n</blockquote>\n<p class="lead" style="text-align: center;">Some <span style="color: red;">red</span> words</p>\n<hr>\n<p>More words</p>',
	'<table>\n<tbody>\n<tr>\n<td>A cell</td>\n<td>Another cell</td>\n</tr>\n</tbody>\n</table>\n<p>Below <img src="none.png" alt="An image" width="20" height="20"> it</p>',
	'<p>Before</p>\n<p contenteditable="false">Locked words</p>\n<ol>\n<li>A step with <code>code</code></li>\n</ol>',
];

/** Each runs in the page. What it returns is compared too. */
const CALLS = [
	(editor) => editor.insertContent('<em>new</em> words'),
	(editor) => editor.insertContent('<h3>A block</h3><p>And another</p>'),
	(editor) => editor.insertContent('<img src="none.png" onerror="go()"><script>go()</script>'),
	(editor) => editor.insertContent(`<strong>${editor.selection.getContent()}</strong>`),
	(editor) => void editor.setContent('<p>Other <em>text</em></p>'),
	(editor) => void editor.setContent(''),
	(editor) => void editor.setContent(editor.getContent()),
	(editor) => void editor.undoManager.undo(),
	(editor) => void [editor.undoManager.undo(), editor.undoManager.redo()],
	(editor) => editor.resetContent(),
	(editor) => editor.selection.getContent(),
	(editor) => editor.selection.getContent({ format: 'text' }),
	(editor) => editor.getContent({ format: 'text' }),
	(editor) => String(editor.getContent({ format: 'tree' }).getAll('p').length),
	(editor) => editor.save(),
];

const setup = (editor) => {
	window.heard = [];
	const events =
		'BeforeSetContent SetContent BeforeGetContent GetContent PostProcess SaveContent LoadContent ' +
		'ExecCommand NewBlock input change AddUndo Undo Redo dirty';
	editor.on(events, ({ type, command, selection }) => {
		// Whether a key needs the focus back depends on the other window.
		if (command !== 'mceFocus') {
			window.heard.push([type, command, selection && 'selection'].filter(Boolean).join(' '));
		}
	});
};

async function play(editor, { source, steps, call }) {
	const { page } = editor;
	await loadSource(page, source);
	await editor.run((one) => [one.setDirty(false), window.heard.splice(0)].length);
	await playSteps(page, steps);
	const answer = (await editor.run(CALLS[call])) ?? '';
	const state = await editor.run((one) => ({
		events: window.heard.splice(0),
		isDirty: one.isDirty(),
		canUndo: one.undoManager.hasUndo(),
	}));
	// Plain TinyMCE also respells spaces that the author did not touch. We do not.
	const texts = [answer, await editor.content()].map((text) =>
		text.replace(/(?<=\w)(?:&nbsp;|\u00a0)(?=\w|<(?!\/[ph]))/g, ' '),
	);
	return { ...state, read: await page.evaluate(asRead, texts) };
}

for (const version of VERSIONS) {
	test(`the same keys and calls do as in plain TinyMCE ${version}`, async ({ open, page }) => {
		const options = { version, setup };
		const plain = await openUpstream(await page.context().newPage(), TEXTS[0], {
			...options,
			plugins: 'lists link',
		});
		const ours = await open(TEXTS[0], { ...options, plugins: 'lists link verbatim_source' });
		for (const text of TEXTS) {
			await plain.load(text);
			expect(await plain.content()).toBe(text);
		}

		const seed = Number(process.env.FUZZ_SEED ?? 1) + version;
		const numRuns = Number(process.env.FUZZ_RUNS ?? 50);
		const calls = fc.sample(fc.nat(CALLS.length - 1), { seed, numRuns, unbiased: true });
		for (const [index, edits] of randomEdits(seed, numRuns).entries()) {
			const steps = edits.filter((step) => !('switchesTabs' in step));
			const session = { source: TEXTS[index % TEXTS.length], steps, call: calls[index] };
			const [expected, actual] = await Promise.all([play(plain, session), play(ours, session)]);
			expect.soft(actual, `${JSON.stringify(session)}\n${CALLS[session.call]}`).toEqual(expected);
		}
	});
}
