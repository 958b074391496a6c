import { pasteChecks, shownHtml, takeNotices } from '../../support/paste-suite';
import { expect, test } from '../../support/upstream';

for (const version of [6, 7, 8]) {
	test(`paste in TinyMCE ${version}`, async ({ open }) => {
		const editor = await open('', { version });
		for (const [name, check] of Object.entries(pasteChecks)) {
			await test.step(name, () => check(editor));
		}
	});
}

test('paste works alone, and names a malformed rule', async ({ open }) => {
	const verbatim = { paste_rules: { p: { no_empty: 'yes' } }, paste_strictness: 'strict' };
	const editor = await open('', { plugins: 'verbatim_paste', verbatim });
	await editor.paste({ 'text/html': '<h1 align="center">a</h1>' });
	expect(await shownHtml(editor)).toBe('<h2>a</h2>');
	expect(await takeNotices(editor)).toContain('rule "p": no_empty');
});
