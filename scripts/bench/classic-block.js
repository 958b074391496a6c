/** How many posts without blocks come back exact from the Classic block, but for one typed letter. */
import { readFileSync } from 'node:fs';
import { keepsAllButOneLetter, openBlockEditor } from '../lib/block-editor.js';
import { openEditor } from '../lib/classic-editor.js';
import { readPosts } from '../lib/export.js';
import { installPlugin, startWordPress } from '../lib/wordpress.js';

async function findChanged(browser, site, posts) {
	const page = await openEditor(browser, site, 'Start');
	await openBlockEditor(page, site, new URL(page.url()).searchParams.get('post'));
	const changed = [];
	for (const post of posts) {
		if (!(await keepsAllButOneLetter(page, site, post))) {
			changed.push(post);
		}
	}
	await page.close();
	return changed;
}

export default async function ({ browser, corpus }) {
	const all = corpus
		? readPosts(corpus)
		: JSON.parse(readFileSync('fixtures/posts.json', 'utf8')).map(({ source }) => source);
	const posts = all.filter((post) => post.trim() && !post.includes('<!-- wp:'));
	const site = await startWordPress();
	const stock = await findChanged(browser, site, posts);
	await installPlugin(site);
	const ours = await findChanged(browser, site, posts);
	ours.forEach((post) => console.log(`Changed: ${JSON.stringify(post.slice(0, 100))}`));
	const { length } = posts;
	console.log(
		`Of ${length} posts, stock keeps ${length - stock.length}, and we keep ${length - ours.length}.`,
	);
	site.stop();
}
