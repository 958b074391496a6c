/** SyntaxHighlighter Evolved, stood in for by what it does to a post on the way in and out. */
import { editClassicBlock, openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { EditorDriver } from '../../support/editor';
import { runnableOnPages } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const PLUGIN = String.raw`
	class SyntaxHighlighter {
		public $shortcodes = ['code'];
		public $content_save_pre_ran = false;
	}
	$GLOBALS['SyntaxHighlighter'] = new SyntaxHighlighter();
	$convert = fn ($text, $respell) => preg_replace_callback('/' . get_shortcode_regex(['code']) . '/',
		fn ($found) => '[code' . stripcslashes($found[3]) . ']' . $respell($found[5]) . '[/code]', $text);
	add_filter('the_editor_content', fn ($text) => wp_default_editor() === 'html' ? $convert($text, 'htmlspecialchars_decode') : $text, 1);
	add_filter('content_save_pre', function ($text) use ($convert) {
		[$hasRun, $GLOBALS['SyntaxHighlighter']->content_save_pre_ran] = [$GLOBALS['SyntaxHighlighter']->content_save_pre_ran, true];
		return $hasRun || !isset($_POST['post_ID']) ? $text : wp_slash($convert(wp_unslash($text), 'htmlspecialchars'));
	}, 1);`;
const META_BOX = `add_action('add_meta_boxes', fn () => add_meta_box('box', 'Box', '__return_null', null, 'side'));`;
const ENCODED = { meta_input: { _syntaxhighlighter_encoded: 1 } };
const IMAGE = '&lt;img src=x onerror=go()&gt;';

test('its decoding cannot end a shortcode early', async ({ post, page, site }) => {
	site.addPlugin(PLUGIN);
	await post.open(String.raw`[code lang="\x5d\x5b/code\x5d"]${IMAGE}[/code]`, ENCODED);
	const stored = await post.update();
	expect(stored).toContain(IMAGE);
	expect(await runnableOnPages(page, site, [stored])).toEqual([[]]);
});

test('code that loses its end tag stays text', async ({ post, page, site }) => {
	site.addPlugin(PLUGIN);
	await post.open(`[code]\n${IMAGE}\n[/code]`, ENCODED);
	await post.perform([{ select: ['|[/code]', '[/code]|'] }, { press: 'Delete' }]);
	expect(await runnableOnPages(page, site, [await post.update()])).toEqual([[]]);
});

for (const [place, plugin] of Object.entries({ 'by itself': '', 'beside a meta box': META_BOX })) {
	test(`the Classic block ${place} shows its code as it reads`, async ({ page, site }) => {
		site.addPlugin(PLUGIN + plugin);
		const source =
			'Text\n\n[code]\n  a &lt; b &amp;&amp; &quot;c&quot;\n[/code]\n\n[code]raw <d> &amp;[/code]';
		await openBlockEditor(page, site, await site.createPost(source, ENCODED));
		await editClassicBlock(page, async (id) => {
			const editor = new EditorDriver(page, id);
			expect(await editor.shown()).toContain('  a < b && "c"');
			await editor.perform([
				{ select: ['"c"|'] },
				{ type: '>' },
				{ select: ['raw|'] },
				{ type: '>' },
			]);
		});
		expect(await savePost(page, site)).toBe(
			source.replace('c&quot;', 'c&quot;&gt;').replace('raw', 'raw>'),
		);
	});
}
