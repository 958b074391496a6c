import { editClassicBlock, openBlockEditor } from '../../../scripts/lib/block-editor';
import { expectAccessible } from '../../support/axe';
import { EditorDriver } from '../../support/editor';
import { example } from '../../support/examples';
import { PLUGINS } from '../../support/installs';
import { expect, test } from '../../support/wordpress';

const TOKEN = '0123456789abcdef0123456789abcdef01234567';
const settingsUrl = (site) => `${site.url}/wp-admin/options-general.php?page=verbatim-editor`;
const stored = (site) => site.php(`return get_option('verbatim_editor_settings');`);
const defaults = (site) => site.php(`return VerbatimEditor\\Settings::defaults();`);
const save = (page) =>
	Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Save' }).click()]);

test('an admin changes settings, and a bad value leaves the old one', async ({ page, site }) => {
	await page.goto(`${site.url}/wp-admin/plugins.php`);
	await page.locator('tr[data-plugin^=verbatim]').getByRole('link', { name: 'Settings' }).click();

	await page.getByLabel('turns a quote into a link').uncheck();
	await page.getByLabel('Inline code markup').selectOption('<tt>');
	await page.getByLabel('Typography language').selectOption('Deutsch');
	await page.getByLabel('Via', { exact: true }).fill(' @example ');
	await page.getByLabel('Hashtags').fill('#one, два three');
	await page.getByLabel('Bitly token').fill(TOKEN);
	await save(page);
	await expect(page.getByText('Settings saved.')).toBeVisible();
	const saved = {
		...(await defaults(site)),
		tweet: false,
		tt_markup: 'tt',
		typograf_locale: 'de',
		tweet_via: 'example',
		tweet_hashtags: 'one,два,three',
		bitly_token: TOKEN,
	};
	expect(await stored(site)).toEqual(saved);
	expect(await page.content()).not.toContain(TOKEN);

	await page.getByLabel('Via', { exact: true }).fill('<b>two words</b>');
	await page.getByLabel('Paste strictness').selectOption('loose');
	await save(page);
	await expect(page.locator('.notice-error')).toContainText('Not used: “<b>two words</b>”.');
	await expect(page.getByLabel('Via', { exact: true })).toHaveValue('<b>two words</b>');
	expect(await stored(site)).toEqual({
		...saved,
		paste_strictness: 'loose',
		tweet_via_draft: '<b>two words</b>',
	});
	await expectAccessible(page, '#wpbody-content .wrap');

	await page.getByLabel('Remove the saved token').check();
	await save(page);
	expect((await stored(site)).bitly_token).toBe('');
});

test('a bad item stays in its field, named, until it is corrected', async ({ page, site }) => {
	const typed = 'one, "><i>&amp; two';
	const hashtags = page.getByLabel('Hashtags');
	await page.goto(settingsUrl(site));
	await hashtags.fill(typed);
	await page.getByLabel('More shortcodes').fill('cpp, a/b');
	await page.getByLabel('Widest image').fill('50%');
	await page.getByLabel('Name', { exact: true }).first().fill('Lead');
	await page.getByLabel('Element', { exact: true }).fill('p');
	await page.getByLabel('Class', { exact: true }).fill('lead');
	await page.getByRole('textbox', { name: 'CSS' }).fill('color: navy;\npadding 1em');
	await save(page);
	await expect(page.locator('.notice-error')).toHaveCount(4);
	await expect(page.getByText('Everything else was saved.')).toBeVisible();
	expect(await site.php(`return VerbatimEditor\\Config::forEditor('');`)).toMatchObject({
		tweet_hashtags: 'one,two',
		styles_theme_css: expect.arrayContaining([expect.stringMatching(/p\.lead\{color: navy\}$/)]),
	});

	await page.goto(settingsUrl(site));
	await expect(page.getByText('Everything else was saved.')).toHaveCount(0);
	await expect(hashtags).toHaveValue(typed);
	await expect(hashtags).toHaveAccessibleDescription(/^Not used: “"><i>&amp;”. In use: “one,two”/);
	await expect(page.getByLabel('Widest image')).toHaveValue('50%');
	await hashtags.fill('one three');
	await save(page);
	await expect(hashtags).toHaveValue('one,three');
	expect(await stored(site)).not.toHaveProperty('tweet_hashtags_draft');
});

test('the browser holds back a mistyped token, which no page may print', async ({ page, site }) => {
	const token = page.getByLabel('Bitly token');
	await page.goto(settingsUrl(site));
	await token.fill(`Bearer ${TOKEN}`);
	await page.getByRole('button', { name: 'Save' }).click();
	await expect(token).toBeFocused();
	await expect(token).toHaveValue(`Bearer ${TOKEN}`);
	await token.fill(` ${TOKEN}-_.~+/= `);
	await save(page);
	expect((await stored(site)).bitly_token).toBe(`${TOKEN}-_.~+/=`);
});

const group = (within, name) => within.getByRole('group', { name, exact: true });

/** The option as release 0.3.0 stored it, with nothing at its default. */
const VERSION_1 = {
	version: 1,
	classic_editor: 'without_blocks',
	...Object.fromEntries(PLUGINS.map((name) => [name.replace('verbatim_', ''), false])),
	convert: false,
	tt_markup: 'span',
	shortcodes_in_code: false,
	literal_shortcodes: 'cpp,shell',
	old_code: false,
	highlight: true,
	paste_strictness: 'strict',
	typograf_locale: 'de',
	typograf_entities: true,
	house_styles: [
		{ title: 'Q&amp;A "<b>', element: 'ul, ol', class: 'md:wide ticks' },
		{ title: 'Note', element: 'aside', class: 'note' },
	],
	house_templates: [{ title: 'Hi', description: '', content: '<p>&copy; Hi</p>\n<hr>' }],
	image_max_width: '640',
	tweet_network: 'bluesky',
	tweet_via: 'a.bsky.social',
	tweet_hashtags: 'one,two',
	tweet_link: false,
	tweet_style: false,
	bitly_token: TOKEN,
};

test('settings of version 1 open whole, each under its switch, and are saved as they were', async ({
	page,
	site,
}) => {
	await site.configure(VERSION_1);
	await page.goto(settingsUrl(site));
	await expect(page.locator('.wrap form p').first()).toContainText('Verbatim Editor keeps');
	const pasting = group(page, 'Pasting').locator('input:visible, select');
	await expect(pasting.first()).not.toBeChecked();
	await expect(pasting.last()).toHaveValue('strict');
	await expect(group(page, 'Images').getByLabel('Widest image')).toHaveValue('640');
	await save(page);
	await expect(page.getByText('Settings saved.')).toBeVisible();
	expect(await stored(site)).toEqual({ ...(await defaults(site)), ...VERSION_1 });
});

test('rows are added and removed by keyboard, and a mistyped one keeps its text', async ({
	page,
	site,
}) => {
	await page.goto(settingsUrl(site));
	const list = group(page, 'Styles');
	for (const cells of [
		['Gone', 'p', 'gone'],
		['Lead', 'p.lead', 'lead', 'a { color: red'],
	]) {
		await list.getByRole('button', { name: 'Add a style' }).press('Enter');
		for (const text of cells) {
			await page.keyboard.insertText(text);
			await page.keyboard.press('Tab');
		}
	}
	await list.getByRole('button', { name: 'Remove' }).nth(1).press('Space');
	await expect(page.locator(':focus')).toHaveValue('Lead');
	await save(page);

	await expect(page.locator('.notice-error')).toHaveText(/Check the style “Lead”/);
	const row = group(list, 'Lead');
	const cell = (name) => row.getByRole('textbox', { name });
	await expect(cell('Element')).toHaveValue('p.lead');
	await expect(cell('Element')).toHaveAccessibleDescription(/plain name such as p/);
	await expect(cell('CSS')).toHaveValue('a { color: red');
	await expect(cell('CSS')).toHaveAccessibleDescription(/Line 1/);
	await expect(list.getByRole('group')).toHaveCount(2);
	await expectAccessible(page, '#wpbody-content .wrap');

	await row.getByRole('button', { name: 'Remove' }).click();
	await list.getByRole('button', { name: 'Remove' }).click();
	await expect(list.getByRole('button', { name: 'Add a style' })).toBeFocused();
	await save(page);
	expect((await stored(site)).house_styles).toEqual([]);
});

test('without the script, the last row adds an entry and an emptied row goes', async ({
	page,
	site,
}) => {
	await site.configure({ house_templates: [{ title: 'Old', description: '', content: '' }] });
	await page.route('**/dist/settings.js*', (route) => route.abort());
	await page.goto(settingsUrl(site));
	const list = group(page, 'Templates');
	await expect(list.getByText('Save to get another row')).toBeVisible();
	await expect(list.getByRole('button')).toHaveCount(0);
	await group(list, 'Old').getByLabel('Name').clear();
	await group(list, 'New template').getByLabel('Name').fill('New');
	await save(page);
	expect((await stored(site)).house_templates).toEqual([
		{ title: 'New', description: '', content: '' },
	]);
});

test('a style’s CSS shows in both editors and on the page', async ({ post, page, site }) => {
	await page.goto(settingsUrl(site));
	const css = 'padding: 20px;\nbackground: #fec;\nb { letter-spacing: 3px }';
	for (const [name, text] of Object.entries({
		Name: 'Note',
		Element: 'aside',
		Class: 'note',
		CSS: css,
	})) {
		await group(page, 'New style').getByLabel(name).fill(text);
	}
	await save(page);
	const expectLook = async (within) => {
		await expect(within.locator('aside.note')).toHaveCSS('padding-top', '20px');
		await expect(within.locator('aside.note b')).toHaveCSS('letter-spacing', '3px');
	};

	await post.open('Before\n\n<aside class="note"><b>Mind</b> the gap</aside>');
	await expectLook(post.body);
	await page.goto(await site.permalink(post.postId));
	await expectLook(page);
	const widthOf = async (selector) => (await page.locator(selector).boundingBox()).width;
	expect(await widthOf('aside.note')).toBe(await widthOf('p:text-is("Before")'));

	await openBlockEditor(page, site, post.postId);
	await expectLook(page.frameLocator('[name=editor-canvas]'));
	await editClassicBlock(page, (id) => expectLook(new EditorDriver(page, id).body));
});

test('an editor can neither see nor save the settings', async ({ page, site }) => {
	const before = await stored(site);
	await site.logIn(page, 'editor');
	expect((await page.request.get(settingsUrl(site))).status()).toBe(403);
	const form = {
		option_page: 'verbatim-editor',
		action: 'update',
		'verbatim_editor_settings[source]': 0,
	};
	expect((await page.request.post(`${site.url}/wp-admin/options.php`, { form })).ok()).toBe(false);
	expect(await stored(site)).toEqual(before);
});

test('settings and the config filter reach each editor', async ({ post, page, site }) => {
	await site.configure({ typograf: false, bitly_token: TOKEN });
	site.addPlugin(`${example('docs/settings.md', 'Configure one editor')}
		add_action('edit_form_after_editor', fn () => wp_editor('', 'other'));`);
	await post.open('Text', { post_type: 'page' });
	await page.waitForFunction(() => window.tinymce.get('other')?.initialized);

	const seen = await page.evaluate(
		(names) =>
			['content', 'other'].map((id) => ({
				off: names.filter((name) => !window.tinymce.get(id).plugins[name]),
				markup: window.verbatimEditorConfig[id].tt_markup,
			})),
		PLUGINS,
	);
	expect(seen).toEqual([
		{ off: ['verbatim_typograf', 'verbatim_tweet'], markup: 'tt' },
		{ off: ['verbatim_typograf'], markup: 'code' },
	]);
	expect(await page.content()).not.toContain(TOKEN);
});
