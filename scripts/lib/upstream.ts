/** A plain page with upstream TinyMCE and the bundle, which needs no server. */
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { root } from './install';

export const PACKAGES: Record<string, string> = { 6: 'tinymce', 7: 'tinymce7', 8: 'tinymce8' };
const ORIGIN = 'http://127.0.0.1:9399';

/** `#content` is an empty `element`, on which no editor has been started. */
export async function visitUpstream(page: Page, version: string | number, element = 'textarea') {
	await page.unrouteAll();
	await page.route(`${ORIGIN}/**`, (route) => {
		const { pathname } = new URL(route.request().url());
		if (/^\/(?:node_modules|dist)\//.test(pathname)) {
			return route.fulfill({ path: join(root, pathname) });
		}
		const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Editor</title>
			<form><${element} id="content" name="content" aria-label="Content"></${element}></form>
			<script src="/node_modules/${PACKAGES[version]}/tinymce.min.js"></script>
			<script src="/dist/verbatim-editor.js"></script>`;
		return route.fulfill(pathname === '/' ? { contentType: 'text/html', body } : { status: 404 });
	});
	await page.goto(ORIGIN);
}
