import { expectAccessible } from '../../support/axe';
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
	await expect(page.locator('.notice-error')).toContainText('“Via” was not changed.');
	await expect(page.getByLabel('Via', { exact: true })).toHaveValue('example');
	expect(await stored(site)).toEqual({ ...saved, paste_strictness: 'loose' });
	await expectAccessible(page, '#wpbody-content .wrap');

	await page.getByLabel('Remove the saved token').check();
	await save(page);
	expect((await stored(site)).bitly_token).toBe('');
});

test('an editor can neither see nor save the settings', async ({ page, site }) => {
	await site.logIn(page, 'editor');
	expect((await page.request.get(settingsUrl(site))).status()).toBe(403);
	const form = {
		option_page: 'verbatim-editor',
		action: 'update',
		'verbatim_editor_settings[source]': 0,
	};
	expect((await page.request.post(`${site.url}/wp-admin/options.php`, { form })).ok()).toBe(false);
	expect(await stored(site)).toBe(false);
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
