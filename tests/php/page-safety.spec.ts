/** What kses lets an Author store gains no script on the page. Stock WordPress is the oracle. */
import { JSDOM } from 'jsdom';
import { fixture } from '../support/fixtures';
import { overlappingPosts } from '../support/overlapping-posts';
import { expect, test } from '../support/site-test';
import { render, throughKses } from '../support/untrusted';

const WITHOUT_PLUGIN = `add_filter('option_active_plugins', '__return_empty_array');`;

/** A class that is already declared is not loaded. */
const WITHOUT_SECOND_LAYER = `namespace VerbatimEditor\\Render;
	class Check { public static function admit($old, $new) { return $new; } }`;

/** For each text, as the newest post: what every content filter, an excerpt and a block theme make of it. */
const RENDER = `set_time_limit(0);
	$_SERVER['REQUEST_URI'] = '/';
	$GLOBALS['wp_actions']['template_redirect'] = 1;
	$id = wp_insert_post(['post_title' => 'New', 'post_status' => 'publish', 'post_date' => '2025-01-01']);
	wp_update_post(['ID' => 1, 'post_date' => '2020-01-01']);
	query_posts(['p' => $id]);
	add_filter('posts_pre_query', fn ($posts, $query) => in_array($query->get('post_type'), ['', 'post']) ? [get_post($id)] : $posts, 10, 2);
	// WordPress 6.5 throws at a block whose JSON is invalid.
	add_filter('render_block_data', fn ($block) => ['attrs' => (array) $block['attrs']] + $block);
	add_filter('pre_oembed_result', '__return_false');
	add_filter('update_post_metadata', '__return_true');
	foreach (['acf_the_content', 'woocommerce_short_description'] as $hook) {
		array_map(fn ($format) => add_filter($hook, $format), ['wptexturize', 'convert_smilies', 'convert_chars', 'wpautop']);
		add_filter($hook, 'do_shortcode', 11);
	}
	$hooks = ['the_content', 'the_excerpt', 'the_excerpt_rss', 'the_excerpt_embed', 'term_description',
		'widget_text_content', 'widget_block_content', 'acf_the_content', 'woocommerce_short_description'];
	$pages = [];
	$initial = clone $GLOBALS['wp_filter']['the_content'];
	foreach ($input as $text) {
		// A post with blocks moves wpautop for all later ones. Each text gets one order or the other, whatever came before.
		$GLOBALS['wp_filter']['the_content'] = clone $initial;
		apply_filters('the_content', strlen($text) % 2 ? '<!-- wp:separator /-->' : '');
		$post = get_post($id);
		$post->post_content = $text;
		wp_cache_set($id, $post, 'posts');
		setup_postdata($GLOBALS['post'] = $post);
		$views = array_map(fn ($hook) => apply_filters($hook, $text), $hooks);
		$views[] = apply_filters('the_excerpt', get_the_excerpt($post));
		$views[] = convert_smilies(wptexturize(do_blocks('<!-- wp:post-content /-->')));
		$pages[] = $views;
	}
	wp_delete_post($id, true);
	return $pages;`;

const { document } = new JSDOM().window;

/** The names of the handlers, script elements and script addresses that a browser finds in some HTML. */
function runnableIn(html) {
	const template = document.createElement('template');
	template.innerHTML = `<main>${html}</main><footer class="a" id='b'></footer>`;
	return [...template.content.querySelectorAll('*')].flatMap(({ localName, attributes }) => [
		...(/^(?:script|iframe|embed)$/.test(localName) ? [localName] : []),
		...[...attributes]
			.filter(({ name, value }) => /^on/.test(name) || /^\s*javascript:/i.test(value))
			.map(({ name }) => name),
	]);
}

/** Most views of a post are the same text, and many have nothing worth parsing. */
function runnableInViews(views) {
	const suspect = [...new Set(views)].filter((html) =>
		/ran=1|<(?:script|iframe|embed)/i.test(html),
	);
	const found = new Map(suspect.map((html) => [html, runnableIn(html)]));
	return views.map((html) => found.get(html) ?? []);
}

/** The posts that can run something in a view where stock runs no such thing. */
async function postsThatGain(site, sources) {
	const stored = await throughKses(site, sources);
	site.addPlugin(WITHOUT_SECOND_LAYER);
	const pages = await site.php(RENDER, stored);
	const suspects = pages
		.map((views, index) => ({ source: sources[index], post: stored[index], views }))
		.map((one) => ({ ...one, found: runnableInViews(one.views) }))
		.filter(({ found }) => found.flat().length);
	site.addPlugin(WITHOUT_PLUGIN);
	const stock = await site.php(
		RENDER,
		suspects.map(({ post }) => post),
	);
	const gains = suspects.flatMap(({ source, views, found }, index) => {
		const inStock = runnableInViews(stock[index]);
		const view = found.findIndex((names, at) => names.some((name) => !inStock[at].includes(name)));
		return view < 0 ? [] : [{ source, view, html: views[view] }];
	});
	return { gains, pages };
}

test('the known holes are closed by the first layer alone', async ({ site }) => {
	const sources = fixture('page-holes.json').map(({ source }) => source);
	for (const settings of [{}, { code: false }]) {
		await site.configure(settings);
		expect((await postsThatGain(site, sources)).gains).toEqual([]);
	}
});

test('a blockquote tag is put on one line in a text without code, and does not grow', async ({
	site,
}) => {
	const quote = (gap) => `<blockquote title="a${gap.repeat(170_000)}b">x</blockquote>`;
	for (const page of await render(site, [quote('\n'), `${quote('\n')}<code>a</code>`])) {
		expect(page.startsWith(quote(' ').replace('x</blockquote>', ''))).toBe(true);
	}
});

test('no generated post gains a script, with the second layer off', async ({ site }) => {
	const [seed, runs] = [Number(process.env.FUZZ_SEED ?? 1), Number(process.env.FUZZ_RUNS ?? 3000)];
	test.setTimeout(300_000 + runs * 50);
	const settings = [{}, { highlight: true }, {}, { shortcodes_in_code: false, old_code: false }];
	let rewritten = 0;
	for (let batch = 0; batch * 750 < runs; batch++) {
		await site.configure(settings[batch % settings.length]);
		const sources = overlappingPosts(seed * 1e4 + batch, Math.min(750, runs - batch * 750));
		const { gains, pages } = await postsThatGain(site, sources);
		expect.soft(gains).toEqual([]);
		rewritten += pages.filter(([html]) => /<code|&#0(?!38)/.test(html)).length;
	}
	expect(rewritten, 'posts with code on the page').toBeGreaterThan(runs / 5);
});
