/** Other plugins, each stood in for by the few lines of it that matter. */
import { EditorDriver } from '../../support/editor';
import { example } from '../../support/examples';
import { FIXTURE_POSTS } from '../../support/invariants';
import { expect, test } from '../../support/wordpress';

const declare = (elements, more = '') =>
	`add_filter('tiny_mce_before_init', fn ($init) => ['custom_elements' => '${elements}' ${more}] + $init, 99);`;

/** As an SEO plugin highlights words: wherever they stand in the HTML. */
const highlight = (editor, pattern) => {
	const mark = "<seomark class='seo'>$&</seomark>";
	editor.setContent(editor.getContent().replace(new RegExp(pattern, 'g'), mark));
	editor.setContent(editor.getContent());
	editor.dom.select('seomark').forEach((one) => one.setAttribute('data-mce-bogus', '1'));
};

for (const autop of [true, false]) {
	test(`highlights are shown and never saved, with wpautop ${autop}`, async ({ post, site }) => {
		site.addPlugin(declare('~seomark', `, 'wpautop' => ${autop}`));
		const source =
			'<p>Tea &amp; <B>more Tea</B> caf&eacute; <code>Tea</code></p>\n\n```\nTea<T>\n```\n\n<p>A <i>hot</i> cup, or <i>hot</i> cup<!-- Tea --> Cr&egrave;me <i class=icon></i> <B>a</B> star</p>';
		await post.open(source);
		await post.run(highlight, 'Tea|A <i>hot|<i>hot</i> cup|Cr.*star');
		await expect(post.body.locator('seomark')).toHaveText([
			'Tea',
			'Tea',
			'hot cup',
			'Crème a star',
		]);
		expect(await post.saved()).toBe(source);
		await post.perform([{ select: ['more Te|a'] }, { type: 'x' }]);
		expect(await post.update()).toBe(source.replace('more Tea', 'more Texa'));
	});
}

test('content that a script reads and sets again keeps its bytes', async ({ post }) => {
	await post.open('Start');
	for (const { name, source } of FIXTURE_POSTS) {
		await post.load(source);
		await post.run((editor) => void editor.setContent(editor.getContent()));
		expect.soft(await post.saved(), name).toBe(source);
	}
});

test('declared elements are shown as themselves', async ({ post, site }) => {
	site.addPlugin(declare('x-note,~x-key'));
	const source = 'Top\n<x-note Tone=warm>Press <x-key>A</x-key></x-note>\nEnd `<x-key>`';
	await post.open(source);
	await expect(post.body.locator(':scope > x-note > x-key')).toHaveText('A');
	await post.perform([{ select: ['Press|'] }, { type: 'x' }]);
	expect(await post.saved()).toBe(source.replace('Press', 'Pressx'));
});

test("removep never answers with another editor's text", async ({ post, page, site }) => {
	site.addPlugin(`add_action('edit_form_after_editor', function () {
		wp_editor('', 'first');
		wp_editor('', 'second');
	});`);
	await post.open('');
	const [first, second] = await Promise.all(
		['first', 'second'].map((id) => new EditorDriver(page, id).ready()),
	);
	const htmlOf = (editor) => editor.run((one) => one.getContent());
	const removep = (html) => page.evaluate((text) => window.wp.editor.removep(text), html);

	await htmlOf(second);
	await second.body.click();
	await page.keyboard.type('Second');
	expect(await removep(await htmlOf(first))).toBe('');

	await first.load('a\n\n\nb');
	await second.load('a\n\n\n\nb');
	const html = await htmlOf(first);
	await first.perform([{ select: ['a|'] }, { type: 'x' }]);
	expect(await removep(html)).toBe('a\n\n\nb');
	expect(await htmlOf(second)).toBe(html);
	expect(await removep(html)).toBe('a\n\nb');
});

const TEXT =
	'"a" [raw]"b" -- c[/raw] <tt>"d" :)</tt> <a class="tweet-link" id="t" href="https://x.com/intent/tweet?text=e&amp;url=old">e</a>';
const RENDERED = '&#8220;a&#8221; "b" -- c <tt>"d" :)</tt>';
const sharing = (url) => `url=${encodeURIComponent(`${url}#t`)}`;

test("fields on other plugins' hooks are rendered like posts", async ({ site }) => {
	const hooks = ['acf_the_content', 'woocommerce_short_description', 'my_field_html'];
	site.addPlugin(`${example('docs/settings.md', 'Text outside posts')}
		foreach (${JSON.stringify(hooks)} as $hook) {
			array_map(fn ($format) => add_filter($hook, $format), ['wptexturize', 'convert_smilies', 'wpautop']);
		}`);
	const id = await site.createPost('');
	const rendered = await site.php(
		`$GLOBALS['post'] = get_post($input['id']);
		return array_map(fn ($hook) => apply_filters($hook, $input['text']), $input['hooks']);`,
		{ id, hooks, text: TEXT },
	);
	for (const html of rendered) {
		expect(html).toContain(RENDERED);
		expect(html).toContain(sharing(await site.permalink(id)));
	}
});

test('term descriptions and the Latest Posts block, in a template and in a post', async ({
	page,
	site,
}) => {
	const list = (part) =>
		`<!-- wp:latest-posts {"postsToShow":1,"displayPostContent":true,"displayPostContentRadio":"${part}"} /-->`;
	const blocks = list('full_post') + list('excerpt');
	site.addPlugin(`add_filter('template_include', function ($file) {
		if (is_tag()) {
			$GLOBALS['_wp_current_template_content'] = '<!-- wp:term-description /-->${blocks}';
		}
		return $file;
	});`);
	const host = await site.createPost(blocks, { post_type: 'page' });
	const id = await site.createPost(TEXT, {
		post_excerpt: '"a" [raw]"b" -- c[/raw] <tt>"d" :)</tt>',
	});
	const archive = await site.php(
		`remove_all_filters('pre_term_description');
		$term = wp_insert_term('Tag ' . $input['id'], 'post_tag', ['description' => wp_slash($input['text'])]);
		wp_set_post_tags($input['id'], [$term['term_id']]);
		return get_term_link($term['term_id']);`,
		{ id, text: TEXT },
	);
	const get = async (url) => (await page.request.get(url)).text();
	const [inTemplate, inPost] = [await get(archive), await get(await site.permalink(host))];

	expect(inTemplate.split(RENDERED)).toHaveLength(4);
	expect(inTemplate).toContain(sharing(`${site.url}/`));
	expect(inPost.split(RENDERED)).toHaveLength(3);
	for (const html of [inTemplate, inPost]) {
		expect(html).toContain(sharing(await site.permalink(id)));
		expect(html).not.toMatch(/raw\]|<!--\/?verbatim|url=old/);
	}
});

test('getContent() shows Markdown code in its lines, and a script can still add to the post', async ({
	post,
	page,
}) => {
	const source = 'Opening\n\n```\na <b>\n\n  c\n```\n\nText\n\n    d();\n      e();';
	await post.open(source);
	const html = await post.run((editor) => editor.getContent());
	const shown = await page.evaluate((innerHTML) => {
		const box = document.body.appendChild(
			Object.assign(document.createElement('div'), { innerHTML }),
		);
		return [...box.children].map(({ innerText }) => innerText);
	}, html);
	expect(shown).toEqual(['Opening', '```\na <b>\n\n  c\n```', 'Text', '    d();\n      e();']);
	await post.run((editor) => void editor.setContent(`${editor.getContent()}<p>End</p>`));
	expect(await post.saved()).toBe(`${source}\n\nEnd`);
});

test('an older post has its paragraphs under "Keep paragraph tags"', async ({ post, site }) => {
	site.addPlugin(
		`add_filter('tiny_mce_before_init', fn ($init) => ['wpautop' => false, 'tadv_noautop' => true] + $init, 99);`,
	);
	const blocks = () => post.body.locator(':scope > *').allInnerTexts();
	await post.open('<h2>Title</h2>\nOpening &copy;\n\nTwo\nlines');
	expect(await blocks()).toEqual(['Title', 'Opening ©', 'Two\nlines']);
	await post.perform([{ select: ['©|'] }, { type: 's' }, { press: 'Enter' }, { type: 'New' }]);
	expect(await post.update()).toBe('<h2>Title</h2>\nOpening &copy;s\n\nNew\n\nTwo\nlines');

	await post.load('<p>Tagged</p>\nOne\n\nTwo');
	expect(await blocks()).toEqual(['Tagged', 'One', 'Two']);
	await post.load('');
	await post.body.click();
	await post.perform([{ type: 'One' }, { press: 'Enter' }, { type: 'Two' }]);
	expect(await post.saved()).toMatch(/^<p>One<\/p>\s*<p>Two<\/p>$/);
});
