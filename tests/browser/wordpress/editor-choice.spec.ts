import { expect, test } from '../../support/wordpress';

/** Takes back the sandbox's preference for the classic editor. */
const AS_BY_DEFAULT = `add_action('init', fn () => $_GET['block-editor'] = '1');`;
const BLOCKS = '<!-- wp:archives /-->';

async function editorsOf(page, site, ids) {
	const screens = [...ids.map((id) => `post.php?post=${id}&action=edit`), 'post-new.php'];
	const editors = [];
	for (const screen of screens) {
		const html = await (await page.request.get(`${site.url}/wp-admin/${screen}`)).text();
		editors.push(html.includes('id="wp-content-wrap"') ? 'classic' : 'block');
	}
	return editors.join(' ');
}

test('one setting picks what opens in the classic editor', async ({ page, site }) => {
	site.addPlugin(AS_BY_DEFAULT);
	const ids = [await site.createPost('Old'), await site.createPost(BLOCKS)];
	expect(await editorsOf(page, site, ids)).toBe('block block block');
	await site.configure({ classic_editor: 'without_blocks' });
	expect(await editorsOf(page, site, ids)).toBe('classic block block');
	await site.configure({ classic_editor: 'everything' });
	expect(await editorsOf(page, site, ids)).toBe('classic classic classic');

	site.addPlugin(`${AS_BY_DEFAULT} class Classic_Editor {}`);
	expect(await editorsOf(page, site, ids)).toBe('block block block');
	await page.goto(`${site.url}/wp-admin/edit.php`);
	await expect(page.getByText('Edit in classic editor')).toHaveCount(0);
});

test('the list of posts opens one in the classic editor, which it stays in', async ({
	post,
	page,
	site,
}) => {
	site.addPlugin(AS_BY_DEFAULT);
	post.postId = await site.createPost('Opening &copy;');
	await page.goto(`${site.url}/wp-admin/edit.php?orderby=ID&order=desc`);
	const row = page.locator(`#post-${post.postId}`);
	await row.hover();
	await row.getByRole('link', { name: 'Edit in classic editor' }).click();
	await (await post.ready()).perform([{ select: ['Opening|'] }, { type: 's' }]);
	expect(await post.update()).toBe('Openings &copy;');
	await expect(post.body).toBeVisible();
});

test('after activation, admins get one notice until it is dismissed', async ({ page, site }) => {
	await site.php(`delete_option('verbatim_editor_welcome');
		deactivate_plugins('verbatim-editor/verbatim-editor.php');`);
	await site.php(`activate_plugin('verbatim-editor/verbatim-editor.php');`);
	const notice = page.locator('#verbatim-editor-welcome');
	await site.logIn(page, 'editor');
	await page.goto(`${site.url}/wp-admin/`);
	await expect(notice).toHaveCount(0);

	await site.logIn(page);
	await page.goto(`${site.url}/wp-admin/plugins.php`);
	await expect(notice.getByRole('link')).toHaveAttribute('href', /page=verbatim-editor$/);
	await notice.getByRole('button').click();
	await expect
		.poll(() => site.php(`return get_option('verbatim_editor_welcome');`))
		.toBe('dismissed');
	await page.reload();
	await expect(notice).toHaveCount(0);
});
