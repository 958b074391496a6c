/** What house style must do in every editor. Each check takes a driver of an editor that has `HOUSE`. */

import { expect } from '@playwright/test';

const PRICES =
	'<TABLE class=\'prices\'>\n    <tr><th>Plan &amp; price</th></tr>\n    <tr><td>&euro;5 <i class="icon"></i></td></tr>\n</TABLE>';

export const HOUSE = {
	styles: [
		{ title: 'Lead <b>', selector: 'p', classes: 'lead' },
		{ title: 'Muted', inline: 'span', classes: 'muted' },
		{ title: 'Ticks', selector: 'ul', classes: 'ticks' },
		{ title: 'Button', selector: 'a', classes: 'btn btn--main' },
		{ title: 'Round', selector: 'img', classes: ['round'] },
		{ title: 'Kicker', block: 'h3', classes: 'kicker' },
		{ title: 'Box', block: 'div', wrapper: true, classes: 'box' },
	],
	templates: [
		{ title: 'Prices', description: 'Our plans', content: PRICES },
		{ title: 'Mark', content: '<B>Acme&trade;</B>' },
	],
	styles_css: '.page .lead{font-style:italic}',
	styles_body_class: 'page',
	image_max_width: 300,
};

/** A picture of a size, with no file. */
const picture = (page, width, height) =>
	page.evaluate((size) => Object.assign(document.createElement('canvas'), size).toDataURL(), {
		width,
		height,
	});

const MENU = '.mce-menu-item:visible,.tox-collection__item';
const undo = (editor) => editor.page.keyboard.press('Control+z');
const table = (editor, action, more = {}) => editor.command('VerbatimTable', { action, ...more });
/** Hosts differ in how they pad an empty cell. */
const saved = async (editor) => (await editor.saved()).replace(/>(?:&nbsp;|\u00a0)</g, '><');

async function openMenu({ page }, name) {
	await page.getByRole('button', { name, exact: true }).click();
	return page.locator(MENU);
}

export const houseChecks = {
	async 'the menu offers what fits, drawn in its style, and toggles by keyboard'(editor) {
		const source = '<P>One &copy;</P>\n\n<ul>\n  <li>Two <a href=/a>link</a></li>\n</ul>';
		const { keyboard } = editor.page;
		await editor.load(source);
		await editor.select('li|nk');
		await expect(await openMenu(editor, 'Styles')).toHaveText([
			/Muted/,
			/Ticks/,
			/Button/,
			/Kicker/,
			/Box/,
		]);
		await editor.page.locator(MENU).getByText('Button').click();
		const styled = source.replace('href=/a', 'href=/a class="btn btn--main"');
		expect(await editor.saved()).toBe(styled);

		await editor.select('On|e');
		const items = await openMenu(editor, 'Styles');
		await expect(items.getByText('Lead <b>')).toHaveCSS('font-style', 'italic');
		await items.getByText('Lead <b>').click();
		expect(await editor.saved()).toBe(styled.replace('<P>', '<P class="lead">'));
		await editor.page.getByRole('button', { name: 'Styles', exact: true }).press('ArrowDown');
		await expect(items.first()).toHaveAttribute('aria-checked', 'true');
		await expect(items.first()).toBeFocused();
		await keyboard.press('Enter');
		expect(await editor.saved()).toBe(styled);
		await undo(editor);
		expect(await editor.saved()).toContain('<P class="lead">');
	},

	async 'styles that make an element'(editor) {
		const source = '<p>One &copy; two</p>';
		for (const [title, expected] of [
			['Muted', '<p><span class="muted">One</span> &copy; two</p>'],
			['Kicker', '<h3 class="kicker">One &copy; two</h3>'],
			['Box', /^<div class="box">\s*<p>One &copy; two<\/p>\s*<\/div>$/],
		]) {
			await editor.load(source);
			await editor.select('|One', 'One|');
			await editor.command('VerbatimStyle', title);
			expect(await editor.saved()).toMatch(expected);
			await editor.command('VerbatimStyle', title);
			expect(await editor.saved()).toBe(source);
		}
	},

	async 'paste and Clean up keep a house class where it belongs'(editor) {
		const html =
			'<div class="box x" style="color:red"><p class="lead ticks">a <span class="muted">b</span></p></div>';
		const clean =
			/<div class="box">\s*<p class="lead">a <span class="muted">b<\/span><\/p>\s*<\/div>/;
		await editor.load('');
		await editor.paste({ 'text/html': html });
		expect(await editor.saved()).toMatch(clean);
		await editor.load(html);
		await editor.command('VerbatimCleanUp');
		expect(await editor.saved()).toMatch(clean);
	},

	async 'a template is previewed, stored as it was written, and undone in one step'(editor) {
		const source = '<p>One &copy;</p>\n\n<p>Two</p>';
		await editor.load(source);
		await editor.select('©|');
		await editor.page.getByRole('button', { name: 'Insert template' }).click();
		const dialog = editor.page.getByRole('dialog');
		await expect(dialog).toContainText('Our plans');
		await expect(dialog.frameLocator('iframe').locator('th')).toHaveText('Plan & price');
		await dialog.getByRole('button', { name: 'OK' }).click();
		expect(await editor.saved()).toMatch(
			new RegExp(`^<p>One &copy;</p>\\s+${PRICES}\\s+<p>Two</p>$`),
		);
		await editor.perform([{ select: ['Plan|'] }, { type: 's' }]);
		expect(await editor.saved()).toContain(PRICES.replace('Plan', 'Plans'));
		await undo(editor);
		await undo(editor);
		expect(await editor.saved()).toBe(source);

		await editor.select('T|wo');
		await editor.command('VerbatimTemplate', 'Mark');
		expect(await editor.saved()).toBe(source.replace('Two', 'T<B>Acme&trade;</B>wo'));
	},

	async 'a table is made from the menu, and filled by Tab'(editor) {
		await editor.load('<p>Top</p>');
		await editor.select('Top|');
		await (await openMenu(editor, 'Table')).getByText('Insert table').click();
		await editor.page.getByLabel('Rows').fill('2');
		await editor.page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
		await editor.perform([...'abcde'].flatMap((type) => [{ type }, { press: 'Tab' }]));
		await editor.perform([
			{ press: 'Shift+Tab' },
			{ type: '!' },
			{ press: 'ArrowDown' },
			{ type: 'End' },
		]);
		expect((await saved(editor)).replace(/\s|<\/?(?:p|figure[^>]*)>/g, '')).toBe(
			'Top<table><thead><tr><thscope="col">a</th><thscope="col">b</th></tr></thead><tbody><tr><td>c</td><td>d</td></tr><tr><td>e!</td><td></td></tr></tbody></table>End',
		);
	},

	async 'every other cell keeps its bytes'(editor) {
		const rows = ["<TD class='a'>A &copy;</TD><td>B</td>", '<td colspan=2>C</td>'];
		const of = (...all) =>
			`<p>Top</p>\n<table border=1>\n${all.map((row) => `    <tr>${row}</tr>\n`).join('')}</table>`;
		for (const [action, expected] of Object.entries({
			rowBefore: of('<td></td><td></td>', ...rows),
			rowAfter: of(rows[0], '<td></td><td></td>', rows[1]),
			columnBefore: of(...rows.map((row) => `<td></td>${row}`)),
			columnAfter: of(rows[0].replace('<td>', '<td></td><td>'), '<td colspan="3">C</td>'),
			deleteRow: of(rows[1]),
			deleteColumn: of('<td>B</td>', '<td>C</td>'),
			header: of('<th class=\'a\' scope="col">A &copy;</th><th scope="col">B</th>', rows[1]),
			delete: '<p>Top</p>',
		})) {
			await editor.load(of(...rows));
			await editor.select('A| ©');
			await table(editor, action);
			expect.soft(await saved(editor), action).toBe(expected);
			await undo(editor);
			expect.soft(await editor.saved(), `${action}, undone`).toBe(of(...rows));
		}
	},

	async 'a new row beside a span leaves the lines of the others alone'(editor) {
		const of = (span, added) =>
			`<table>\n  <tr><td rowspan="${span}">A</td><td>B</td></tr>\n${added}  <!-- c -->\n  <tr><td>C</td></tr>\n</table>`;
		await editor.load(of(2, ''));
		await editor.select('B|');
		await table(editor, 'rowAfter');
		expect(await saved(editor)).toBe(of(3, '  <tr><td></td></tr>\n'));
	},

	async 'an inline style comes off at a caret'(editor) {
		await editor.load('<p>One <span class="muted">two three</span><br>four</p>');
		await editor.perform([
			{ select: ['tw|o'] },
			{ command: ['VerbatimStyle', 'Muted'] },
			{ type: '!' },
		]);
		expect(await editor.saved()).toBe('<p>One tw!o three<br>four</p>');
	},

	async 'a new image fits, and an old one stays'(editor) {
		const [wide, small] = [
			await picture(editor.page, 900, 600),
			await picture(editor.page, 100, 50),
		];
		const old = '<p><img src="/old.png" alt="Old" width=2000 height=10> Top</p>';
		const size = () =>
			editor.body
				.locator('img')
				.last()
				.evaluate((one) => `${one.getAttribute('width')}×${one.getAttribute('height')}`);
		for (const [attributes, expected] of [
			[`src="${wide}"`, '300×200'],
			[`src="${wide}" style="width:150px;height:150px"`, '150×100'],
			[`src="${small}" width="200" height="100"`, '100×50'],
			[`src="${small}"`, 'null×null'],
		]) {
			await editor.load(old);
			await editor.select('Top|');
			await editor.command('mceInsertContent', `<img alt="New" ${attributes}>`);
			await editor.body
				.locator('img')
				.last()
				.evaluate((one) => one.decode());
			await expect.poll(size).toBe(expected);
			expect(await editor.saved()).toContain(old.slice(0, -'</p>'.length));
			await undo(editor);
			expect(await editor.saved()).toBe(old);
		}
	},

	async 'an undescribed image is marked in the editor only'(editor) {
		const source =
			'<p><img src="/a.png" width=200 height=99><img src="/b.png" alt="IMG_0042" width=200 height=99></p>';
		const badges = editor.body.locator('..').locator('.verbatim-describe');
		await editor.load(source);
		await expect(badges).toHaveCount(2);
		expect(await editor.saved()).toBe(source);
		await badges.first().click();
		await editor.page.getByRole('button', { name: 'It is decorative' }).click();
		await expect(badges).toHaveCount(1);
		await badges.click();
		await editor.page.getByRole('dialog').getByRole('textbox').fill('A "pier"');
		await editor.page.keyboard.press('Enter');
		await expect(badges).toHaveCount(0);
		const result = await editor.saved();
		expect(result).toMatch(/height=99 (?:alt="" role="presentation"|role="presentation" alt="")>/);
		expect(result).toContain('alt="A &quot;pier&quot;" width=200');
	},
};
