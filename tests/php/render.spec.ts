import { example } from '../support/examples';
import { asRead, expectRendered, render } from '../support/rendered';
import { expect, test } from '../support/site-test';
import { throughKses } from '../support/untrusted';

/** Text that each of WordPress's formatters would change. */
const FRAGILE = `"a" it's -- b... 2x3 :) Wordpress && c\n\nhttps://video.test/1\nd`;
const ONE_LINE = `"a" --force :) Wordpress`;

const CODE = [
	...['pre', 'code', 'tt', 'kbd', 'samp', 'PRE', 'Code', 'TT'].map(
		(name) => `<${name}>${FRAGILE}</${name}>`,
	),
	`<span class="big tt">${FRAGILE} <span>"x"</span> "y"</span>`,
	`<code\nclass="a">${FRAGILE}</code>`,
	`<pre><code>a < b && "c" > d <pre>x</pre> ${FRAGILE}</code></pre>`,
	`<script>if (self.a < 3 && b) {\n\n\tw("<p><img src='/a.png' width='1' height='1'></p>", a > 0);\n}</script>`,
	`<STYLE>\n.a > .b::after {\n\tcontent: "--";\n}\n\n.c {}\n</STYLE>`,
	`<svg viewBox="0 0 1 1">\n\n<path d="M0 0"/>\n<text>"a" -- :)</text>\n</svg>`,
];

/** A `pre` that is written in capitals arrives in lower case, where WordPress knows it. */
const ARRIVED = CODE.map((code) => code.replaceAll('PRE>', 'pre>'));

/** Where no style sheet goes, the lines of inline code end in breaks. */
const unstyled = (code) =>
	/^<(?:pre|script|style|svg)/i.test(code) ? code : code.replace(/(?<=>[^<]*)\n/g, '<br />\n');

/** As while a page is printed, where our style sheet goes. */
const IN_PAGE = `$GLOBALS['wp_actions'] += ['template_redirect' => 1, 'wp_head' => 1];`;

const SITE_PLUGIN = `
	add_action('init', function () {
		wp_embed_register_handler('test', '#https://video\\.test/#', fn () => 'EMBEDDED');
		add_shortcode('hello', fn () => 'RAN');
		add_shortcode('drop', '__return_empty_string');
		add_shortcode('inner', fn ($attributes) => apply_filters('the_content', get_post($attributes['id'])->post_content));
	});`;

test.beforeEach(({ site }) => site.addPlugin(SITE_PLUGIN));

test(
	'code arrives as written through every filter, and prose is still formatted',
	{ tag: '@main' },
	async ({ site }) => {
		const hooks = ['the_content', 'the_excerpt', 'the_excerpt_embed', 'widget_text_content'];
		for (const hook of [...hooks, 'term_description']) {
			const rendered = await render(
				site,
				CODE.map((code) => `"Before" a < b\n\n${code}\n\n"After"`),
				{ hook, setUp: IN_PAGE },
			);
			ARRIVED.forEach((code, index) => {
				expect.soft(rendered[index], hook).toContain(code);
				expect
					.soft(rendered[index], hook)
					.toMatch(/^<p>&#8220;Before&#8221;.*<p>&#8220;After&#8221;<\/p>\n$/s);
			});
		}
	},
);

test('raw markers', { tag: '@main' }, async ({ site }) => {
	await expectRendered(site, [
		[`[raw]${FRAGILE}[/raw]`, FRAGILE],
		[`a\n\n<!--raw-->${FRAGILE}<!--/raw-->\n\nb`, `<p>a</p>\n${FRAGILE}\n<p>b</p>`],
		[`<!--start_raw-->${FRAGILE}<!--end_raw-->`, FRAGILE],
		['"a" [RAW]"b"[/RAW] "c"', '<p>&#8220;a&#8221; "b" &#8220;c&#8221;</p>'],
		['a [raw]<div>\n\n"b"</div>[/raw]', '<p>a </p>\n<div>\n\n"b"</div>'],
		['[raw]&lt;b&gt; &amp;amp; [hello][/raw]', '&lt;b&gt; &amp;amp; RAN'],
		['[raw]"a"', '<p>[raw]&#8221;a&#8221;</p>'],
		[
			'<code>[raw]</code> -- <code>[/raw]</code>',
			'<p><code>[raw]</code> &#8212; <code>[/raw]</code></p>',
		],
		['`[raw]` -- `[/raw]` [raw]--[/raw]', '<p>`[raw]` &#8212; `[/raw]` --</p>'],
		['```\n[raw]a[/raw]\n```', '<pre><code>[raw]a[/raw]</code></pre>'],
		['<a title="[raw]x[/raw]">y</a>', '<p><a title="[raw]x[/raw]">y</a></p>'],
		// Masking half of this tag would get the other half's quotes curled.
		['[raw]`<a title="`[/raw]" rel="x">y</a>', '<p>[raw]`<a title="`[/raw]" rel="x">y</a></p>'],
		[
			example('docs/code.md', 'Raw stretches'),
			'<div class="chart">\n\n"Straight" -- and no paragraphs\n\n</div>',
		],
	]);
});

test('the lines of inline code stay lines where our style does not apply', async ({ site }) => {
	const mixed = ['<tt>a<br>\nb\nc</tt>', '<p><tt>a<br>\nb<br />\nc</tt></p>'];
	await expectRendered(site, [mixed], IN_PAGE);
	await expectRendered(site, [
		mixed,
		['<code>a\r\n  b\n\nc</code>', '<p><code>a<br />\n  b<br />\n<br />\nc</code></p>'],
		['<code>\n<pre>a\nb</pre>\n</code>', '<code>\n<pre>a\nb</pre>\n</code>'],
		['[raw]<code>a\nb</code>[/raw]', '<code>a\nb</code>'],
		['<!-- wp:html --><code>a\nb</code><!-- /wp:html -->', '<code>a\nb</code>'],
	]);
});

test('a start tag that is never closed harms nothing after it', async ({ site }) => {
	const script = '<script>w("</pre>", "c");</script>';
	expect((await render(site, [`<pre>a\n\n${script}`]))[0]).toContain(script);

	const sources = ['svg', 'code'].flatMap((name) => [
		`<${name}>"a"\n\n"b"\n\n<script>w("</${name}>", "c");</script>\n\n"d"`,
		`<${name}>"a"\n\n<!-- "</${name}>" -->\n\n"d"`,
	]);
	const ours = await render(site, sources);
	await site.configure({ code: false });
	expect(ours).toEqual(await render(site, sources));
});

test('shortcodes in code run unless the setting says otherwise', async ({ site }) => {
	const source = '<code>[hello] [[hello]] [other]</code> [hello]';
	const embed = '<code>[embed]https://video.test/1[/embed]</code>';
	await expectRendered(site, [
		[source, '<p><code>RAN [hello] [other]</code> RAN</p>'],
		[embed, '<p><code>EMBEDDED</code></p>'],
		['https://video.test/1\n\n<tt>a</tt>', '<p>EMBEDDED</p>\n<p><tt>a</tt></p>'],
	]);
	await site.configure({ shortcodes_in_code: false });
	await expectRendered(
		site,
		[
			[source, '<p><code>[hello] [hello] [other]</code> RAN</p>'],
			[embed, `<p>${embed}</p>`],
			['[drop]<code>[hello]</code>[/drop]', ''],
			['[code]<tt>[hello]</tt>[/code]', '&lt;tt&gt;[hello]&lt;/tt&gt;'],
		],
		`add_shortcode('code', fn ($attributes, $text) => esc_html($text));`,
	);
});

test('other plugins get their text, and WordPress its filters in order', async ({ site }) => {
	const markdown = '```\n<code>a</code> [raw]b[/raw]\n```\n\n<tt>c</tt>';
	const { seen, order } = await site.php(
		`$names = fn () => array_values(array_filter(array_column(array_merge(...$GLOBALS['wp_filter']['the_content']->callbacks), 'function'), 'is_string'));
		$order = [$names()];
		$seen = [];
		foreach ([6, 8, 9, 10, 11, 20, 99] as $priority) {
			add_filter('the_content', function ($text) use (&$seen, $priority) { return $seen[$priority] = $text; }, $priority);
		}
		apply_filters('the_content', $input);
		$order[] = $names();
		return compact('seen', 'order');`,
		markdown,
	);
	expect(order[1]).toEqual(order[0]);
	expect([seen[6], seen[8], seen[9]]).toEqual([markdown, markdown, markdown]);
	Object.values(seen).forEach((text) => expect(text).toContain('<tt>c</tt>'));

	const owner = `fn ($attributes, $text) => '{' . bin2hex($text) . '}'`;
	const hex = `{${Buffer.from('<tt>"a"</tt>').toString('hex')}}`;
	await expectRendered(
		site,
		[
			['[code]<tt>"a"</tt>[/code]', hex],
			['[raw]<tt>"a"</tt>[/raw]', hex],
			['`"a" :) Wordpress`', '<p><tt>"a" :) Wordpress</tt></p>'],
		],
		`add_shortcode('code', ${owner}); add_shortcode('raw', ${owner});
		add_filter('the_content', fn ($text) => preg_replace('/\`(.+)\`/', '<tt>$1</tt>', $text), 9);`,
	);
	await expectRendered(
		site,
		[['[raw]"a"[/raw]', '{"a"}']],
		`add_filter('the_content', fn ($text) => strtr($text, ['[raw]' => '{', '[/raw]' => '}']), 99);`,
	);
});

test('a page builds the editor config only for a site that filters it', async ({ site }) => {
	await site.configure({ old_code: false });
	const source = '[code]a--b[/code] [note]a--b[/note]';
	const renderAndCount = async (setUp) => {
		const [html, count] = await site.php(
			`${setUp} $GLOBALS['post'] = get_post(1);
			return [trim(apply_filters('the_content', $input)), did_filter('verbatim_editor_config')];`,
			source,
		);
		return [asRead(html), count];
	};
	expect(await renderAndCount('')).toEqual(['<p>[code]a--b[/code] [note]a&#8211;b[/note]</p>', 0]);
	expect(
		await renderAndCount(`add_filter('verbatim_editor_config', fn ($config, $id, $type) =>
			$type === 'post' && $config['tt_markup'] ? ['literal_shortcodes' => ['note']] + $config : $config, 10, 3);`),
	).toEqual([`<p>${source}</p>`, 1]);
});

test('a smiley stays text in code, wherever the site would convert it', async ({ site }) => {
	await site.configure({ old_code: false });
	const asWritten = (source) => [source, `<p>${source}</p>`];
	await expectRendered(
		site,
		['<tt>:)</tt>', '<tt>a::open <b>;)</b></tt>', '[code]a :) b[/code]'].map(asWritten),
	);
	await expectRendered(
		site,
		[asWritten('<tt>a:)b</tt>')],
		`$GLOBALS['wp_smiliessearch'] = '/:\\\\)/';`,
	);
});

test('the_content can be re-entered, also after a post with blocks', async ({ site }) => {
	const code = `<tt>${FRAGILE}</tt>`;
	const classic = await site.createPost(`${code}\n\n[raw]${FRAGILE}[/raw]`);
	const blocks = await site.createPost('<!-- wp:paragraph --><p>x</p><!-- /wp:paragraph -->');
	const rendered = await render(
		site,
		[
			`[inner id=${classic}]`,
			`[early ${classic}]`,
			`[early ${blocks}]`,
			`[inner id=${blocks}]`,
			'',
		].map((first) => `${first}\n\n${code}`),
		{
			setUp: `${IN_PAGE} add_filter('the_content', fn ($text) => preg_replace_callback('/\\[early (\\d+)]/', fn ($match) => do_shortcode("[inner id=$match[1]]"), $text), 9);`,
		},
	);
	expect(rendered.map((html) => html.split(FRAGILE).length - 1)).toEqual([3, 3, 1, 1, 1]);
	expect(rendered.join()).not.toMatch(/verbatim|raw\]/);
});

test('posts without code render as they do with the feature off', async ({ site }) => {
	const sources = [
		FRAGILE,
		'"a" -- b\n\n    "c"\n\n`d--e` [note]"f"[/note]',
		'<textarea>"a"\n\nb</textarea> <iframe src="/a?b&c">"d"</iframe> <span class="att">"e"</span>',
		'<!-- wp:paragraph --><p>"a" [hello]</p><!-- /wp:paragraph -->',
		'Prose beside "<code>code</code>" and <kbd>keys</kbd>\'s\n<pre>x</pre>\ny',
	];
	const ours = await render(site, [...sources, `<tt>${ONE_LINE}</tt>`]);
	await site.configure({ code: false });
	const stock = await render(site, [...sources, `<tt>${ONE_LINE}</tt>`]);
	expect(ours.slice(0, -1)).toEqual(stock.slice(0, -1));
	expect(ours.at(-1)).not.toEqual(stock.at(-1));
});

test('bad input never blanks a post', async ({ site }) => {
	const results = await site.php(
		`$render = fn ($text) => strtr((string) apply_filters('the_content', $text), ['&#045;' => '-', '&#058;' => ':']);
		$results = ['invalid UTF-8' => strpos($render("\\xff <tt>\\xc3 :) x</tt> [raw]\\xe2--[/raw]"), "<tt>\\xc3 :) x</tt> \\xe2--") !== false];
		foreach (['<code>', '<a b="', '<!--', '[raw]', '[raw][/raw]', '<span class=tt>', '<script>', "\\n~~~", '\`'] as $piece) {
			$results[$piece] = strpos($render('<tt>-- :)</tt> [raw]x[/raw] ' . str_repeat($piece, 3000)), '<tt>-- :)</tt>') !== false;
		}
		remove_filter('the_excerpt_rss', 'convert_chars');
		remove_filter('the_excerpt_rss', 'ent2ncr', 8);
		foreach ([null, false, 7, []] as $odd) {
			$results[gettype($odd)] = apply_filters('the_excerpt_rss', $odd) === $odd;
		}
		// When PCRE gives up, WordPress's own formatters warn, and the smilies of 6.5 throw.
		error_reporting(E_ERROR);
		add_filter('pre_option_use_smilies', '__return_zero');
		ini_set('pcre.jit', '0');
		$post = '<pre>kept</pre> [raw]a[/raw] <a ' . str_repeat('b="c" ', 2000) . '>d</a>';
		foreach ([1000, 100] as $limit) {
			ini_set('pcre.backtrack_limit', (string) $limit);
			$results["limit $limit"] = strpos($render($post), '<pre>kept</pre>') !== false;
		}
		return $results;`,
	);
	expect(Object.keys(results).filter((name) => !results[name])).toEqual([]);
	expect(site.takeNotices()[0]).toMatch(/left it unchanged.*PCRE gave up/);
});

test('excerpts and Text widgets', async ({ site }) => {
	const id = await site.createPost(`"Run" <code>${ONE_LINE}</code> [raw]a--b[/raw]`);
	const code = `<code>${FRAGILE}</code>`;
	const { excerpt, widgets } = await site.php(
		`${IN_PAGE} $widgets = [];
		foreach ([['visual' => true, 'filter' => true], ['filter' => true], ['filter' => false]] as $mode) {
			ob_start();
			the_widget('WP_Widget_Text', ['text' => $input['text']] + $mode);
			$widgets[] = ob_get_clean();
		}
		return ['excerpt' => apply_filters('the_excerpt', get_the_excerpt($input['id'])), 'widgets' => $widgets];`,
		{ id, text: `${code}\n\n[raw]a\nb[/raw]` },
	);
	expect(asRead(excerpt)).toBe(`<p>&#8220;Run&#8221; ${ONE_LINE} a--b</p>\n`);
	expect(asRead(widgets[0])).toContain(`<p>${code}</p>\na\nb`);
	expect(asRead(widgets[1])).toContain(`<p>${code}</p>\na\nb`);
	expect(widgets[2]).toContain(`>${code}\n\na\nb<`);
});

test('a block theme, feeds and REST deliver code as written, with no script of ours', async ({
	site,
}) => {
	const raw = `<b>${FRAGILE}</b>`;
	const id = await site.createPost(
		`<tt>${ONE_LINE} 1</tt> a < b <code>"x"</code>\n\n${CODE.join('\n\n')}\n\n[raw]${raw}[/raw]`,
		{ post_title: 'Fragile' },
	);
	await site.createPost('x', {
		post_title: 'Fragile',
		post_excerpt: `"b" <tt>${ONE_LINE} 2</tt> [raw]--3[/raw]`,
	});
	const get = async (query) => (await fetch(`${site.url}/?${query}`)).text();

	const single = asRead(await get(`p=${id}`));
	const feed = asRead(await get('feed=rss2&s=Fragile'));
	const rest = asRead(JSON.parse(await get(`rest_route=/wp/v2/posts/${id}`)).content.rendered);
	const list = asRead(await get('s=Fragile'));
	[...ARRIVED, raw, '<code>"x"</code>'].forEach((code) => expect.soft(single).toContain(code));
	for (const html of [feed, rest]) {
		[...ARRIVED.map(unstyled), raw, '<code>"x"</code>'].forEach((code) =>
			expect.soft(html).toContain(code),
		);
	}
	expect(list).toContain(`${ONE_LINE} 1`);
	expect(list).toMatch(
		/&#8220;b&#8221; (?:<tt>)?"a" --force :\) Wordpress 2(?:<\/tt>)? --3|class="entry-content/,
	);
	expect(single + feed + rest + list).not.toMatch(/<!--\/?verbatim|\[\/?raw\]|verbatim-editor\.js/);
});

test('an exception that is caught inside a post harms no later text', async ({ site }) => {
	site.addPlugin(`add_shortcode('fail', function () { throw new Exception(); });
		add_shortcode('try', function ($attributes) {
			add_action('pre_get_posts', $fail = fn () => do_shortcode('[fail]'));
			try {
				return apply_filters('the_content', get_post($attributes['id'])->post_content);
			} catch (Exception $error) {
				return 'CAUGHT';
			} finally {
				remove_action('pre_get_posts', $fail);
			}
		});`);
	await site.configure({ shortcodes_in_code: false });
	const block = '<!-- wp:html --><kbd>"a" -- b</kbd> [raw]"c"[/raw]<!-- /wp:html -->';
	for (const failing of ['<code>[fail]</code> [fail]', '<!-- wp:latest-posts /-->']) {
		const id = await site.createPost(failing);
		await expectRendered(site, [
			[
				`<code>[fail]</code> [try id=${id}] [raw]"c"[/raw]`,
				'<p><code>[fail]</code> CAUGHT "c"</p>',
			],
			[block, '<kbd>"a" -- b</kbd> "c"'],
		]);
	}
});

test('kses drops what marks a spelling as temporary', async ({ site }) => {
	const forged = '&#x022; <div verbatim-block>a<wbr verbatim-block></div> <P\t>b</P\t>';
	const [stored] = await throughKses(site, [forged]);
	// Only newer versions allow `wbr`.
	expect(stored.replace('<wbr>', '')).toBe('&#x22; <div>a</div> <P>b</P>');
});
