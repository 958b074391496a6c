import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['tests/unit/**/*.test.ts'],
		environment: 'jsdom',
		// A jsdom for each file would take as long as the tests.
		isolate: false,
		testTimeout: 60_000,
	},
});
