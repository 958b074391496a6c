import { test as playwright, expect } from '@playwright/test';

/** Fails a test whose page logs an error. Missing images of fixture posts are none. */
export const test = playwright.extend({
	/** A test that provokes an error takes it out of this list. */
	consoleErrors: [
		async ({ page }, use) => {
			const errors = [];
			page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
			page.on('console', (message) => {
				if (message.type() === 'error' && !message.text().startsWith('Failed to load resource')) {
					errors.push(message.text());
				}
			});
			await use(errors);
			expect(errors, 'console errors').toEqual([]);
		},
		{ auto: true },
	],
});
