import { BLOCK_CASES, INLINE_CASES, KEPT_SOURCE_CASES, runCases } from '../../support/code-cases';
import { example } from '../../support/examples';
import { expect, test } from '../../support/upstream';

const alone = (plugin, options = {}) => ({
	plugins: `lists ${plugin}`,
	toolbar: plugin,
	...options,
});

for (const version of [6, 8]) {
	test(`inline code alone on TinyMCE ${version}`, async ({ open }) => {
		await runCases(await open('', alone('verbatim_tt', { version })), INLINE_CASES);
	});

	test(`code blocks alone on TinyMCE ${version}`, async ({ open }) => {
		await runCases(await open('', alone('verbatim_code', { version })), BLOCK_CASES);
	});

	test(`code in a kept source on TinyMCE ${version}`, async ({ open }) => {
		const plugins = 'verbatim_source verbatim_tt verbatim_code';
		await runCases(await open('', alone(plugins, { version })), KEPT_SOURCE_CASES);
	});
}

test('shortcodes in converted paragraphs are stored inert', async ({ open }) => {
	const editor = await open('<p>[x]</p><p>https://a.test/</p>', alone('verbatim_tt'));
	await editor.perform([{ select: ['|[x', 'test/|'] }, { command: ['VerbatimInlineCode'] }]);
	expect(await editor.saved()).toBe('<pre><code>&#91;x]\nhttps:&#47;&#47;a.test/</code></pre>');
});

test('inline code writes the configured markup, and shows its state', async ({ open, page }) => {
	for (const [markup, html] of [
		['tt', '<tt>a</tt>'],
		['span', '<span class="tt">a</span>'],
	]) {
		const editor = await open(
			'<p>a b</p>',
			alone('verbatim_tt', { version: 7, verbatim: { tt_markup: markup } }),
		);
		const button = page.getByRole('button', { name: 'Inline code' });
		await editor.select('|a', 'a|');
		await button.click();
		expect(await editor.saved()).toBe(`<p>${html} b</p>`);
		await expect(button).toHaveAttribute('aria-pressed', 'true');
	}
});

test('an inline editor gets blocks from the dialog and from the documented command', async ({
	open,
	page,
}) => {
	await open('');
	await page.evaluate(async () => {
		window.tinymce.remove();
		document.body.innerHTML = '<div id="inline" style="margin-top: 200px"><p>a</p></div>';
		await window.tinymce.init({
			selector: '#inline',
			inline: true,
			plugins: 'verbatim_code',
			toolbar: 'verbatim_code',
		});
	});
	const content = () => page.evaluate(() => window.tinymce.get('inline').getContent());
	await page.click('#inline p');
	await page.keyboard.press('Shift+Home');
	await page.getByRole('button', { name: 'Code block' }).click();
	await page.keyboard.type('zig\n');
	expect(await content()).toBe('<pre><code class="language-zig">a</code></pre>');
	await page.evaluate(
		`{ const editor = tinymce.get('inline'); ${example('docs/code.md', 'The command')} }`,
	);
	expect(await content()).toBe(
		'<pre data-linenumber="10" data-line="2,5-7" data-title="main.go"><code class="language-go">a</code></pre>',
	);
});
