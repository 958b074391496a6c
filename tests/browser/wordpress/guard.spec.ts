import { editClassicBlock, openBlockEditor } from '../../../scripts/lib/block-editor';
import { canvasOf, insertBlock } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { typeMarkerAndWords, TYPED } from '../../support/marker';
import { expect, test } from '../../support/wordpress';

const WHY = 'Visual editing is off because this text starts with [no-richedit].';
const line = (page) => page.locator('.verbatim-guard-line');
const visualTab = (page) => page.locator('#content-tmce');
const lockButton = (page) => page.locator('#qt_content_verbatim_guard');

test('a locked post leaves other fields alone, and unlocks', async ({ post, page, site }) => {
	site.addPlugin(`
		add_action('edit_form_after_title', fn () => wp_editor('a &lt; b', 'before'));
		add_action('edit_form_after_editor', function () {
			wp_editor('a &lt; b', 'after');
			wp_editor("[no-richedit]\\n<b>a</b>   &copy;", 'marked');
		});`);
	const text = 'a &lt; b &amp;amp; <i></i>\n\n</textarea> end';
	await post.open(`[no-richedit]\n\n${text}`);
	await expect(visualTab(page)).toHaveCount(0);
	await expect(line(page).first()).toHaveText(WHY);
	for (const id of ['before', 'after']) {
		await expect(page.frameLocator(`#${id}_ifr`).locator('body')).toHaveText('a < b');
		await expect(page.locator(`#${id}-tmce`)).toBeVisible();
		await expect(page.locator(`#qt_${id}_verbatim_guard`)).toHaveCount(0);
	}
	await expect(page.locator('#marked-tmce')).toBeHidden();
	await expect(page.locator('#marked')).toHaveValue('[no-richedit]\n<b>a</b>   &copy;');

	await lockButton(page).click();
	await expect(post.textarea).toHaveValue(text);
	await expect(line(page).first()).toContainText('Save the post');
	expect((await post.update()).replaceAll('\r', '')).toBe(text);
	await expect(page.locator('#wp-content-wrap')).toHaveClass(/tmce-active/);
});

test('the lock holds before any save', async ({ post, page }) => {
	await post.open('Some text');

	await test.step('typed in Visual', async () => {
		await post.select('|Some');
		await page.keyboard.type('[no-richedit]');
		await expect(post.textarea).toBeFocused();
		await page.keyboard.type(' ');
		await expect(post.textarea).toHaveValue('[no-richedit] Some text');
		await expect(visualTab(page)).toBeHidden();
		expect(await page.evaluate(() => window.getUserSetting('editor'))).not.toBe('html');
	});

	await test.step('by the buttons', async () => {
		await expect(lockButton(page)).toHaveValue('unlock');
		await lockButton(page).click();
		await expect(line(page)).toHaveCount(0);
		await post.showVisual();
		await page.locator('.mce-i-wp_adv').click();
		await page.getByRole('button', { name: /^Lock/ }).click();
		await expect(post.textarea).toHaveValue('[no-richedit]\n\nSome text');
		await expect(line(page)).toHaveText(WHY);
		await post.textarea.press('Control+z');
		await expect(visualTab(page)).toBeVisible();
	});

	await test.step('set by a script, then clicked or switched', async () => {
		// In one step: after a tab switch WordPress blurs the field, and its `change` hides the tab.
		await visualTab(page).evaluate((tab) => {
			document.querySelector('textarea#content').value = '[NO_RICHEDIT]\n<i></i>';
			tab.click();
		});
		await page.evaluate(() => window.switchEditors.go('content', 'tmce'));
		await expect(post.textarea).toBeVisible();
		await expect(visualTab(page)).toBeHidden();
	});

	await test.step('typed in Text', async () => {
		await post.textarea.fill('');
		await expect(visualTab(page)).toBeVisible();
		await page.keyboard.type('[no-richedit] <i></i>');
		await expect(visualTab(page)).toBeHidden();
		expect(await post.update()).toBe('[no-richedit] <i></i>');
	});
});

for (const source of [true, false]) {
	test(`typing goes on after the marker, with Source ${source ? 'on' : 'off'}`, async ({
		post,
		page,
		site,
	}) => {
		await site.configure({ source });
		site.addPlugin(`add_action('edit_form_after_editor', function () {
			wp_editor('', 'teeny', ['teeny' => true]);
			wp_editor('', 'tabless', ['quicktags' => false]);
		});`);
		for (const text of ['', 'Old\n\nText']) {
			await post.open(text);
			await (text ? post.select('|Old') : post.body.click());
			await typeMarkerAndWords(page);
			await expect.soft(post.textarea).toHaveValue(TYPED + text);
		}
		for (const [id, field, value] of [
			['teeny', page.locator('#teeny'), TYPED],
			['tabless', page.locator('.verbatim-guard textarea'), `<p>${TYPED}</p>`],
		]) {
			await (await new EditorDriver(page, id).ready()).body.click();
			await typeMarkerAndWords(page);
			await expect.soft(field).toHaveValue(value);
		}
	});
}

test('typing goes on after a marker that was pasted with more text', async ({ post, page }) => {
	await post.open('Old');
	await post.select('|Old');
	await post.paste({ 'text/plain': '[no-richedit] one' });
	// TinyMCE 4.9 inserts plain text from a timer.
	await post.awaitTimers();
	await page.keyboard.type(' two ');
	await expect(post.textarea).toHaveValue('[no-richedit] one two Old');
});

test('the Text toolbar does not cover the marker when it takes two rows', async ({
	post,
	page,
}) => {
	await page.setViewportSize({ width: 1100, height: 760 });
	await post.open('[no-richedit]\nText');
	const overlap = async () => {
		const toolbar = await page.locator('#ed_toolbar').boundingBox();
		return toolbar.y + toolbar.height - (await post.textarea.boundingBox()).y;
	};
	await expect.poll(overlap).toBeLessThan(2);
});

test('without Visual in the profile, the text is escaped once', async ({ post, site }) => {
	site.addPlugin(`add_filter('get_user_option_rich_editing', fn () => 'false');`);
	await post.open('[no-richedit] a &lt; b');
	await expect(post.textarea).toHaveValue('[no-richedit] a &lt; b');
});

test('with the feature off, a marked post has its Visual tab', async ({ post, page, site }) => {
	await site.configure({ guard: false });
	await post.open('[no-richedit]\nText');
	await expect(post.body).toContainText('Text');
	await expect(lockButton(page)).toHaveCount(0);
});

test('the block editor stays in code mode while the marker is there', async ({ page, site }) => {
	const block = '<!-- wp:paragraph -->\n<p>Text</p>\n<!-- /wp:paragraph -->';
	const id = await site.createPost(`[no-richedit]\n\n${block}`);
	await page.goto(`${site.url}/wp-admin/post.php?post=${id}&action=edit&block-editor`);
	const code = page.locator('.editor-post-text-editor');
	const notice = page.locator('.components-notice', { hasText: WHY });
	await expect(code).toHaveValue(`[no-richedit]\n\n${block}`);

	await notice.getByRole('button', { name: /^Unlock/ }).click();
	await expect(code).toHaveCount(0);
	await expect(notice).toHaveCount(0);

	await page.frameLocator('[name=editor-canvas]').getByText('Text', { exact: true }).click();
	await page.keyboard.press('Home');
	await page.keyboard.type('[no-richedit]');
	await expect(code).toHaveValue(block.replace('Text', '[no-richedit]Text'));
	await expect(notice).toBeVisible();
});

test('in the block editor, typing goes on after the marker', async ({ page, site }) => {
	const code = page.locator('.editor-post-text-editor');
	const paragraph = (text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;
	const open = async (text) => {
		const id = await site.createPost(text);
		await page.goto(`${site.url}/wp-admin/post.php?post=${id}&action=edit&block-editor`);
	};

	await test.step('in an empty post', async () => {
		await open('');
		await canvasOf(page).getByRole('textbox', { name: 'Add title' }).press('Enter');
		await expect(canvasOf(page).locator('p[contenteditable=true]')).toBeFocused();
		await typeMarkerAndWords(page);
		await expect.soft(code).toHaveValue(paragraph(TYPED));
	});

	await test.step('in a Shortcode block', async () => {
		await open(paragraph(''));
		await canvasOf(page).locator('p[data-block]').waitFor();
		await insertBlock(page, 'core/shortcode');
		await canvasOf(page).getByLabel('Shortcode text').click();
		await typeMarkerAndWords(page);
		await expect.soft(code).toHaveValue(/\n\[no-richedit\] one two three \n<!-- \/wp:shortcode/);
	});

	await test.step('in the code editor', async () => {
		await open(paragraph('Old'));
		await canvasOf(page).getByText('Old').click();
		await page.keyboard.press('Control+Shift+Alt+M');
		await code.press('Control+Home');
		await typeMarkerAndWords(page);
		await expect.soft(code).toHaveValue(TYPED + paragraph('Old'));
		await code.fill('');
		await page.getByRole('button', { name: 'Exit code editor' }).click();
	});
});

for (const place of ['alone', 'beside a meta box']) {
	test(`in a Classic block ${place}, typing goes on after the marker`, async ({ page, site }) => {
		if (place !== 'alone') {
			site.addPlugin(
				`add_action('add_meta_boxes', fn () => add_meta_box('box', 'Box', '__return_null'));`,
			);
		}
		await openBlockEditor(page, site, await site.createPost('Old'));
		await editClassicBlock(page, async (id) => {
			await new EditorDriver(page, id).select('|Old');
			await typeMarkerAndWords(page);
		});
		await expect(page.locator('.editor-post-text-editor')).toHaveValue(`${TYPED}Old`);
	});
}
