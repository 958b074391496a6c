import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../../support/base';
import { EditorDriver } from '../../support/editor';

test('what npm start runs prints the address of a sample post in each editor, logged in', async ({
	page,
}) => {
	const server = spawn(process.execPath, [
		'node_modules/jiti/lib/jiti-cli.mjs',
		'scripts/start.ts',
	]);
	let output = '';
	server.stdout.on('data', (chunk) => (output += chunk));
	try {
		await expect.poll(() => output, { timeout: 150_000 }).toContain('http://');
		const [classic, blocks] = output.match(/http:\S+/g);
		await page.goto(blocks);
		await expect(page.locator('.block-editor-page')).toBeVisible();
		await page.goto(classic);
		const editor = await new EditorDriver(page).ready();
		expect(await editor.shown()).toContain('def area(r):\n    if r < 0:');
		expect(await editor.saved()).toBe(readFileSync('fixtures/sample-post.txt', 'utf8'));
	} finally {
		server.kill();
	}
});
