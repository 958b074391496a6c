import { expect, test } from '../../support/wordpress';

test('a post past a limit opens in Text with the reason', async ({ post, page, site }) => {
	const deep = `${'<div>'.repeat(300)}x${'</div>'.repeat(300)}`;
	await page.goto(
		`${site.url}/wp-admin/post.php?action=edit&post=${(post.postId = await site.createPost(deep))}`,
	);
	await expect(post.textarea).toBeVisible();
	await expect(page.locator('#verbatim-refused-content')).toContainText('nested over 256 deep');
	expect(await post.update()).toBe(deep);

	await expect(post.textarea).toBeVisible();
	await post.textarea.evaluate((field) => (field.value = `${'я'.repeat(99)}\n`.repeat(26_000)));
	await page.click('#content-tmce');
	await expect(page.locator('#verbatim-refused-content')).toContainText('over 5 MB');
	await expect(post.textarea).toBeVisible();
	expect(await post.textarea.evaluate((field) => field.value.length)).toBe(2_600_000);

	await post.textarea.evaluate((field) => (field.value = '<div>'.repeat(11_000)));
	await page.click('#content-tmce');
	await expect(page.locator('#verbatim-refused-content')).toContainText('over 10000 tags');
	await expect(post.textarea).toBeVisible();

	await post.textarea.evaluate((field) => (field.value = 'Short again'));
	await post.showVisual();
	await expect(page.locator('#verbatim-refused-content')).toHaveCount(0);
	expect(await post.shown()).toBe('Short again');
});

test('a failed merge keeps the source and the edit, and says so', async ({ post, page }) => {
	await post.open('Top &copy;\n\nOpening <x-y></x-y>');
	await post.perform([{ select: ['Opening|'] }, { type: 's' }]);
	await post.run((editor) => {
		editor.on('PostProcess', () => {
			throw new Error('broken plugin');
		});
	});
	expect(await post.update()).toMatch(/^Top &copy;\n\nOpening <x-y><\/x-y>\n\n<pre>Openings/);
	await expect(page.locator('#verbatim-unmerged-content')).toContainText('broken plugin');
});
