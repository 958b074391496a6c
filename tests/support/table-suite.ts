/** What tables must do in every editor. Each check takes a driver. */

import { expect } from '@playwright/test';

const rowsOf = (rows) => rows.map((row) => `  <tr>${row}</tr>\n`).join('');
const post = (...rows) =>
	`<p>Top &copy;</p>\n<table border=1>\n${rowsOf(rows)}</table>\n<p>End &copy;</p>`;
const cells = (...texts) => texts.map((text) => `<td>${text}</td>`).join('');
const ROWS = [
	`<TD class='a'>a1</TD>${cells('b1', 'c1')}`,
	cells('a2', 'b2', 'c2'),
	cells('a3', 'b3', '&euro;'),
];
const SOURCE = post(...ROWS);
const SHEET = {
	'text/html':
		'<google-sheets-html-origin><table><tbody><tr><td style="color:red">w</td><td><b>x</b></td></tr><tr><td>y</td><td>z</td></tr></tbody></table></google-sheets-html-origin>',
	'text/plain': 'w\tx\ny\tz',
};

const command = (action) => ({ command: ['VerbatimTable', { action }] });
/** Hosts differ in how they pad an empty cell. */
const saved = async (editor) => (await editor.saved()).replace(/>(?:&nbsp;|\u00a0)</g, '><');
/** The shown text of the cells, with `/` between rows. */
const picture = (editor) =>
	editor.run((tiny) =>
		[...tiny.getBody().querySelectorAll('tr')]
			.map((row) => [...row.cells].map((cell) => cell.innerText.replace(/\s+/g, ' ').trim()).join())
			.join('/'),
	);
const marked = (editor) => editor.body.locator('td[data-mce-selected]');

async function drag(editor, from, to) {
	const { mouse } = editor.page;
	for (const [text, press] of [
		[from, 'down'],
		[to, 'up'],
	]) {
		const cell = editor.body.getByText(text, { exact: true });
		await cell.scrollIntoViewIfNeeded();
		const { x, y, height } = await cell.boundingBox();
		await mouse.move(x + 8, y + height / 2, { steps: 5 });
		await mouse[press]();
	}
}

/** Runs steps on a source, and checks that one undo takes the last of them back. */
async function edited(editor, source, steps) {
	await editor.load(source);
	await editor.perform(steps);
	const result = { stored: await saved(editor), shown: await picture(editor) };
	await editor.press('Control+z');
	expect.soft(await editor.saved(), `${JSON.stringify(steps)}, undone`).toBe(source);
	return result;
}

export const tableChecks = {
	async 'a drag selects a rectangle, which shows, is formatted, and is not stored'(editor) {
		await editor.load(SOURCE);
		await drag(editor, 'b1', 'a2');
		await expect(marked(editor)).toHaveText(['a1', 'b1', 'a2', 'b2']);
		expect(await editor.saved()).toBe(SOURCE);
		await editor.press('Control+b');
		await expect(editor.body.locator('strong')).toHaveText(['a1', 'b1', 'a2', 'b2']);
		await editor.body.getByText('End').click();
		await expect(marked(editor)).toHaveCount(0);
	},

	async 'Shift and the arrows select cells, and Delete empties just those'(editor) {
		await editor.load(SOURCE);
		await editor.perform([
			{ select: ['b1|'] },
			{ press: 'Shift+ArrowDown' },
			{ press: 'Shift+ArrowRight' },
		]);
		await expect(marked(editor)).toHaveText(['b1', 'c1', 'b2', 'c2']);
		await editor.press('Delete');
		expect(await saved(editor)).toBe(SOURCE.replace(/[bc][12]/g, ''));
		await editor.press('Control+z');
		expect(await editor.saved()).toBe(SOURCE);
	},

	async 'commands act on the whole selection, and other cells keep their bytes'(editor) {
		const [first, second, third] = ROWS;
		const empty = cells('', '', '');
		for (const [action, expected] of Object.entries({
			rowBefore: post(empty, empty, ...ROWS),
			rowAfter: post(first, second, empty, empty, third),
			columnAfter: post(...ROWS.map((row) => row + cells('', ''))),
			deleteRow: post(third),
			deleteColumn: post("<TD class='a'>a1</TD>", cells('a2'), cells('a3')),
		})) {
			const { stored } = await edited(editor, SOURCE, [
				{ select: ['b|1', 'c|2'] },
				command(action),
			]);
			expect.soft(stored, action).toBe(expected);
		}
	},

	async 'a shortcut or a button acts on just the selected cells, and typing replaces them'(editor) {
		const quoted = SOURCE.replace(/[bc][12]/g, '"$&"');
		await editor.load(quoted);
		await drag(editor, '"b1"', '"b2"');
		await editor.perform([{ press: 'Alt+d' }, { press: 'Shift+Alt+y' }]);
		expect(await picture(editor)).toBe('a1,“b1”,"c1"/a2,“b2”,"c2"/a3,b3,€');
		await editor.press('Control+z');
		expect(await editor.saved()).toBe(quoted);

		const select = { select: ['b|1', 'b|2'] };
		const styled = await edited(editor, SOURCE, [select, { command: ['VerbatimStyle', 'Good'] }]);
		expect(styled.stored).toBe(SOURCE.replace(/<td>(?=b[12])/g, '<td class="good">'));
		expect((await edited(editor, SOURCE, [select, { press: 'Shift+Alt+x' }])).stored).toBe(
			SOURCE.replace(/b[12]/g, '<code>$&</code>'),
		);
		for (const [step, text] of [
			[{ type: 'xy' }, 'xy'],
			[{ press: 'Enter' }, ''],
			[{ press: 'Control+x' }, ''],
		]) {
			expect((await edited(editor, SOURCE, [select, step])).shown).toBe(
				`a1,${text},c1/a2,,c2/a3,b3,€`,
			);
		}
	},

	async 'Up Arrow leads above a new table that starts the post'(editor) {
		await editor.load('');
		await editor.run((tiny) => tiny.focus());
		await editor.perform([
			{ command: ['VerbatimTable', { rows: 2, columns: 2, header: true }] },
			{ type: 'a' },
			{ press: 'ArrowUp' },
			{ type: 'Top' },
		]);
		expect(await editor.saved()).toMatch(/^(?:<p>)?Top(?:<\/p>)?\s*<(?:figure|table)/);
	},

	async 'cells are merged from the menu with all their text, and split again'(editor) {
		await editor.load(SOURCE);
		await drag(editor, 'b1', 'c2');
		await editor.page.getByRole('button', { name: 'Table', exact: true }).click();
		await editor.page.getByText('Merge table cells').click();
		const merged = '<td colspan="2" rowspan="2">b1|c1|b2|c2</td>';
		expect(
			(await saved(editor)).replace(/(?<=[12])(?:<br ?\/?>\n?|\n)/g, '|').replace('=1>|', '=1>\n'),
		).toBe(post(`<TD class='a'>a1</TD>${merged}`, cells('a2'), ROWS[2]));
		await editor.perform([command('split')]);
		expect(await picture(editor)).toBe('a1,b1 c1 b2 c2,/a2,,/a3,b3,€');
		await editor.perform([{ press: 'Control+z' }, { press: 'Control+z' }]);
		expect(await editor.saved()).toBe(SOURCE);
	},

	async 'a pasted grid fills cells from the caret on, and the table grows'(editor) {
		const inside = await edited(editor, SOURCE, [{ select: ['b|1'] }, { paste: SHEET }]);
		expect(inside.stored.replace(/<(\/?)b>/g, '<$1strong>')).toBe(
			SOURCE.replace('b1', 'w')
				.replace('c1', '<strong>x</strong>')
				.replace('b2', 'y')
				.replace('c2', 'z'),
		);
		for (const paste of [SHEET, { 'text/plain': 'w\tx\r\ny\tz\r\n' }]) {
			const { shown } = await edited(editor, SOURCE, [{ select: ['€|'] }, { paste }]);
			expect.soft(shown).toBe('a1,b1,c1,/a2,b2,c2,/a3,b3,w,x/,,y,z');
		}
		const list = { 'text/html': '<ol><li>w</li><li>x</li></ol>', 'text/plain': '1.\tw\n2.\tx' };
		expect((await edited(editor, SOURCE, [{ select: ['b1|'] }, { paste: list }])).shown).toBe(
			'a1,b1 w x,c1/a2,b2,c2/a3,b3,€',
		);
		const words = { 'text/plain': 'Hi' };
		expect(
			(await edited(editor, SOURCE, [{ select: ['b|1', 'b|2'] }, { paste: words }])).shown,
		).toBe('a1,Hi,c1/a2,,c2/a3,b3,€');
	},

	async 'cells are copied and cut as a grid, with their chips'(editor) {
		const icon = 'b1 <i class="icon"></i>';
		const source = SOURCE.replace('b1', icon);
		const copy = (key) => [
			{ select: ['b|1', 'b|2'] },
			{ press: key },
			{ select: ['a|2'] },
			{ press: 'Control+v' },
		];
		await editor.load(source);
		await editor.perform(copy('Control+c'));
		await expect.poll(() => saved(editor)).toBe(source.replace('a2', icon).replace('a3', 'b2'));
		await editor.load(source);
		await editor.perform(copy('Control+x'));
		await expect.poll(() => picture(editor)).toBe('a1,,c1/b1,,c2/b2,b3,€');
	},

	async 'Delete and Backspace beside a table remove nothing of it'(editor) {
		const framed = SOURCE.replace(/<table[^]*table>/, '<figure class="wp-block-table">$&</figure>');
		for (const source of [SOURCE, framed]) {
			for (const [place, press] of [
				['Top ©|', 'Delete'],
				['|End', 'Backspace'],
				['|a1', 'Backspace'],
				['€|', 'Delete'],
			]) {
				await editor.load(source);
				await editor.perform([{ select: [place] }, { press }, { press }, { press }]);
				expect.soft(await editor.saved(), `${press} at ${place}`).toBe(source);
			}
		}
	},

	async 'bare text beside a table does not reach it either'(editor) {
		const source = `<aside>Top<table>${rowsOf(ROWS)}</table>End</aside>`;
		await editor.load(source);
		await editor.perform([
			{ select: ['Top|'] },
			{ press: 'Delete' },
			{ select: ['|End'] },
			{ press: 'Backspace' },
		]);
		expect(await editor.saved()).toBe(source);
		await editor.perform([{ select: ['a|1'] }, command('delete')]);
		expect(await editor.saved()).toMatch(/^<aside>Top(?:<br>|\n)End<\/aside>$/);
	},

	async 'the arrows pass through the figure of a table, and type nothing into it'(editor) {
		const source = '<p>Top</p>\n<figure><table><tr><td>a</td></tr></table></figure>\n<p>End</p>';
		for (const [place, press, expected] of [
			['Top|', 'ArrowRight', '>!a'],
			['|a', 'ArrowLeft', 'Top!'],
			['a|', 'ArrowRight', '!End'],
			['|End', 'ArrowLeft', 'a!<'],
		]) {
			await editor.load(source);
			await editor.perform([{ select: [place] }, { press }, { type: '!' }]);
			expect.soft(await editor.saved()).toBe(source.replace(expected.replace('!', ''), expected));
		}
	},

	async 'a selection into or out of a table loses only itself'(editor) {
		for (const [select, key, expected] of [
			[
				['To|p', 'b|1'],
				'Delete',
				SOURCE.replace('p &copy;', '').replace('a1', '').replace('b1', '1'),
			],
			[
				['b|3', 'E|nd'],
				'Backspace',
				SOURCE.replace('b3', 'b').replace('&euro;', '').replace('End', 'nd'),
			],
			[['To|p', '€|'], 'Delete', '<p>To</p>\n<p>End &copy;</p>'],
		]) {
			const { stored } = await edited(editor, SOURCE, [{ select }, { press: key }]);
			expect.soft(stored.replace(/\n+/g, '\n'), String(select)).toBe(expected);
		}
		await editor.load(SOURCE);
		await editor.perform([{ select: ['|Top', 'a|1'] }, { type: 'Hi' }]);
		expect(await saved(editor)).toBe(SOURCE.replace('Top &copy;', 'Hi').replace('a1', '1'));
		await editor.load(`<table>${rowsOf(ROWS)}</table>`);
		await editor.perform([{ select: ['a|1'] }, { press: 'Control+a' }, { press: 'Delete' }]);
		expect(await editor.saved()).toBe('');
	},

	async 'Tab passes lists and code, and leaves the editor after Esc'(editor) {
		const source = post(cells('a1', '<ul><li>one</li><li>two</li></ul>', '<pre>x</pre>', 'd1'));
		const tab = { press: 'Tab' };
		await editor.load(source);
		await editor.perform([
			{ select: ['a1|'] },
			tab,
			tab,
			tab,
			{ type: '!' },
			{ press: 'Escape' },
			tab,
		]);
		expect(await editor.run((tiny) => tiny.getDoc().hasFocus())).toBe(false);
		expect(await editor.saved()).toBe(source.replace('d1', 'd1!'));
	},
};
