import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';

export default defineConfig({
	...browserTests,
	testDir: '.',
	testMatch: '*.spec.ts',
	projects: undefined,
	outputDir: '../../test-results/package',
	// With an empty npm cache, an install from git downloads every development dependency.
	timeout: 600_000,
});
