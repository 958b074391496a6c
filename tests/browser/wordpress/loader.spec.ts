import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { example } from '../../support/examples';
import { bundleRequests, PLUGINS, recordRequests } from '../../support/installs';
import { expect, test } from '../../support/wordpress';

test('many editors cost one request, and none goes outside', async ({ post, page, site }) => {
	site.addPlugin(`
		add_action('edit_form_after_title', function () {
			wp_editor('', 'teeny', ['teeny' => true]);
			wp_enqueue_editor();
			echo '<textarea id="scripted"></textarea>';
		});
		add_action('edit_form_after_editor', fn () => wp_editor('', 'second'));`);
	const urls = recordRequests(page);
	await post.open('Text');
	await page.evaluate(() => window.wp.editor.initialize('scripted', { tinymce: true }));

	for (const id of ['teeny', 'content', 'second', 'scripted']) {
		await page.waitForFunction((name) => window.tinymce.get(name)?.initialized, id);
		const plugins = await page.evaluate(
			(name) => Object.keys(window.tinymce.get(name).plugins),
			id,
		);
		expect(plugins, id).toEqual(expect.arrayContaining(PLUGINS));
	}
	expect(urls.filter((url) => url.includes('verbatim'))).toEqual([
		expect.stringMatching(/\/dist\/verbatim-editor\.js\?ver=\d+-\d+$/),
	]);
	expect(urls.filter((url) => url.startsWith('http') && !url.startsWith(site.url))).toEqual([]);
});

test('screens with no editor load nothing, unless a theme asks', async ({ page, site }) => {
	const html = async (path) => (await page.request.get(`${site.url}/${path}`)).text();
	const ours = /plugins\/verbatim-editor\/|verbatimEditorConfig/;
	for (const path of ['wp-admin/index.php', 'wp-admin/edit.php', 'wp-admin/edit-comments.php']) {
		const screen = await html(path);
		expect(screen, path).toContain('id="adminmenu"');
		expect(screen, path).not.toMatch(ours);
	}
	expect(await html('?s=nothing')).not.toMatch(ours);

	site.addPlugin(example('docs/themes.md', 'Load the bundle on any page'));
	const urls = recordRequests(page);
	await page.goto(`${site.url}/?s=nothing`);
	expect(bundleRequests(urls)).toHaveLength(1);
	expect(await page.evaluate(() => window.verbatimEditorConfig[''].plugins)).toEqual(PLUGINS);
});

test('a missing bundle gives a notice and a working editor', async ({ post, page, site }) => {
	const bundle = join(site.folder, 'wp-content/plugins/verbatim-editor/dist/verbatim-editor.js');
	renameSync(bundle, `${bundle}.away`);
	try {
		const urls = recordRequests(page);
		await post.open('Text');
		await expect(page.getByText('dist/verbatim-editor.js is missing')).toBeVisible();
		await post.perform([{ select: ['Text|'] }, { type: 's' }]);
		expect(await post.saved()).toBe('Texts');
		expect(bundleRequests(urls)).toEqual([]);
	} finally {
		renameSync(`${bundle}.away`, bundle);
	}
});
