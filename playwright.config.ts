import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/lib/chromium';

/** On the test of a feature's main path, which `npm test` runs. */
const MAIN = /@main/;

export default defineConfig({
	testDir: 'tests/browser',
	// Each worker boots a WordPress of its own, which its tests use one after another.
	workers: 2,
	timeout: 300_000,
	expect: { timeout: 15_000 },
	forbidOnly: Boolean(process.env.CI),
	reporter: 'list',
	use: {
		launchOptions: launchOptions(),
		viewport: { width: 1280, height: 900 },
		actionTimeout: 90_000,
		screenshot: 'only-on-failure',
	},
	projects: [
		{ name: 'wordpress-main', testDir: 'tests/browser/wordpress', grep: MAIN, workers: 1 },
		{ name: 'upstream', testDir: 'tests/browser/upstream' },
		{ name: 'wordpress', testDir: 'tests/browser/wordpress', grepInvert: MAIN },
	],
});
