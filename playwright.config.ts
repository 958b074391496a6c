import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/lib/chromium.js';

export default defineConfig({
	testDir: 'tests/browser',
	// The suites share one WordPress site and change its settings.
	workers: 1,
	timeout: 300_000,
	expect: { timeout: 15_000 },
	forbidOnly: Boolean(process.env.CI),
	// A test that needed its second try is listed as flaky.
	retries: process.env.CI ? 1 : 0,
	reporter: 'list',
	use: {
		launchOptions: launchOptions(),
		viewport: { width: 1280, height: 900 },
		actionTimeout: 90_000,
		screenshot: 'only-on-failure',
	},
	projects: [
		{ name: 'upstream', testDir: 'tests/browser/upstream' },
		{ name: 'wordpress', testDir: 'tests/browser/wordpress' },
	],
});
