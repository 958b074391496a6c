import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { vectors } from '../support/listings';
import { expect, test } from '../support/site-test';

const render = (site, sources, setUp = '') =>
	site.php(
		`${setUp} return array_map(fn ($text) => trim(apply_filters('the_content', $text)), $input);`,
		sources,
	);

async function expectRendered(site, rows, setUp = '') {
	const sources = rows.map(([source]) => source);
	const rendered = await render(site, sources, setUp);
	rows.forEach(([source, html], index) => expect.soft(rendered[index], source).toBe(html));
}

const FRAGILE = `"a" -- b... :) Wordpress [hello]\n\nhttps://video.test/1\n[embed]https://video.test/2[/embed]`;
const SITE_PLUGIN = `add_action('init', function () {
	wp_embed_register_handler('test', '#https://video\\.test/#', fn () => 'EMBEDDED');
	add_shortcode('hello', fn () => 'RAN');
	add_shortcode('box', fn ($attributes, $text) => '<div>' . do_shortcode($text) . '</div>');
});`;

test('every listing reaches the page as it was read', { tag: '@main' }, async ({ site }) => {
	const old = vectors.filter(({ listing }) => listing && listing.notation !== 'standard');
	const rendered = await render(
		site,
		old.map(({ source }) => source),
	);
	old.forEach(({ name, listing }, index) => {
		const code = JSDOM.fragment(rendered[index]).querySelector('code');
		const { linenumber = '', line = '', title = '' } = code.closest('pre')?.dataset ?? {};
		expect
			.soft([code.className, linenumber, line, title, !code.closest('pre')], name)
			.toEqual([
				listing.language && `language-${listing.language}`,
				...[listing.firstLine, listing.markedLines, listing.title, listing.isInline],
			]);
		expect.soft(rendered[index], name).toContain(`>${listing.html}</code>`);
	});
});

test('doubt, and the setting, leave a text as it is', async ({ site }) => {
	const isOld = ({ listing }) => listing && listing.notation !== 'standard';
	const sources = vectors.map(({ source }) => source);
	const on = await render(site, sources);
	await site.configure({ old_code: false });
	const off = await render(site, sources);
	vectors.forEach((vector, index) =>
		expect.soft(on[index] !== off[index], vector.name).toBe(Boolean(isOld(vector))),
	);
});

test('nothing in old code is formatted, embedded or run', async ({ site }) => {
	site.addPlugin(SITE_PLUGIN);
	const sources = [
		`[plain light=1 lang=text]\n${FRAGILE}\n[/plain]`,
		`<pre lang="text">${FRAGILE}</pre>`,
		`<pre class="brush: plain">${FRAGILE}</pre>`,
		`\`\`\`\n${FRAGILE}\n\`\`\``,
		`[box][code]\n${FRAGILE}\n[/code][/box]`,
		`<!-- wp:shortcode -->\n[code]\n${FRAGILE}\n[/code]\n<!-- /wp:shortcode -->`,
	].map((code) => `"Before" [hello]\n\n${code}\n\nhttps://video.test/3`);
	for (const shortcodes of [true, false]) {
		await site.configure({ shortcodes_in_code: shortcodes });
		for (const html of await render(site, sources)) {
			expect.soft(JSDOM.fragment(html).querySelector('pre').textContent).toBe(FRAGILE);
			expect.soft(html).toMatch(/&#8220;Before&#8221; RAN[^]*EMBEDDED/);
		}
	}
});

test('what stands around old code', async ({ site }) => {
	await expectRendered(site, [
		['Run [bash]a --b[/bash] now.', '<p>Run <code class="language-bash">a --b</code> now.</p>'],
		['A:\n[code]\nb\n[/code]\nC', '<p>A:</p>\n<pre><code>b</code></pre>\n<p>C</p>'],
		[
			'<!-- wp:paragraph --><p>[code]a[/code]</p><!-- /wp:paragraph -->',
			'<pre><code>a</code></pre>',
		],
		[
			'<pre id="a" class="wide brush: c; gutter: false" onclick="b()">c</pre>',
			'<pre class="wide" id="a"><code class="language-c">c</code></pre>',
		],
		[
			'<pre class="prettyprint lang-c">a</pre>',
			'<pre class="prettyprint"><code class="language-c">a</code></pre>',
		],
		[
			'A <span class="lang:js decode:true crayon-inline">b &lt; "c"</span>',
			'<p>A <code class="language-javascript">b &lt; "c"</code></p>',
		],
		[
			'[codegroup]\n[js tab="A"]\na\n[/js]\n[/codegroup]',
			'<pre data-title="A"><code class="language-javascript">a</code></pre>',
		],
		[
			'<!-- wp:syntaxhighlighter/code {"language":"jscript","firstLineNumber":"4","highlightLines":"5"} --><pre class="wp-block-syntaxhighlighter-code">a</pre><!-- /wp:syntaxhighlighter/code -->',
			'<pre class="wp-block-syntaxhighlighter-code" data-linenumber="4" data-line="2"><code class="language-javascript">a</code></pre>',
		],
		['<pre data-title="[gallery]">a</pre>', '<pre data-title="&#091;gallery]">a</pre>'],
		['[raw][code]a[/code][/raw]', '[code]a[/code]'],
	]);
});

test('a highlighter that is there keeps its own notation, and no other', async ({ site }) => {
	const sources = {
		code: '[code]a[/code]',
		cc: '[cc_php]a[/cc_php]',
		lang: '<pre lang="php">a</pre>',
		brush: '<pre class="brush: php">a</pre>',
		crayon: '<pre class="lang:php">a</pre>',
		enlighter: '<pre class="EnlighterJSRAW">a</pre>',
		prettify: '<pre class="prettyprint">a</pre>',
		fence: '```\na\n```',
	};
	const active = (plugin) => `add_filter('option_active_plugins', fn () => ['${plugin}']);`;
	for (const [setUp, kept] of [
		[`add_shortcode('code', fn () => 'theirs');`, ['code']],
		[`class SyntaxHighlighter {}`, ['code', 'brush']],
		[`class CodeColorerLoader {} class WP_Syntax {}`, ['cc', 'lang']],
		[active('urvanov-syntax-highlighter/a.php'), ['crayon']],
		[active('enlighter/Enlighter.php'), ['enlighter']],
		[active('syntax-highlighting-code-block/a.php'), []],
		[`wp_enqueue_script('a', '/theme/run_prettify.js');`, ['prettify']],
		[`add_filter('the_content', fn ($text) => strtr($text, ['\`\`\`' => '']), 9);`, ['fence']],
	]) {
		const rendered = await render(site, Object.values(sources), setUp);
		const untouched = Object.keys(sources).filter((_, at) => !rendered[at].includes('<code'));
		expect.soft(untouched, setUp).toEqual(kept);
	}
});

test('feeds, REST, widgets and lists of posts get it too', async ({ site }) => {
	const source = '[c]\na &amp;&amp;\n  b("--");\n[/c]';
	const code = '<pre><code class="language-c">a &amp;&amp;\n  b("--");</code></pre>';
	await site.configure({ highlight: true });
	const id = await site.createPost(source, { post_title: 'Orphan', post_date: '2020-01-01' });
	const get = async (query) => (await fetch(`${site.url}/?${query}`)).text();
	expect(await get('feed=rss2&s=Orphan')).toContain(code);
	expect(JSON.parse(await get(`rest_route=/wp/v2/posts/${id}`)).content.rendered).toContain(code);
	const others = await site.php(
		`ob_start();
		the_widget('WP_Widget_Text', ['text' => $input, 'filter' => true]);
		return [ob_get_clean(), do_blocks('<!-- wp:latest-posts {"displayPostContent":true,"displayPostContentRadio":"full_post","order":"asc"} /-->')];`,
		source,
	);
	others.forEach((html) => expect(html).toContain(code));
	await site.php(`wp_delete_post($input, true);`, id);
});

test('no text of a Contributor becomes markup', async ({ site }) => {
	const attack = ' onmouseover=alert(1) ';
	const pieces = [
		...['[code]', '[/code]', '[code title="', "[code lang='", '"]', "']", '[hello]', '\n```', '\n'],
		...['<pre lang="c" title="', '<pre class="brush:c', '<code lang="c">', '</pre>', '</code>'],
		...[
			'<span class="crayon-inline lang:',
			'</span>',
			'<a title="',
			"<a title='",
			'">',
			"'>",
			'</a>',
		],
		...['<!--', '-->', '`', '$', '"', '&quot;', `&lt;img src=x${attack}&gt;`, attack, '&#93;'],
	];
	const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((some) => some.join(''));
	const delimiters = fc.constantFrom(
		['[code title="', '"]', '[/code]'],
		["[php title='", "']", '[/php]'],
		['<pre lang="c" title="', '">', '</pre>'],
		['\n```c title=', '\n', '\n```\n'],
	);
	const sources = fc
		.sample(fc.tuple(delimiters, noise, noise, noise, noise), { seed: 3, numRuns: 3000 })
		.map(([[open, end, close], a, b, c, d]) => a + open + b + end + c + attack + close + d);
	site.addPlugin(SITE_PLUGIN);
	await site.configure({ highlight: true });
	const rendered = await site.php(
		`$GLOBALS['wp_actions']['template_redirect'] = 1;
		return array_map(fn ($text) => apply_filters('the_content', wp_kses_post($text)), $input);`,
		sources,
	);
	const changed = rendered.filter((html) => /verbatim-code|language-/.test(html));
	expect(changed.length).toBeGreaterThan(1000);
	expect(changed.filter((html) => JSDOM.fragment(html).querySelector('[onmouseover],img'))).toEqual(
		[],
	);
});

test('the count of posts goes on in the background where one page is not enough', async ({
	site,
}) => {
	const counts = await site.php(
		`$count = fn () => VerbatimEditor\\OldCode\\Census::sentence();
		$before = $count();
		global $wpdb;
		$ids = [];
		foreach (array_merge($input, array_fill(0, 150, 'Prose'), $input) as $text) {
			$wpdb->insert($wpdb->posts, ['post_content' => $text, 'post_status' => 'draft', 'post_type' => 'post']);
			$ids[] = $wpdb->insert_id;
		}
		// A slow database, so that a page has time for one batch only.
		add_filter('query', $slow = function ($sql) { usleep(strpos($sql, 'CONCAT(post_type') ? 200000 : 0); return $sql; });
		$first = $count();
		remove_filter('query', $slow);
		$isScheduled = wp_unschedule_hook($event = 'verbatim_editor_old_code_census');
		do_action($event);
		$wpdb->query("DELETE FROM $wpdb->posts WHERE ID IN (" . implode(',', $ids) . ')');
		$kept = $count();
		delete_transient($event);
		return compact('before', 'first', 'isScheduled', 'kept');`,
		['[php]a();[/php]', '```\na\n```', '<pre lang="en">a</pre>', '<pre><code>a</code></pre>'],
	);
	const [before, kept] = [counts.before, counts.kept].map((text) =>
		Number(/: (\d+)\.$/.exec(text)[1]),
	);
	expect(counts).toMatchObject({
		first: expect.stringContaining('of the first 100.'),
		isScheduled: 1,
	});
	expect(kept - before).toBe(4);
});
