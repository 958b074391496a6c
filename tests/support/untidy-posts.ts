/** "Edit, save, reload, same document", on HTML with missing end tags, misplaced children and huge blocks. */
import { expect } from '@playwright/test';
import fc from 'fast-check';
import type { EditorDriver } from './editor';

const LETTER = 'ǂ';

/** Each `W` becomes a word of its own. */
const LEAVES = ['W', 'W W', 'W &amp; W', '<b>W</b>', '<a href="/a">W</a>', '<code>W</code>', '`W'];
const STRAYS = [
	...'<br/>|<br>|&nbsp;|<!-- c -->|</td>|</p>|</div>|</font>|<td/>|<dl/>|<p/>|<hr>'.split('|'),
	...'<input type="hidden">|<span>W</span>|<p>W</p>|<li>W|<td>W|<tr>W|<font>|W'.split('|'),
];
const CHILDREN = {
	root: 'text text p h2 div blockquote ul dl table table',
	div: 'text p h2 div ul table',
	blockquote: 'text p ul',
	p: 'text',
	h2: 'text',
	ul: 'li',
	li: 'text text p ul',
	dl: 'dt dd',
	dt: 'text',
	dd: 'text text p',
	table: 'tr tr tbody',
	tbody: 'tr',
	tr: 'td td th',
	td: 'text text text p dl table',
	th: 'text',
};

function generatePost(numbers: number[]) {
	let used = 0;
	const below = (limit) => numbers[used++ % numbers.length] % limit;
	const oneOf = (choices) => choices[below(choices.length)];
	const children = (parent, depth) =>
		Array.from({ length: 1 + below(3) }, () => {
			const name = oneOf(CHILDREN[parent].split(' '));
			const stray = below(12) ? '' : oneOf(STRAYS);
			const isLeaf = name === 'text' || (depth > 3 && CHILDREN[parent].includes('text'));
			const html = isLeaf
				? oneOf(LEAVES)
				: `<${name}>${children(name, depth + 1)}${below(7) ? `</${name}>` : ''}`;
			return stray + html + oneOf(['', ' ', '\n', '\n', '\n\n']);
		}).join('');
	const post = below(6)
		? children('root', 0)
		: `<div>${Array.from({ length: 30 }, () => children('div', 2)).join('')}</div>`;
	let count = 0;
	return post.replace(/W/g, () => `w${count++}.`);
}

/** Runs in the page. Makes one edit in a word, saves, and loads what was saved. */
export function editAndReload(editor, { source, word, action, letter }) {
	const [body, field] = [editor.getBody(), editor.getElement()];
	const load = (text) => {
		field.value = text;
		editor.load();
	};
	const texts = () => {
		const walker = editor.getDoc().createTreeWalker(body, NodeFilter.SHOW_TEXT);
		const nodes = [];
		while (walker.nextNode()) {
			nodes.push(walker.currentNode);
		}
		return nodes.filter((node) => !node.parentElement.closest('[data-mce-bogus=all]'));
	};
	// The letters of each block, after the names of the blocks around it.
	const describe = () => {
		const lines = [];
		let previous;
		for (const node of texts().filter(({ data }) => /[^\s\ufeff]/.test(data))) {
			const blocks = editor.dom.getParents(node, editor.dom.isBlock, body);
			// A misplaced element is shown as a `div`. If that is made a heading, it goes around the heading.
			const names = blocks.flatMap(({ localName, dataset: { verbatimName: alias } }) =>
				alias ? [...(localName === 'div' ? [] : [localName]), alias] : localName,
			);
			if (blocks[0] !== previous) {
				lines.push(`${names.filter((name) => !/^(?:p|tbody)$/.test(name)).reverse()}: `);
			}
			lines[lines.length - 1] += node.data.replace(/[\s\ufeff]/g, '');
			previous = blocks[0];
		}
		const cells = 'td,th,[data-verbatim-name=td],[data-verbatim-name=th]';
		// A command on a misplaced block can nest blocks in a way that no HTML spells.
		return /^[A-Z]\w+(?:List| h3)$|Quote/.test(action)
			? { lines: [lines.join('').replace(/(?:^|(?<=[.&`]))[a-z\d,]*: /g, '')] }
			: { lines, cells: body.querySelectorAll(cells).length };
	};

	load(source);
	const node = texts().find(({ data }) => data.includes(word));
	editor.focus();
	editor.selection.setCursorLocation(node, node.data.indexOf(word) + 1);
	if (action === 'type') {
		editor.getDoc().execCommand('insertText', false, letter);
	} else if (action === 'Enter') {
		(editor.dispatch ?? editor.fire).call(editor, 'keydown', { keyCode: 13 });
	} else if (action === 'Bold') {
		editor.execCommand('Bold');
	} else {
		editor.execCommand(...action.split(' ').flatMap((part, at) => (at ? [false, part] : part)));
	}
	const shown = describe();
	editor.save();
	const saved = field.value;
	const notice = document.querySelector('#verbatim-unmerged-content');
	notice?.remove();
	load(saved);
	return { shown, saved, reloaded: describe(), notice: notice?.textContent };
}

const ACTIONS = ['type', 'type', 'type', 'Enter', 'Bold', 'InsertLineBreak', 'mceBlockQuote'];

const generatedEdit = fc
	.record({
		source: fc.array(fc.nat(9999), { minLength: 499, maxLength: 499 }).map(generatePost),
		pick: fc.nat(),
		action: fc.constantFrom(...ACTIONS, 'InsertUnorderedList', 'FormatBlock h3'),
	})
	.map(({ source, pick, action }) => {
		const words = source.match(/w\d+\./g);
		return { source, word: words[pick % words.length], action };
	})
	// Plain TinyMCE makes a `ul` of a `dl`, and then drops its text.
	.filter(({ source, action }) => !/<d[ltd]/.test(source) || action !== 'InsertUnorderedList');

export const untidyEdits = (runs: number) =>
	fc.sample(generatedEdit, {
		seed: Number(process.env.FUZZ_SEED ?? 1),
		numRuns: Number(process.env.FUZZ_RUNS ?? runs),
		unbiased: true,
	});

/** A grid of cards whose rows have self-closed cells and lists, long enough to be saved in sections. */
const card = (n) => `<td class="card">\n<dl>\n<dd>Item ${n}</dd>\n<dd>${n * 7}</dd>\n</dl>\n</td>`;
const gridRow = (row) =>
	`<tr>\n${row % 3 ? '' : '<td><dl class="gap"/></td>\n<td class="gap"/>\n'}${[1, 2, 3, 4, 5, 6].map((n) => card(row * 6 + n)).join('\n')}\n</tr>`;
const GRID = `<div><div>\n<h2>w1. Grid</h2>\n<table>\n${Array.from({ length: 30 }, (_, row) => gridRow(row)).join('\n')}\n</table>\n</div></div>`;

const KNOWN_EDITS = [
	[GRID, 'type'],
	['<table><tr><td>a<tr>w1.<td>b</table>', 'type'],
	['<table><tr><td>a<tr>w1.<td>b</table>', 'Enter'],
	['<table><form><tr><td>w1.</td></tr></form><tr><td>b</td></tr></table>', 'type'],
	['<table><td>w1.</td></tr><script>a()</script></table>', 'Bold'],
	['<div><table><tr><td>w1.</div></td><td>b</td></tr></table></div>', 'Enter'],
	['<div>a<p>w1.</p></div>', 'type'],
	['[code]\n&amp;\n&#91;/code]\nw1.\n[/code]', 'type'],
	[
		[...'甲乙丙丁戊己', 'w1.']
			.map((word, at) => `\u3000\u3000${word}。 <br />${at % 2 ? '' : '<br />\u3000<br />'}`)
			.join(''),
		'type',
	],
	['<ul><li>a</li><p>[<a href="/a">w1.</a>]</p><li>b</li></ul>', 'type'],
	['```\n&amp;\n&#96;&#96;&#96;\nw1.\n```', 'type'],
	['`a w1. b`', 'InsertLineBreak'],
	['`a w1. b`', 'Enter'],
	['<p>`a w1. b`</p>', 'Enter'],
	['a `w1.` b', 'Bold'],
	['<p>a `</p><p>w1.` b</p>', 'type'],
].map(([source, action]) => ({ source, action, word: 'w1.' }));

/** Makes an edit and checks that the document comes back. Says whether the author was told of a fault. */
async function expectSameAfterReload(editor: EditorDriver, edit) {
	const { shown, saved, reloaded, notice } = await editor.run(editAndReload, {
		...edit,
		letter: LETTER,
	});
	const story = JSON.stringify({ ...edit, saved });
	expect.soft(reloaded, story).toEqual(shown);
	if (edit.action === 'type' && !notice) {
		expect.soft(saved.split(LETTER), story).toHaveLength(2);
		expect.soft(saved.replace(LETTER, ''), story).toBe(edit.source);
	}
	return Boolean(notice);
}

export async function expectUntidyPostsKept(editor: EditorDriver, runs: number) {
	for (const edit of KNOWN_EDITS) {
		expect.soft(await expectSameAfterReload(editor, edit), edit.source).toBe(false);
		expect.soft(await editor.shown(), edit.source).not.toContain('<');
	}

	const QUOTE = /\s*<blockquote>\s*(?:<p>)?a(?:<\/p>)?\s*<\/blockquote>\s*/;
	for (const table of [
		'<table><tr><td>a</td><br/><td>b</td></tr></table>',
		'<table>\n<tr><td>a</td><td>b</td></tr>\n\n<h2>No end tag</h2>',
	]) {
		await editor.load(table);
		await editor.perform([{ select: ['a|'] }, { command: ['mceBlockQuote'] }]);
		expect((await editor.saved()).split(QUOTE)).toEqual(table.split(/(?<=<td>)a/));
		expect(await editor.run((tinymce) => tinymce.dom.select('td').length)).toBe(2);
	}

	const edits = untidyEdits(runs);
	let notices = 0;
	for (const edit of edits) {
		notices += Number(await expectSameAfterReload(editor, edit));
	}
	expect(notices, 'passages that were saved as the host wrote them').toBeLessThan(
		edits.length / 40,
	);
}
