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

test('an Author is told what kses will strip, and can escape it in code', async ({
	post,
	page,
	site,
}) => {
	const author = await site.logIn(page, 'author');
	await post.open('<B CLASS=a>Fine</B> text\n\n```\nstop()\n```', { post_author: author });
	const notice = page.locator('#verbatim-kses-content');
	await post.perform([{ select: ['stop(|)'] }, { type: 'vector<int> v' }]);
	await expect(notice).toHaveCount(0);

	await page.click('#publish');
	await expect(notice.locator('li')).toHaveText(['<int>']);
	await notice.getByRole('button', { name: 'Keep the tags in code as text' }).click();
	await expect(notice).toHaveCount(0);

	await post.showText();
	await post.textarea.press('Control+End');
	await post.textarea.pressSequentially('\n\n<a href="/a" onclick="x()">a</a>');
	await page.click('#publish');
	await expect(notice.locator('li')).toHaveText(['<a href="/a" onclick="x()">']);
	await Promise.all([
		page.waitForEvent('load'),
		notice.getByRole('button', { name: 'Save anyway' }).click(),
	]);
	const stored = await site.stored(post.postId);
	expect(stored).toContain('```\nstop(vector&lt;int&gt; v)\n```\n\n<a href="/a">a</a>');

	// Markup that kses allows is saved without a stop.
	await post.textarea.fill('<em>new</em>');
	expect(await post.update()).toBe('<em>new</em>');
});

test('kses is asked only with a nonce, and about a post of one’s own', async ({
	post,
	page,
	site,
}) => {
	const author = await site.logIn(page, 'author');
	await post.open('Text', { post_author: author });
	const own = await page.evaluate(() => window.verbatimEditorConfig.content.source_kses_url);
	const statusWith = async (name, value) => {
		const url = new URL(own);
		url.searchParams.set(name, value);
		return (await page.request.post(url.href, { data: ['<b>'] })).status();
	};
	expect(await statusWith('post', post.postId)).toBe(200);
	expect(await statusWith('post', 1)).toBe(403);
	expect(await statusWith('_ajax_nonce', 'wrong')).toBe(403);
});
