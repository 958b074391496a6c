/** Opens a new post with some content in the classic editor, as the admin, with autosave off. */
export async function openEditor(browser, site, content, query = '') {
	const page = await browser.newPage();
	const id = await site.php(
		`return wp_insert_post(['post_title' => 'Benchmark', 'post_content' => $input, 'post_status' => 'publish']);`,
		content,
	);
	await page.goto(`${site.url}/wp-login.php`);
	const form = { log: 'admin', pwd: 'password' };
	await page.request.post(`${site.url}/wp-login.php`, { form, maxRedirects: 0 });
	await page.goto(`${site.url}/wp-admin/post.php?post=${id}&action=edit${query}`);
	await page.waitForFunction(() => window.tinymce?.get('content')?.initialized);
	await page.evaluate(() => {
		window.wp.autosave.server.suspend();
		window.wp.autosave.local.suspend();
	});
	return page;
}
