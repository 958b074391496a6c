import type { Browser, Page } from '@playwright/test';
import type { Site } from './wordpress';

export async function logIn(page: Page, site: Site) {
	const form = { log: 'admin', pwd: 'password' };
	await page.request.post(`${site.url}/wp-login.php`, { form, maxRedirects: 0 });
}

export const openPostId = (page: Page) => Number(new URL(page.url()).searchParams.get('post'));

/** Opens a new post with some content in the classic editor, as the admin, with autosave off. */
export async function openEditor(browser: Browser, site: Site, content: string) {
	const page = await browser.newPage();
	const id = await site.php<number>(
		`return wp_insert_post(['post_title' => 'Benchmark', 'post_content' => $input, 'post_status' => 'publish']);`,
		content,
	);
	await page.goto(`${site.url}/wp-login.php`);
	await logIn(page, site);
	await page.goto(`${site.url}/wp-admin/post.php?post=${id}&action=edit`);
	await page.waitForFunction(() => window.tinymce?.get('content')?.initialized);
	await page.evaluate(() => {
		window.wp!.autosave.server.suspend();
		window.wp!.autosave.local.suspend();
	});
	return page;
}
