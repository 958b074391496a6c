import { expectAccessible } from '../../support/axe';
import { test } from '../../support/upstream';

test('axe finds nothing serious in our buttons, dialogs and lock', async ({ open, page }) => {
	const editor = await open('<p>Some text</p><script>go()</script>');
	await expectAccessible(page, '.tox-toolbar-overlord');

	await editor.perform([{ select: ['|Some', 'text|'] }, { command: ['VerbatimTweet'] }]);
	await expectAccessible(page, '.tox-dialog');
	await page.keyboard.press('Escape');

	await editor.command('VerbatimCodeBlockDialog');
	await expectAccessible(page, 'dialog[open]');
	await page.keyboard.press('Escape');

	await editor.body.locator('[data-verbatim-chip]').dblclick();
	await expectAccessible(page, '.tox-dialog');
	await page.keyboard.press('Escape');

	await editor.command('VerbatimLock');
	await expectAccessible(page, '.verbatim-guard');
});
