/** Editors' texts that are no posts, or are shown outside their own page. */
import { example } from '../support/examples';
import { asRead } from '../support/rendered';
import { expect, test } from '../support/site-test';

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
		expect(asRead(html)).toContain(RENDERED);
		expect(html).toContain(sharing(await site.permalink(id)));
	}
});

test('term descriptions and the Latest Posts block, in a template and in a post', async ({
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
	const get = async (url) => asRead(await (await fetch(url)).text());
	const [inTemplate, inPost] = [await get(archive), await get(await site.permalink(host))];

	expect(inTemplate.split(RENDERED)).toHaveLength(4);
	expect(inTemplate).toContain(sharing(`${site.url}/`));
	expect(inPost.split(RENDERED)).toHaveLength(3);
	for (const html of [inTemplate, inPost]) {
		expect(html).toContain(sharing(await site.permalink(id)));
		expect(html).not.toMatch(/raw\]|<!--\/?verbatim|url=old/);
	}
});
