import { test as playwright, expect } from '@playwright/test';

/** Fails a test whose page logs an error. Missing images of fixture posts are none. */
export const test = playwright.extend({
	/** A test that provokes an error takes it out of this list. */
	consoleErrors: [
		async ({ page }, use) => {
			const errors = [];
			const onError = (error) => errors.push(error.stack ?? error.message);
			const onMessage = (message) => {
				if (message.type() === 'error' && !message.text().startsWith('Failed to load resource')) {
					errors.push(message.text());
				}
			};
			page.on('pageerror', onError).on('console', onMessage);
			await use(errors);
			page.off('pageerror', onError).off('console', onMessage);
			expect(errors, 'console errors').toEqual([]);
		},
		{ auto: true },
	],
});
