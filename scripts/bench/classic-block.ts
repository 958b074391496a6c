/** How many posts without blocks come back exact from the Classic block, but for one typed letter. */
import type { Browser } from '@playwright/test';
import { hasBlocks, postsOrFixtures, type TopicOptions } from '../lib/benchmark';
import { keepsAllButOneLetter, openBlockEditor } from '../lib/block-editor';
import { openEditor, openPostId } from '../lib/classic-editor';
import { installPlugin, startWordPress, type Site } from '../lib/wordpress';

async function findChanged(browser: Browser, site: Site, posts: string[]) {
	const page = await openEditor(browser, site, 'Start');
	await openBlockEditor(page, site, openPostId(page));
	const changed: string[] = [];
	for (const post of posts) {
		if (!(await keepsAllButOneLetter(page, site, post))) {
			changed.push(post);
		}
	}
	await page.close();
	return changed;
}

export default async function ({ browser, corpus }: TopicOptions) {
	const posts = postsOrFixtures(corpus).filter((post) => post.trim() && !hasBlocks(post));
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
