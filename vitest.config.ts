import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: { include: ['tests/unit/**/*.test.ts'], environment: 'jsdom', testTimeout: 60_000 },
});
