import { mergeTests } from '@playwright/test';
import { test as pageTest } from './base';
import { PostScreen } from './post-screen';
import { expect, test as siteTest } from './site-test';

export { expect, PostScreen };

/** Each test gets a page of its own, logged in as the site's admin. */
export const test = mergeTests(siteTest, pageTest).extend({
	page: async ({ page, site }, use) => {
		await site.logIn(page);
		await use(page);
	},
	post: ({ page, site }, use) => use(new PostScreen(page, site)),
});
