import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/lib/chromium';

/** On the tests that `npm test` runs. `npm run test:rest` runs all others. */
const MAIN = /@main/;

export default defineConfig({
	testDir: 'tests',
	testMatch: '{php,browser}/**/*.spec.ts',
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
		// One worker, so that one WordPress boots.
		{ name: 'site', testIgnore: 'upstream/**', grep: MAIN, workers: 1 },
		{ name: 'upstream', testMatch: 'upstream/*.spec.ts', grep: MAIN },
		{ name: 'rest', grepInvert: MAIN },
	],
});
