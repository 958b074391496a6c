import { editClassicBlock, openBlockEditor } from '../../../scripts/lib/block-editor';
import { typograf } from '../../../src/core/typograf/api';
import { EditorDriver } from '../../support/editor';
import { example } from '../../support/examples';
import { expect, test } from '../../support/wordpress';

const COMMAND = 'VerbatimTypograf';
const FILLER = 'Filler.\n\n'.repeat(80);
const scrollY = (page) => page.evaluate(() => window.scrollY);

/** The controls above the text that a notice lies on. */
const coveredBy = (notice) =>
	notice.evaluate((element) => {
		const one = element.getBoundingClientRect();
		const controls = '#title,#wp-content-editor-tools,.mce-top-part .mce-btn,#ed_toolbar';
		return [...document.querySelectorAll(controls)]
			.filter((control) => {
				const { top, bottom, height } = control.getBoundingClientRect();
				return height && top < one.bottom && one.top < bottom;
			})
			.map(({ id }) => id);
	});

test('typography in the Visual tab is one step, and keeps the place', async ({ post, page }) => {
	const source = `"Top"\n\n${FILLER}Well... "<b>it's</b>" <tt>"x"</tt> &#8220;old&#8221;`;
	await post.open(source);
	await post.body.getByText('Well').scrollIntoViewIfNeeded();
	await post.select('Well...|');
	await page.keyboard.type('?');
	const scrolled = await scrollY(page);
	expect(scrolled).toBeGreaterThan(0);

	await page.keyboard.press('Shift+Alt+y');
	const result = `“Top”\n\n${FILLER}Well…? “<b>it’s</b>” <tt>"x"</tt> &#8220;old&#8221;`;
	expect(await post.run((editor) => editor.getWin().CSS.highlights.size)).toBe(1);
	expect(await post.saved()).toBe(result);
	await expect(page.locator('.mce-notification')).toContainText('6 changes');
	await expect(page.locator('.mce-notification')).toBeInViewport();
	expect(await coveredBy(page.locator('.mce-notification'))).toEqual([]);
	await expect(page.locator('.verbatim-announcer')).toHaveText('Typography: 6 changes.');
	expect(await scrollY(page)).toBe(scrolled);
	await expect.poll(() => post.run((editor) => editor.getWin().CSS.highlights.size)).toBe(0);

	await page.keyboard.press('ControlOrMeta+z');
	expect(await post.saved()).toBe(source.replace('...', '...?'));
	await page.getByRole('button', { name: 'Fix typography' }).click();
	await page.keyboard.press('Shift+Alt+y');
	await expect(page.locator('.verbatim-announcer')).toContainText('nothing was changed');
	await page.keyboard.type('!');
	// The pinned sidebar can hold Update out of reach.
	await page.evaluate(() => window.scrollTo(0, 0));
	await expect(page.locator('#publish')).toBeInViewport();
	expect(await post.update()).toBe(result.replace('?', '?!'));
});

test('typography in the Text tab is one step, and keeps the place', async ({ post, page }) => {
	const source = `"Top"\n\n${FILLER}Well... "<b title='a - b'>it's</b>" \`"x"\``;
	await post.open(source);
	await post.showText();
	const select = (start, end = start) =>
		post.textarea.evaluate((field, range) => field.setSelectionRange(...range), [start, end]);
	const button = page.locator('#qt_content_verbatim_typograf');

	await select(source.indexOf(' "<b'));
	await page.evaluate(() => window.scrollTo(0, 2000));
	// WordPress pins the toolbar a moment after the scroll.
	await expect(button).toBeInViewport();
	const scrolled = await scrollY(page);
	await button.click();
	await expect(page.locator('.verbatim-typograf-highlight span')).toHaveText([...'“”…“’”']);
	await expect(page.locator('.verbatim-typograf-notice')).toHaveText('Typography: 6 changes.');
	await expect(page.locator('.verbatim-typograf-notice')).toBeInViewport();
	expect(await coveredBy(page.locator('.verbatim-typograf-notice'))).toEqual([]);
	await expect(post.textarea).toHaveValue(typograf(source));
	expect(await scrollY(page)).toBe(scrolled);
	expect(await post.textarea.evaluate((field) => field.selectionStart)).toBe(
		typograf(source).indexOf(' “<b'),
	);

	await page.keyboard.press('ControlOrMeta+z');
	await expect(post.textarea).toHaveValue(source);
	await select(0, 5);
	await page.keyboard.press('Shift+Alt+y');
	await expect(post.textarea).toHaveValue(source.replace('"Top"', '“Top”'));
});

test('a notice shows over the Classic block’s dialog, clear of its buttons', async ({
	page,
	site,
}) => {
	await openBlockEditor(page, site, await site.createPost('<p lang="ja">"One"</p>'));
	await editClassicBlock(page, async (id) => {
		const editor = new EditorDriver(page, id);
		await editor.select('One|');
		await editor.command(COMMAND);
		await page.keyboard.type('s');
		expect(await editor.shown()).toBe('"Ones"');
		await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click({ trial: true });
		await page.locator('.mce-notification .mce-close').click();
		await expect(page.locator('.mce-notification')).toHaveCount(0);
	});
});

test('the setting outranks the site, and a site switches rules', async ({ post, site }) => {
	await site.configure({ typograf_locale: 'de_DE_formal', typograf_entities: true });
	site.addPlugin(example('docs/typograf.md', 'Switching rules'));
	await post.open('"Zu 1/2" “alt” [x a="“"] <span lang="ru">"да"</span>');
	await post.command(COMMAND);
	expect(await post.update()).toBe(
		'&bdquo;Zu &frac12;&ldquo; “alt” [x a="“"] <span lang="ru">&laquo;да&raquo;</span>',
	);
});

test("without verbatim_source, code is kept, in the site's locale", async ({
	post,
	site,
	page,
}) => {
	await site.configure({ source: false, guard: false });
	site.addPlugin(`add_filter('locale', fn () => 'ru_RU');`);
	const code = '\n\n```\n"a" - b...\n\n"c"\n```\n\n[code]\n"d"\n\n"e"\n[/code] `"f"`';
	await post.open(`"Да"${code}`);
	await post.command(COMMAND, { locale: '<b>tlh' });
	await expect(page.locator('.mce-notification')).toContainText('<b>tlh');
	expect(await post.saved()).toBe(`"Да"${code}`);
	await post.command(COMMAND);
	expect(await post.saved()).toBe(`«Да»${code}`);
});
