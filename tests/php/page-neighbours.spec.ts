/** Protected code beside other plugins and themes: caches, late filters, moved formatters. */
import { JSDOM } from 'jsdom';
import { asRead, expectRendered, renderExactly } from '../support/rendered';
import { expect, test } from '../support/site-test';

const FRAGILE = `"a" it's -- b... 2x3 :) Wordpress\n\nd`;
const SCRIPT = `<script>if (a < 3 && b > 1) {\n\n\tw(" Wordpress <img src='/a.png'>");\n}</script>`;
const textsIn = (html, selector) =>
	[...JSDOM.fragment(html).querySelectorAll(selector)].map(({ textContent }) => textContent);

test('an element is escaped no more than it needs', async ({ site }) => {
	const line = `"a" -- :) [x]`;
	await expectRendered(
		site,
		[
			[`<pre><code>${line}\n\nb</code></pre>`, `<pre><code>${line}\n\nb</code></pre>`],
			[`<code>${line}</code>`, `<p><code>${line}</code></p>`],
			[`<tt>${line}</tt>`, '<p><tt>"a" -- &#058;) [x]</tt></p>'],
			[`<samp>${line}</samp>`, '<p><samp>&#034;a&#034; &#045;&#045; &#058;) [x]</samp></p>'],
			['<pre>Wordpress\nhttp://a.test</pre>', '<pre>Word&#112;ress\nhttp:&#047;&#047;a.test</pre>'],
			[`[raw]<ul>\n<li>${FRAGILE}<br><br></ul>[/raw]`, `<ul>\n<li>${FRAGILE}<br><br></ul>`],
			['[raw]<textarea>\n\n<p>"a"</textarea>[/raw]', '<textarea>\n\n<p>"a"</textarea>'],
			['a <svg><style>\n\nb{}</style></svg> c', '<p>a <svg><style>\n\nb{}</style></svg> c</p>'],
			['[raw]<xmp>"a" --\nb</xmp>[/raw]', '<xmp>"a" --\nb</xmp>'],
			[
				'<blockquote title="a\nb">[js]c[/js]</blockquote>',
				'<blockquote title="a b">\n<pre><code class="language-javascript">c</code></pre>\n</blockquote>',
			],
			[
				'[js]<blockquote title="a\nb">[/js]',
				'<pre><code class="language-javascript">&lt;blockquote title="a\nb"&gt;</code></pre>',
			],
			['<code>a<br><br>b</code>', '<p><code>a<br><br>b</code></p>'],
			[`a ${SCRIPT} b`, `<p>a ${SCRIPT} b</p>`],
		],
		'',
		renderExactly,
	);
});

test('a plugin that caches a Query block stores the code itself', async ({ site }) => {
	site.addPlugin(`add_filter('template_include', function ($file) {
			$GLOBALS['_wp_current_template_content'] = '<!-- wp:query {"query":{"inherit":true}} --><!-- wp:post-template --><!-- wp:post-content /--><!-- /wp:post-template --><!-- /wp:query -->';
			return $file;
		});
		add_filter('pre_render_block', fn ($html, $block) => $block['blockName'] === 'core/query' ? get_option('cached', null) : $html, 10, 2);
		add_filter('render_block_core/query', fn ($html) => update_option('cached', $html) ? $html : '');`);
	const code = ['samp', 'tt', 'pre'].map((name) => `<${name} class="x">${FRAGILE}</${name}>`);
	await site.createPost(
		`${code.join('\n\n')}\n\n[raw]<b class="x">${FRAGILE}</b>[/raw]\n\n<script class="x">a();\n\nb();</script>`,
		{ post_title: 'Cacheable' },
	);
	for (const visit of ['first', 'second']) {
		const page = await (await fetch(`${site.url}/?s=Cacheable`)).text();
		expect(textsIn(page, '.x'), visit).toEqual([...Array(4).fill(FRAGILE), 'a();\n\nb();']);
	}
	const cached = await site.php(`return [get_option('cached'), delete_option('cached')][0];`);
	expect(cached).toContain('<samp');
	expect(cached).not.toMatch(/verbatim|raw\]|&#x0/);
});

test('formatters are followed to where a theme has moved them', async ({ site }) => {
	const source = `<samp>"a" -- b</samp>\n\n[raw]<div>\n${FRAGILE} [hello]</div>[/raw]\n\n${SCRIPT}`;
	const html = `<p><samp>"a" -- b</samp></p>\n<div>\n${FRAGILE} RAN</div>\n<p>${SCRIPT}</p>`;
	for (const priority of [9, 11, 12, 99]) {
		await expectRendered(
			site,
			[[source, html]],
			`add_shortcode('hello', fn () => 'RAN');
			foreach (['wptexturize', 'wpautop'] as $format) {
				remove_filter('the_content', $format);
				add_filter('the_content', $format, ${priority});
			}`,
		);
	}
});

test('shortcodes get their attributes, and their content as it was written', async ({ site }) => {
	await expectRendered(
		site,
		[
			['<samp>"a" [echo a="b c"]</samp>', '<p><samp>"a" b c|</samp></p>'],
			['[raw][echo\na="b"]"c"\n\n<p>d[/echo][/raw]', `b|${encodeURIComponent('"c"\n\n<p>d')}`],
			['[php]"a" -- b[/php]', `|${encodeURIComponent('"a" -- b')}`],
			['<script>a("[echo a=b]");\n\nc();</script>', '<p><script>a("b|");\n\nc();</script></p>'],
		],
		`foreach (['echo', 'php'] as $name) {
			add_shortcode($name, fn ($attributes, $text) => ($attributes['a'] ?? '') . '|' . rawurlencode($text));
		}`,
	);
});

test('what another plugin changes or drops stays so', async ({ site }) => {
	await expectRendered(
		site,
		[
			['[raw]<div>a SECRET\n\nb</div>[/raw]', '<div>a \n\nb</div>'],
			[SCRIPT, `<p>${SCRIPT.replace('<script', '<script type="text/plain"')}</p>`],
		],
		`add_filter('the_content', fn ($text) => strtr($text, ['SECRET' => '', '<script' => '<script type="text/plain"']));`,
	);
});

test('a marker that Markdown code mentions stays text after formatting', async ({ site }) => {
	const [html] = await renderExactly(site, ['A\n\n    [raw]a();[/raw]\n\n``[raw]b[/raw]``']);
	expect(asRead(html).match(/\[raw\].*?\[\/raw\]/g)).toHaveLength(2);
});

test('an automatic excerpt keeps the brackets of code', async ({ site }) => {
	const code = '$row[caption] = "a" -- b;';
	const sources = [
		...[`<code>${code}</code>`, `<pre>${code}</pre>`, `<pre lang="php">${code}</pre>`],
		...[`[php]\n${code}\n[/php]`, `\`\`\`\n${code}\n\`\`\``],
		`<!-- wp:preformatted --><pre>${code}</pre><!-- /wp:preformatted -->`,
	];
	for (const source of sources) {
		const id = await site.createPost(`"Use" [gallery][raw][audio][/raw]\n\n${source}`);
		const excerpts = await site.php(
			`setup_postdata($GLOBALS['post'] = get_post($input));
			return [apply_filters('the_excerpt', get_the_excerpt()), wptexturize(do_blocks('<!-- wp:post-excerpt /-->'))];`,
			id,
		);
		for (const excerpt of excerpts) {
			expect.soft(JSDOM.fragment(excerpt).textContent.trim(), source).toBe(`“Use” ${code}`);
		}
	}
});

const excerptOf = async (site, source, setUp = '') =>
	JSDOM.fragment(
		await site.php(
			`${setUp} setup_postdata($GLOBALS['post'] = get_post($input));
			return apply_filters('the_excerpt', get_the_excerpt());`,
			await site.createPost(source),
		),
	).textContent.trim();

test('a notation that code mentions stays text in an automatic excerpt', async ({ site }) => {
	for (const [source, excerpt] of [
		['<code>[code]</code> a <code>[/code]</code>', '[code] a [/code]'],
		['<code>[raw]</code> "a" <code>[/raw]</code>', '[raw] “a” [/raw]'],
		['<pre>Wrap it: [php]a();[/php]</pre>', 'Wrap it: [php]a();[/php]'],
		['<code>[[gallery]]</code> <code>[[bctt]]</code>', '[gallery] [bctt]'],
	]) {
		expect.soft(await excerptOf(site, source)).toBe(excerpt);
	}
});

test('an excerpt that is counted in characters counts a reference as one', async ({ site }) => {
	const setUp = `$GLOBALS['wp_locale']->word_count_type = 'characters_including_spaces';
		add_filter('excerpt_length', fn () => 12);`;
	expect(await excerptOf(site, 'これは<code>a "b" -- "c"</code>です。', setUp)).toBe(
		'これはa "b" --  […]',
	);
});

test('the Latest Posts block runs no shortcode in old code', async ({ site }) => {
	const id = await site.createPost('[php]\n$row[caption];\n[/php] [captions]', {
		post_date: '2000-01-01',
	});
	const list = await site.php(
		`$list = do_blocks('<!-- wp:latest-posts {"postsToShow":1,"order":"asc","displayPostContent":true,"displayPostContentRadio":"full_post"} /-->');
		wp_delete_post($input, true);
		return $list;`,
		id,
	);
	expect(textsIn(list, 'pre')).toEqual(['$row[caption];']);
});
