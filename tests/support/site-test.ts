import { test as playwright, expect } from '@playwright/test';
import { installPlugin } from '../../scripts/lib/wordpress';
import { PostScreen } from './post-screen';
import { startSite } from './site';

export { expect };

const ONCE_A_WORKER = { scope: 'worker', timeout: 900_000 };

/**
 * Tests get a WordPress with the built zip active, and a PHP notice fails them. No browser starts
 * unless they ask for one. What a worker keeps is all declared here, as Playwright would otherwise
 * start another worker, and so another WordPress, for the tests that build on this.
 */
export const test = playwright.extend({
	workerSite: [
		async ({}, use) => {
			const site = await startSite();
			await installPlugin(site);
			await use(site);
			site.stop();
		},
		ONCE_A_WORKER,
	],
	workerScreen: [
		async ({ browser, workerSite }, use, { project }) => {
			const context = await browser.newContext({ viewport: project.use.viewport });
			const page = await context.newPage();
			await workerSite.logIn(page);
			const post = new PostScreen(page, workerSite);
			await post.open('Start');
			// They would go on saving and asking while other tests have the site.
			await page.evaluate(() => {
				window.wp.autosave.server.suspend();
				window.wp.autosave.local.suspend();
				window.wp.heartbeat.interval(3600);
			});
			await use(post);
			await context.close();
		},
		ONCE_A_WORKER,
	],
	site: async ({ workerSite }, use) => {
		await use(workerSite);
		expect(await workerSite.reset(), 'PHP notices').toEqual([]);
	},
});
