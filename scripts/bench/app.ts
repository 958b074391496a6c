/** How many posts come back exact from TinyMCE 6, 7 and 8 with default options, plain and with our plugins. */
import type { Browser, Page } from '@playwright/test';
import { postsOrFixtures, type TopicOptions } from '../lib/benchmark';
import { PACKAGES, visitUpstream } from '../lib/upstream';

const LETTER = 'ʬ';

async function openEditor(browser: Browser, version: string, plugins: string) {
	const page = await browser.newPage();
	// Posts name other hosts. The page's own route comes first.
	await page.context().route('**', (route) => route.abort());
	await visitUpstream(page, version);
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
	for (const version of Object.keys(PACKAGES)) {
		for (const plugins of ['', 'verbatim_source']) {
			const page = await openEditor(browser, version, plugins);
			rows.push({ version, plugins, of: posts.length, ...(await countKept(page, posts)) });
			await page.close();
		}
	}
	console.table(rows);
}
