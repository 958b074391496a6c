import { example } from '../../support/examples';
import { expect, test } from '../../support/upstream';

const COMMAND = 'VerbatimTypograf';
const alone = { plugins: 'verbatim_typograf', toolbar: 'verbatim_typograf' };
const content = (editor) => editor.run((tinymce) => tinymce.getContent());
const tinted = (editor) =>
	editor.run((tinymce) =>
		[...(tinymce.getWin().CSS.highlights.get('verbatim-typograf') ?? [])]
			.map((range) => range.startContainer.data.slice(range.startOffset, range.endOffset))
			.join(''),
	);

for (const version of [6, 7, 8]) {
	test(
		`typography works alone in TinyMCE ${version}`,
		{ tag: version === 6 ? '@main' : [] },
		async ({ open, page }) => {
			const code = [
				'<p>```<br>"fence" - x...</p>',
				'<p>"more"<br>```</p>',
				'<p>[code]"short"</p>',
				'<p>"code"[/code] `"ticks"` <code>"tag"</code> <span class="noTypo">"kept"</span></p>',
			].join('\n');
			const source = `<p>"Wait... <em>this</em>" &amp; that's &lt; all</p>\n${code}`;
			const editor = await open(source, { version, ...alone });
			await editor.select('Wait...|');
			await page.getByRole('button', { name: 'Fix typography' }).click();

			const result = `<p>“Wait… <em>this</em>” &amp; that’s &lt; all</p>\n${code}`;
			expect(await tinted(editor)).toBe('“…”’');
			expect(await content(editor)).toBe(result);
			await expect(page.locator('.tox-notification')).toContainText('4 changes');
			await page.keyboard.type('!');
			expect(await content(editor)).toBe(result.replace('…', '…!'));
			expect(await tinted(editor)).toBe('');

			await page.keyboard.press('ControlOrMeta+z');
			await page.keyboard.press('ControlOrMeta+z');
			expect(await editor.shown()).toContain('"Wait... this" & that\'s');
		},
	);
}

test('typography keeps to the selection, and takes options', async ({ open, page }) => {
	const editor = await open('<p>"One" &amp; "two" <strong>"three"</strong> "four"</p>', {
		...alone,
		entity_encoding: 'raw',
		menu: { tools: { title: 'Tools', items: 'verbatim_typograf' } },
		verbatim: { typograf_locale: 'ru_RU', typograf_entities: true },
	});
	await editor.select('tw|o', 'three"|');
	await page.getByRole('menuitem', { name: 'Tools' }).click();
	await page.getByRole('menuitem', { name: 'Fix typography' }).click();
	expect(await content(editor)).toBe(
		'<p>"One" &amp; "two&raquo; <strong>&laquo;three&raquo;</strong> "four"</p>',
	);
	expect(await editor.run(({ selection }) => selection.getRng().toString())).toBe('o» «three»');

	await editor.load('<p lang="ja">"One"</p>');
	await editor.command(COMMAND);
	await expect(page.locator('.tox-notification--warning')).toContainText('language ja');
	expect(await editor.shown()).toBe('"One"');
	await page.evaluate(example('docs/typograf.md', 'From a script'));
	expect(await editor.shown()).toBe('„One“');

	await editor.load('<p>"One"</p>');
	await editor.run(({ mode }) => mode.set('readonly'));
	await editor.command(COMMAND);
	expect(await editor.shown()).toBe('"One"');
});

test('typography knows elisions, Swiss marks and English spaces', async ({ open }) => {
	const editor = await open(
		`<p>'Tis a day to go</p><p lang="de-CH">Hansens' "Hoi"</p><p lang="it">l'"oro"</p>`,
		alone,
	);
	await editor.command(COMMAND);
	expect((await editor.shown()).split(/\n+/)).toEqual([
		'’Tis a day to go',
		'Hansens’ «Hoi»',
		'l’«oro»',
	]);
});

test('typography works in an inline editor, in the language around it', async ({ open, page }) => {
	await open('', alone);
	const result = await page.evaluate(async (options) => {
		document.body.insertAdjacentHTML('beforeend', '<div lang="de"><h1>"Titel"</h1></div>');
		const [editor] = await window.tinymce.init({ ...options, selector: 'h1', inline: true });
		editor.execCommand('VerbatimTypograf');
		return [editor.getContent(), CSS.highlights.get('verbatim-typograf').size];
	}, alone);
	expect(result).toEqual(['„Titel“', 2]);
});
