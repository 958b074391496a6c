import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openBlockEditor } from '../../../scripts/lib/block-editor';
import { EditorDriver } from '../../support/editor';
import { expect, test } from '../../support/wordpress';

const SOURCE = "Opening &mdash; <i class='icon'></i>\n\n```\n  a < b\n```";
const EDITED = SOURCE.replace('Opening', 'Openings');
const TYPE_ONE_LETTER = [{ select: ['Opening|'] }, { type: 's' }];
const php = (text) => `base64_decode('${Buffer.from(text).toString('base64')}')`;

async function expectKept(page, id) {
	const editor = await new EditorDriver(page, id).ready();
	expect(await editor.saved(), id).toBe(SOURCE);
	await editor.perform(TYPE_ONE_LETTER);
	expect(await editor.saved(), id).toBe(EDITED);
}

test('several fields on a front-end page, the first teeny, and one added later', async ({
	page,
	site,
}) => {
	site.addPlugin(`add_action('wp_body_open', function () {
		wp_enqueue_editor();
		wp_editor(${php(SOURCE)}, 'small', ['teeny' => true, 'default_editor' => 'tinymce']);
		wp_editor(${php(SOURCE)}, 'full', ['default_editor' => 'tinymce']);
		echo '<textarea id="later">', esc_textarea(${php(SOURCE)}), '</textarea>';
	});`);
	await page.goto(site.url);
	await page.evaluate(() =>
		window.wp.editor.initialize('later', { tinymce: { wpautop: true }, quicktags: true }),
	);
	for (const id of ['small', 'full', 'later']) {
		await expectKept(page, id);
	}

	// ACF does this around each move or copy of a row.
	await page.evaluate(() => {
		window.tinymce.get('full').remove();
		window.switchEditors.go('full', 'tmce');
	});
	expect(await (await new EditorDriver(page, 'full').ready()).saved()).toBe(EDITED);
});

test('the Text widget, on its screen and in the Customizer', async ({ page, site }) => {
	site.addPlugin(`add_filter('use_widgets_block_editor', '__return_false');
		add_action('widgets_init', fn () => register_sidebar(['id' => 'side', 'name' => 'Side']));
		add_filter('pre_option_stylesheet', fn () => 'sidebar-only');
		add_filter('pre_option_template', fn () => 'sidebar-only');`);
	// The Customizer has widgets for classic themes only.
	const theme = join(site.folder, 'wp-content/themes/sidebar-only');
	mkdirSync(theme, { recursive: true });
	writeFileSync(join(theme, 'style.css'), '/* Theme Name: Sidebar only */');
	writeFileSync(join(theme, 'index.php'), `<?php wp_head(); dynamic_sidebar('side'); wp_footer();`);
	const reset = () =>
		site.php(
			`update_option('widget_text', [2 => ['title' => '', 'text' => $input, 'filter' => true, 'visual' => true], '_multiwidget' => 1]);
			update_option('sidebars_widgets', ['side' => ['text-2'], 'array_version' => 3]);`,
			SOURCE,
		);
	const stored = () => site.php(`return get_option('widget_text')[2]['text'];`);
	async function typeInWidget() {
		const id = await page.locator('.text-widget-fields textarea.text').first().getAttribute('id');
		await (await new EditorDriver(page, id).ready()).perform(TYPE_ONE_LETTER);
	}

	await reset();
	await page.goto(`${site.url}/wp-admin/widgets.php`);
	await page.click('#side .widget-top');
	await typeInWidget();
	await page.click('#side .widget-control-save');
	await expect.poll(async () => (await stored()).replaceAll('\r', '')).toBe(EDITED);

	await reset();
	await page.goto(`${site.url}/wp-admin/customize.php?autofocus[control]=widget_text[2]`);
	await typeInWidget();
	await page.click('#save:enabled');
	await expect
		.poll(async () => (await stored()).replaceAll('\r', ''), { timeout: 60_000 })
		.toBe(EDITED);
});

test('other plugins see the edit of a Classic block', async ({ page, site }) => {
	const classic = "<p>Opening &mdash; <i class='icon'></i></p>\n<pre>  a &lt; b\n\n\tc</pre>";
	await openBlockEditor(
		page,
		site,
		await site.createPost(
			`<!-- wp:separator -->\n<hr class="wp-block-separator has-alpha-channel-opacity"/>\n<!-- /wp:separator -->\n\n${classic}`,
		),
	);
	await page.evaluate(() => {
		const [, block] = window.wp.data.select('core/block-editor').getBlocks();
		window.wp.data.dispatch('core/block-editor').selectBlock(block.clientId);
	});
	// The block is edited in a dialog where the canvas is an iframe, and in place where it is not.
	const isInDialog = (await page.locator('iframe[name=editor-canvas]').count()) > 0;
	if (isInDialog) {
		await page
			.getByRole('toolbar', { name: 'Block tools' })
			.getByRole('button', { name: /^Edit/ })
			.click();
	}
	const id = await (await page.waitForFunction(() => window.tinymce.get()[0]?.id)).jsonValue();
	await (await new EditorDriver(page, id).ready()).perform(TYPE_ONE_LETTER);
	if (isInDialog) {
		await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
	}
	await expect
		.poll(() => page.evaluate(() => window.wp.data.select('core/editor').getEditedPostContent()))
		.toContain(classic.replace('Opening', 'Openings'));
});

test('a block post is still valid after edits in the classic editor', async ({
	post,
	page,
	site,
}) => {
	const paragraph = (text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;
	const item = (text) => `<!-- wp:list-item -->\n<li>${text}</li>\n<!-- /wp:list-item -->`;
	await post.open(
		[
			paragraph('OneTwo'),
			paragraph('Gone'),
			`<!-- wp:list -->\n<ul class="wp-block-list">${item('Apple')}\n\n${item('Pear')}</ul>\n<!-- /wp:list -->`,
			`<!-- wp:group -->\n<div class="wp-block-group"><!-- wp:heading -->\n<h2 class="wp-block-heading">Title</h2>\n<!-- /wp:heading -->\n\n${paragraph('Centre')}</div>\n<!-- /wp:group -->`,
			'<!-- wp:code -->\n<pre class="wp-block-code"><code>a\n\tb()</code></pre>\n<!-- /wp:code -->',
			'<!-- wp:latest-posts /-->',
		].join('\n\n'),
	);
	await post.perform([
		...[{ select: ['One|'] }, { press: 'Enter' }],
		...[{ select: ['Two|', 'Gone|'] }, { press: 'Delete' }],
		...[{ select: ['Pear|'] }, { press: 'Enter' }, { type: 'Plum' }],
		...[{ select: ['Title|'] }, { press: 'Enter' }, { type: 'Text' }],
		...[{ select: ['Centre|'] }, { command: ['JustifyCenter'] }],
		...[{ select: ['b(|)'] }, { type: '1 < 2' }],
	]);
	await post.update();
	await openBlockEditor(page, site, post.postId);
	const blocks = await page.evaluate(() => {
		const names = (list) =>
			list.flatMap((block) => [
				block.isValid ? block.name.slice(5) : 'invalid',
				...names(block.innerBlocks),
			]);
		return names(window.wp.data.select('core/block-editor').getBlocks()).join(' ');
	});
	expect(blocks).toBe(
		'paragraph paragraph list list-item list-item list-item group heading paragraph html code latest-posts',
	);
});

test('beside plugins that escape code on saving, or tidy what is saved', async ({ post, site }) => {
	// As SyntaxHighlighter Evolved does: code is stored escaped, and unescaped for the Text tab only.
	site.addPlugin(`class SyntaxHighlighter {}
		add_filter('content_save_pre', fn ($text) => str_replace(['&', '<'], ['&amp;', '&lt;'], $text), 1);
		add_filter('the_editor_content', fn ($text) => wp_default_editor() === 'html' ? html_entity_decode($text) : $text, 1);
		add_action('admin_head', fn () => print '<script>var syntaxHLcodes = "perl|c#";</script>');`);
	await post.open('[perl]\n  Opening &lt;FILE>\n[/perl]');
	expect(await post.shown()).toContain('  Opening <FILE>');
	await post.run((editor) => void editor.on('SaveContent', (event) => (event.content = 'tidied')));
	await post.perform(TYPE_ONE_LETTER);
	expect(await post.update()).toBe('[perl]\n  Openings &lt;FILE>\n[/perl]');
});
