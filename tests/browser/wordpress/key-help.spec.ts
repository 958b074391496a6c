import { editClassicBlock, openBlockEditor } from '../../../scripts/lib/block-editor';
import { expect, test } from '../../support/wordpress';

async function expectOurKeys(page, editorId) {
	await page.evaluate((id) => void window.tinymce.get(id).execCommand('WP_Help'), editorId);
	const help = page.locator('.wp-editor-help');
	const rows = help.locator('h2:text-is("Verbatim Editor") + table tr');
	await expect(rows.filter({ hasText: /Inline code$/ })).toHaveText(/(Alt|Option)\+X/);
	await expect(rows.filter({ hasText: 'edit its source' })).toHaveText(/^Enter/);
	await expect(rows.filter({ hasText: 'typography' })).toHaveCount(0);
	await rows.last().scrollIntoViewIfNeeded();
	await expect(rows.last()).toBeInViewport();
	await page.locator('.mce-window .mce-foot button').click();
	await expect(help).toHaveCount(0);
}

test('Keyboard Shortcuts lists the keys of the features that are on, in both editors', async ({
	post,
	page,
	site,
}) => {
	await site.configure({ typograf: false });
	await post.open('Text');
	await expectOurKeys(page, 'content');
	await expectOurKeys(page, 'content');
	await openBlockEditor(page, site, await site.createPost('Text'));
	await editClassicBlock(page, (id) => expectOurKeys(page, id));
});
