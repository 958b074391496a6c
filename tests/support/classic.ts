import { mergeTests } from '@playwright/test';
import { test as pageTest } from './base';
import { expect, test as siteTest } from './site-test';

export { expect };

/** Tests share one post screen with default settings, and `load` their texts into its editor. */
export const test = mergeTests(siteTest, pageTest).extend({
	post: async ({ workerScreen }, use) => {
		await workerScreen.load('');
		await workerScreen.run(({ notificationManager }) =>
			[...notificationManager.getNotifications()].forEach((notice) => notice.close()),
		);
		await use(workerScreen);
		expect(workerScreen.site.takeNotices(), 'PHP notices').toEqual([]);
	},
	page: ({ post }, use) => use(post.page),
});
