/** How many posts come back exact from TinyMCE 6, 7 and 8 with default options, plain and with our plugins. */
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { postsOrFixtures, type TopicOptions } from '../lib/benchmark';
import { root } from '../lib/install';

const PACKAGES = { 6: 'tinymce', 7: 'tinymce7', 8: 'tinymce8' };
const ORIGIN = 'http://127.0.0.1:9399';
const LETTER = 'ʬ';
const PAGE = '<!doctype html><meta charset="utf-8"><textarea></textarea>';

async function openEditor(browser: Browser, name: string, plugins: string) {
	const page = await browser.newPage();
	await page.route('**', (route) => {
		const path = route.request().url().replace(ORIGIN, '');
		if (/^\/(?:node_modules|dist)\//.test(path)) {
			return route.fulfill({ path: join(root, path) });
		}
		return path === '/' ? route.fulfill({ contentType: 'text/html', body: PAGE }) : route.abort();
	});
	await page.goto(ORIGIN);
	await page.addScriptTag({ url: `/node_modules/${name}/tinymce.min.js` });
	await page.addScriptTag({ url: '/dist/verbatim-editor.js' });
	const options = { selector: 'textarea', license_key: 'gpl', plugins };
	await page.evaluate((init) => window.tinymce!.init(init).then(() => {}), options);
	return page;
}

/** Runs in the page. Gives the content of a loaded post, and puts the caret into its first word. */
function load(post: string) {
	const editor = window.tinymce!.activeEditor!;
	editor.setContent(post);
	const content = editor.getContent();
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), NodeFilter.SHOW_TEXT);
	while (walker.nextNode()) {
		const node = walker.currentNode as Text;
		const letterAt = node.data.search(/\p{L}/u);
		if (letterAt >= 0 && node.parentElement?.isContentEditable) {
			editor.focus();
			editor.selection.setCursorLocation(node, letterAt + 1);
			return { content, hasWord: true };
		}
	}
	return { content, hasWord: false };
}

async function countKept(page: Page, posts: string[]) {
	const counts = { untouched: 0, 'one letter': 0, threw: 0 };
	for (const post of posts) {
		try {
			const { content, hasWord } = await page.evaluate(load, post);
			counts.untouched += content === post ? 1 : 0;
			await page.keyboard.type(hasWord ? LETTER : '');
			const edited = await page.evaluate(() => window.tinymce!.activeEditor!.getContent());
			const isExact = edited.includes(LETTER) === hasWord && edited.replace(LETTER, '') === post;
			counts['one letter'] += isExact ? 1 : 0;
		} catch {
			counts.threw++;
		}
	}
	return counts;
}

export default async function ({ browser, corpus }: TopicOptions) {
	const posts = postsOrFixtures(corpus);
	const rows = [];
	for (const [version, name] of Object.entries(PACKAGES)) {
		for (const plugins of ['', 'verbatim_source']) {
			const page = await openEditor(browser, name, plugins);
			rows.push({ version, plugins, of: posts.length, ...(await countKept(page, posts)) });
			await page.close();
		}
	}
	console.table(rows);
}
