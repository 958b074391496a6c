import { example } from '../../support/examples';
import { fixture } from '../../support/fixtures';
import { typeMarkerAndWords, TYPED } from '../../support/marker';
import { expect, test } from '../../support/upstream';

const SOURCE = `${example('docs/guard.md', 'A locked post')}\n\n<i class=icon></i> &copy;\n`;
const marked = fixture('marker.json').filter(({ unmarked }) => unmarked !== undefined);
const content = (editor) => editor.run((instance) => instance.getContent());
const isReadOnly = (editor) => editor.run(({ readonly }) => readonly);

for (const [version, plugins] of [
	[6, 'verbatim_guard'],
	[6, 'verbatim_guard verbatim_source'],
	[7, 'verbatim_source verbatim_guard'],
	[8, 'verbatim_guard'],
]) {
	test(`TinyMCE ${version} with ${plugins} keeps marked content exact`, async ({ open, page }) => {
		const editor = await open(SOURCE, { version, plugins });
		await expect(page.locator('.verbatim-guard')).toContainText('Visual editing is off');
		await editor.body.click();
		await page.keyboard.type('typed');
		expect(await editor.shown()).not.toContain('typed');
		expect(await content(editor)).toBe(SOURCE);
		expect(await editor.saved()).toBe(SOURCE);

		const sources = marked.map(({ source }) => source);
		const roundTrips = (instance, texts) =>
			texts.map((text) => (instance.setContent(text), instance.getContent()));
		expect(await editor.run(roundTrips, sources)).toEqual(sources);

		await editor.load('<p>Write <code>[no-richedit]</code></p>');
		await expect(page.locator('.verbatim-guard')).toHaveCount(0);
		expect(await isReadOnly(editor)).toBe(false);
	});
}

test(
	'the button locks, the box edits the source, and its button unlocks',
	{ tag: '@main' },
	async ({ open, page }) => {
		const editor = await open('<p>One</p>');
		await editor.run((instance) => instance.remove());
		await page.evaluate(example('docs/guard.md', 'On TinyMCE 6 and later'));
		await editor.ready();

		await page.getByRole('button', { name: /^Lock/ }).click();
		await expect(page.getByLabel('Source')).toBeFocused();
		await page.keyboard.press('Control+End');
		await page.keyboard.type('<P>Two');
		expect(await editor.saved()).toBe('[no-richedit]\n\n<p>One</p><P>Two');

		await page.getByRole('button', { name: /^Unlock/ }).click();
		await editor.select('Two|');
		await page.keyboard.type('!');
		expect(await content(editor)).toBe('<p>One</p>\n<p>Two!</p>');
	},
);

test('a marker holds as soon as it is typed, until it is deleted', async ({ open, page }) => {
	const editor = await open('<p>Text</p>');
	await editor.select('|Text');
	await page.keyboard.type('[no_richedit]');
	await expect(page.getByLabel('Source')).toHaveValue('<p>[no_richedit]Text</p>');
	expect(await isReadOnly(editor)).toBe(true);

	await page.getByLabel('Source').fill('<p>Free</p>');
	await page.getByLabel('Source').blur();
	expect(await isReadOnly(editor)).toBe(false);
	expect(await content(editor)).toBe('<p>Free</p>');
});

for (const version of [6, 8]) {
	test(`on TinyMCE ${version}, typing goes on after the marker`, async ({ open, page }) => {
		for (const [text, options] of [
			['', {}],
			['Old', { plugins: 'verbatim_guard' }],
			['Old', { element: 'div', inline: true }],
		]) {
			const editor = await open(text && `<p>${text}</p>`, { version, ...options });
			await (text ? editor.select('|Old') : editor.body.click());
			await typeMarkerAndWords(page);
			expect.soft(await content(editor)).toBe(`<p>${TYPED}${text}</p>`);
		}
	});
}

test('an inline editor is locked too, and a read-only one stays so', async ({ open, page }) => {
	await open(SOURCE, { readonly: true });
	await expect(page.getByLabel('Source')).not.toBeEditable();
	await expect(page.getByRole('button', { name: /^Unlock/ })).toBeDisabled();

	const html = '<p>[no-richedit]</p><p><b>Bold</b></p>';
	const inline = await page.evaluate(async (text) => {
		const target = document.body.appendChild(document.createElement('div'));
		target.innerHTML = text;
		const [editor] = await window.tinymce.init({ target, inline: true, plugins: 'verbatim_guard' });
		return [editor.getContent(), target.isContentEditable];
	}, html);
	expect(inline).toEqual([html, false]);
});
