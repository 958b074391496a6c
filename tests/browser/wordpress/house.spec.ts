import { editClassicBlock, openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { boxChecks, BOXES } from '../../support/box-suite';
import { EditorDriver } from '../../support/editor';
import { HOUSE, houseChecks } from '../../support/house-suite';
import { tableChecks } from '../../support/table-suite';
import { expect, test } from '../../support/wordpress';

const showSecondRow = (page) =>
	page.getByRole('button', { name: /Toolbar Toggle|Extended Toolbar/ }).click();
const configOf = (page) => page.evaluate(() => window.verbatimEditorConfig.content);

test('house style in the classic editor', async ({ post, page, site }) => {
	site.overrideConfig(HOUSE);
	await post.open('');
	await showSecondRow(page);
	const tops = await page
		.locator('.mce-toolbar-grp .mce-toolbar')
		.first()
		.locator('.mce-btn:visible')
		.evaluateAll((all) => all.map((one) => one.offsetTop));
	expect(Math.max(...tops) - Math.min(...tops), 'the first row is one line').toBeLessThan(10);
	for (const [name, check] of Object.entries(houseChecks)) {
		await test.step(name, () => check(post));
	}
});

for (const [topic, checks] of Object.entries({ tables: tableChecks, boxes: boxChecks })) {
	test(`${topic} in the classic editor`, async ({ post, page, site }) => {
		site.overrideConfig(BOXES);
		await post.open('');
		await showSecondRow(page);
		for (const [name, check] of Object.entries(checks)) {
			await test.step(name, () => check(post));
		}
	});
}

test('a table that is made or pasted looks like the Table block, and an old one as before', async ({
	post,
	page,
	site,
}) => {
	const old = '<table><tr><td>Old</td></tr></table>';
	await post.open(`${old}\nOne\n\nTwo`);
	await post.perform([
		{ select: ['One|'] },
		{ command: ['VerbatimTable', { rows: 1, columns: 2 }] },
		{ type: 'Made' },
		{ select: ['Two|'] },
		{ paste: { 'text/html': '<table><tr><td>Pasted</td><td>too</td></tr></table>' } },
		{ command: ['VerbatimCleanUp'] },
	]);
	expect(await post.update()).toContain(old);
	await page.goto(await site.permalink(post.postId));
	const cell = (name) => page.getByRole('cell', { name });
	await expect(cell('Made')).toHaveCSS('border-left-width', '1px');
	await expect(cell('Pasted')).toHaveCSS('border-left-width', '1px');
	await expect(cell('Old')).toHaveCSS('border-left-width', '0px');
});

test('readers get each paragraph of a box as one', async ({ post, site }) => {
	site.overrideConfig({
		styles: [{ title: 'Tip', block: 'aside', wrapper: true, classes: 'tip' }],
	});
	await post.open('One');
	await post.perform([
		{ select: ['One|'] },
		{ command: ['VerbatimStyle', 'Tip'] },
		{ press: 'Enter' },
		{ type: 'Two' },
	]);
	await post.update();
	expect(await post.published()).toMatch(
		/<aside class="tip">\s*<p>One<\/p>\s*<p>Two<\/p>\s*<\/aside>/,
	);
});

test('an image that is dragged larger stops at the limit, and its caption with it', async ({
	post,
	page,
	site,
}) => {
	site.overrideConfig(HOUSE);
	await post.open(
		'[caption align="alignnone" width="200"]<img src="/none.png" alt="A" width="200" height="100" /> Pier[/caption]',
	);
	await post.body.locator('img').click();
	const { x, y } = await post.body.locator('#mceResizeHandlese').boundingBox();
	await page.mouse.move(x + 3, y + 3);
	await page.mouse.down();
	await page.mouse.move(x + 300, y + 150, { steps: 4 });
	await page.mouse.up();
	expect(await post.saved()).toMatch(/width="300"\]<img [^>]*width="300" height="150"/);
});

for (const plugin of [
	'',
	`add_action('add_meta_boxes', fn () => add_meta_box('box', 'Box', '__return_null', null, 'side'));`,
]) {
	test(`the Classic block${plugin && ' beside a meta box'} looks like the page, and takes a template`, async ({
		page,
		site,
	}) => {
		site.addPlugin(plugin);
		site.overrideConfig({ ...HOUSE, styles_css: `${HOUSE.styles_css} a{font-style:italic}` });
		await openBlockEditor(page, site, await site.createPost('One &copy;\n\nTwo'));
		await editClassicBlock(page, async (id) => {
			const editor = new EditorDriver(page, id);
			await editor.perform([{ select: ['On|e'] }, { command: ['VerbatimStyle', 'Lead <b>'] }]);
			await expect
				.poll(() =>
					editor.run(({ dom }) => dom.getStyle(dom.select('.lead')[0], 'font-style', true)),
				)
				.toBe('italic');
			await editor.perform([{ select: ['Two|'] }, { command: ['VerbatimTemplate', 'Prices'] }]);
		});
		await expect(page.locator('#adminmenu a').first()).toHaveCSS('font-style', 'normal');
		expect(await savePost(page, site)).toMatch(
			new RegExp(`^<p class="lead">One &copy;</p>\\s+Two\\s+${HOUSE.templates[0].content}$`),
		);
	});
}

test('an admin declares styles and templates on the settings page', async ({
	post,
	page,
	site,
}) => {
	await site.configure({ version: 1, tt_markup: 'tt' });
	await page.goto(`${site.url}/wp-admin/options-general.php?page=verbatim-editor`);
	const fill = async (list, row, values) => {
		for (const [column, value] of Object.entries(values)) {
			await page.fill(`[name="verbatim_editor_settings[house_${list}][${row}][${column}]"]`, value);
		}
	};
	await fill('styles', 0, { title: 'Note "<b>', element: 'span', class: '.note' });
	await page.getByRole('button', { name: 'Add a style' }).click();
	await fill('styles', 1, { title: 'Half done', element: 'p' });
	await fill('templates', 0, {
		title: 'Hi',
		content: '<p>&copy; Hi<script>x()</script></p>\n<hr>',
	});
	await page.getByLabel('Widest image').fill('500');
	await page.click('#submit');
	await expect(page.locator('.notice-error')).toContainText('“Half done”');
	await expect(page.locator('.notice-warning')).toContainText(/“Hi”.*<script>/);
	await expect(page.locator('[name$="[0][content]"]')).toHaveValue(/<script>/);
	await expect(page.getByRole('group', { name: 'Styles' }).getByLabel('Name').first()).toHaveValue(
		'Note "<b>',
	);

	await post.open('');
	const config = await configOf(page);
	expect(config.styles[0]).toEqual({ title: 'Note "<b>', inline: 'span', classes: 'note' });
	expect(JSON.stringify(config.templates)).not.toContain('<script');
	expect(config).toMatchObject({
		image_max_width: 500,
		tt_markup: 'tt',
		templates: [{ content: '<p>&copy; Hix()</p>\n<hr>' }],
	});
});

test('the theme’s block styles are offered where they work, and reach the page', async ({
	post,
	page,
	site,
}) => {
	site.addPlugin(`add_action('init', function () {
		$GLOBALS['content_width'] = 555;
		register_block_style('core/quote', ['name' => 'loud', 'label' => 'Loud', 'inline_style' => '.wp-block-quote.is-style-loud{letter-spacing:3px}']);
		register_block_style('core/table', ['name' => 'wide', 'label' => 'Wide', 'inline_style' => '.is-style-wide table{width:100%}']);
		register_block_style('core/paragraph', ['name' => 'data', 'label' => 'Data', 'style_data' => ['color' => ['text' => 'red']]]);
	});`);
	await post.open('<blockquote>Words</blockquote>');
	const { styles, image_max_width: width } = await configOf(page);
	expect(width).toBe(555);
	expect(styles.map(({ title }) => title).filter((title) => /Loud|Wide|Data/.test(title))).toEqual([
		'Loud',
	]);
	await post.perform([{ select: ['Wo|rds'] }, { command: ['VerbatimStyle', 'Loud'] }]);
	await expect(post.body.locator('blockquote')).toHaveCSS('letter-spacing', '3px');
	expect(await post.update()).toBe(
		'<blockquote class="wp-block-quote is-style-loud">Words</blockquote>',
	);
	await page.goto(await site.permalink(post.postId));
	await expect(page.locator('main blockquote')).toHaveCSS('letter-spacing', '3px');
});
