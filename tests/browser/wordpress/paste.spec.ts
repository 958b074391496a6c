import { EditorDriver } from '../../support/editor';
import { example } from '../../support/examples';
import { shownHtml } from '../../support/paste-suite';
import { expect, test } from '../../support/wordpress';

test('the button cleans up by the strictness setting', async ({ post, page, site }) => {
	await site.configure({ paste_strictness: 'loose' });
	const caption =
		'[caption id="attachment_1" align="alignnone" width="30"]<img src="/a.png" width="30" /> A cat[/caption]';
	await post.open(`<span style="color: red; font-size: 9pt;">Red</span>\n\n${caption}`);
	await page.getByRole('button', { name: /Toolbar Toggle|Extended Toolbar/ }).click();
	await page.getByRole('button', { name: 'Clean up formatting' }).click();
	expect(await post.update()).toBe(`<span style="color: red;">Red</span>\n\n${caption}`);
});

test('rules from PHP apply, also in a teeny editor', async ({ post, page, site }) => {
	site.addPlugin(`${example('docs/paste.md', 'Rules from PHP')}
		add_action('edit_form_after_editor', fn () => wp_editor('', 'small', ['teeny' => true]));`);
	await post.open('');
	for (const editor of [post, await new EditorDriver(page, 'small').ready()]) {
		await editor.paste({
			'text/html':
				'<h1>A</h1><p class="note x"><a href="/b" title="B" data-wp-x="1">b</a> <u>c</u></p>',
		});
		expect(await shownHtml(editor)).toBe('<h3>A</h3><p class="note"><a href="/b">b</a> c</p>');
	}
});
