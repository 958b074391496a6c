/** What a user without `unfiltered_html` stores of code, and what that user is warned of. */
import { JSDOM } from 'jsdom';
import { fixture } from '../support/fixtures';
import { overlappingPosts } from '../support/overlapping-posts';
import { render } from '../support/rendered';
import { expect, test } from '../support/site-test';
import { contributorOf, throughKses } from '../support/untrusted';

async function storedBy(site, user, sources, field = 'post_content') {
	return site.php(
		`wp_set_current_user($input[0]);
		return array_map(fn ($text) => wp_unslash(sanitize_post_field('${field}', wp_slash($text), 0, 'db')), $input[1]);`,
		[user, sources],
	);
}

const storedByContributor = async (site, ...rest) =>
	storedBy(site, await contributorOf(site), ...rest);

const lossesIn = (site, sources) =>
	site.php(
		`return array_map(fn ($text) => VerbatimEditor\\Source\\Kses::lossesIn(VerbatimEditor\\Source\\CodeEscaper::escape($text)), $input);`,
		sources,
	);

const CODES = [
	'List<String> a;',
	'<form><p>a</p></form>',
	'echo "<p>" . $a->b;',
	'if (a < b && c > d) x = "\\n&lt;";',
	'for (i=0;i<n;i++) y<!--z',
	'<a href="/a" onclick="go()">a</a><script>go()</script>',
	'<?php echo 1; ?>',
	'<note>a &gt; b &amp; c</note>',
];
const NOTATIONS = [
	(code) => `\`\`\`html\n${code}\n\`\`\``,
	(code) => `~~~html\r\n${code}\r\n~~~`,
	(code) => `[code lang="html"]\n${code}\n[/code]`,
	(code) => `Say [HTML]${code}[/HTML] here.`,
	(code) => `<pre lang="html">${code}</pre>`,
	(code) => `<pre>[html]${code}[/html]</pre>`,
	(code) => `<!-- wp:shortcode -->\n[html]${code}[/html]\n<!-- /wp:shortcode -->`,
];

test('raw code reaches readers as it was written, with no warning', async ({ site }) => {
	const sources = NOTATIONS.flatMap((write) => CODES.map((code) => `${write(code)}\n\nThe end`));
	const stored = await storedByContributor(site, sources);
	(await render(site, stored)).forEach((html, at) => {
		const page = JSDOM.fragment(html);
		expect
			.soft(page.querySelector('code')?.textContent, sources[at])
			.toBe(CODES[at % CODES.length]);
		expect.soft(page.textContent, sources[at]).toContain('The end');
	});
	expect(await storedByContributor(site, stored), 'saved again').toEqual(stored);
	expect((await lossesIn(site, sources)).flat()).toEqual([]);
	expect(await storedBy(site, 1, sources), 'by an admin').toEqual(sources);
});

test('other code keeps the author’s markup, and loses no letter', async ({ site }) => {
	const rows = [
		[
			'<pre><b>v</b><int> a < b && c > d</pre>',
			'<pre><b>v</b>&lt;int&gt; a &lt; b &amp;&amp; c &gt; d</pre>',
		],
		['<code>#include <stdio.h></code>', '<code>#include &lt;stdio.h&gt;</code>'],
		['Use `<a onclick="b">c</a>`.', 'Use `&lt;a onclick="b"&gt;c&lt;/a&gt;`.'],
		['Use `<b>a</b> -> b`.', 'Use `<b>a</b> -&gt; b`.'],
		['A:\n\n    Map<K, V> m = f();', 'A:\n\n    Map&lt;K, V&gt; m = f();'],
		['If $a<b$ and $c>d$.', 'If $a&lt;b$ and $c&gt;d$.'],
		['```\nv<int>\n\n<a href="/a">a</a>', '```\nv&lt;int&gt;\n\n<a href="/a">a</a>'],
		['```html\n<b>a</b>\n```', '```html\n<b>a</b>\n```'],
		['[php]<br />\na && b<br />\n[/php]', '[php]<br />\na &amp;&amp; b<br />\n[/php]'],
		['a `b <a href="/x" hreflang="en">c</a> d`', 'a `b <a href="/x">c</a> d`'],
		['[raw]<blink>a</blink>[/raw] <blink>b</blink>', '[raw]a[/raw] b'],
	];
	const [sources, expected] = [0, 1].map((side) => rows.map((row) => row[side]));
	expect(await storedByContributor(site, sources)).toEqual(expected);
	expect(await storedByContributor(site, sources, 'post_excerpt')).toEqual(expected);
});

test('raw text that is added to escaped code escapes nothing twice', async ({ site }) => {
	const fence = (code) => `\`\`\`\n${code}\n\`\`\``;
	const id = await site.createPost(fence('List&lt;A&gt; a;'), {
		post_author: await contributorOf(site),
		post_status: 'draft',
	});
	site.addPlugin(`$_POST['post_ID'] = ${id};`);
	expect(await storedByContributor(site, [fence('Set&lt;A&gt; a; Map<K> b && c;')])).toEqual([
		fence('Set&lt;A&gt; a; Map&lt;K&gt; b &amp;&amp; c;'),
	]);
});

test('raw code that the editor still holds is stored the same a second time', async ({ site }) => {
	const raw = '```xml\n<note>a &gt; b &amp; c</note>\n```';
	const [first] = await storedByContributor(site, [raw]);
	const id = await site.createPost(first, {
		post_author: await contributorOf(site),
		post_status: 'draft',
	});
	site.addPlugin(`$_POST['post_ID'] = ${id};`);
	expect(await storedByContributor(site, [raw, first])).toEqual([first, first]);
});

test('code that runs over two blocks leaves them whole', async ({ site }) => {
	const paragraph = (text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;
	const source = `${paragraph('Open [php] a &amp; b > c')}\n\n${paragraph('and close [/php].')}`;
	expect(await storedByContributor(site, [source])).toEqual(await throughKses(site, [source]));
});

test('kses has the last word on any post', async ({ site }) => {
	const sources = [
		...overlappingPosts(1, 500),
		...fixture('posts.json').map(({ source }) => source),
	];
	const given = await site.php(
		`return array_map('VerbatimEditor\\Source\\CodeEscaper::escape', $input);`,
		sources,
	);
	expect(given.filter((text, at) => text !== sources[at]).length).toBeGreaterThan(20);
	const stored = await storedByContributor(site, sources);
	site.addPlugin(`add_filter('option_active_plugins', '__return_empty_array');`);
	expect(stored).toEqual(await storedByContributor(site, given));
});

test('only what kses harms is reported', async ({ site }) => {
	const rows = [
		[`<B CLASS='a' style="color: red;">x</B><br/><!-- a --> <a href="/?a=1&b=2">b</a>`, []],
		['<blink>a</blink> a < b && c > d <blink>', ['<blink>', '</blink>', '< b && c >']],
		['<pre><a href="/a" onclick="b">c</a><int></pre>', ['<a href="/a" onclick="b">']],
		['<!-- wp:spacer {"height":"9px"} /--><!-- wp:a {"b":"\\u003cem\\u003e"} /-->', []],
		[
			'<!-- wp:paragraph --><p><mark style="background-color:rgba(0, 0, 0, 0)">a</mark><blink></p><!-- /wp:paragraph --><!-- wp:html --><b onclick="c"><!-- /wp:html --><i onclick="d">',
			['<blink>', '<b onclick="c">', '<i onclick="d">'],
		],
		['<!-- wp:a {"b":"\\u003ciframe\\u003e"} /-->', ['<iframe>']],
	];
	const [sources, expected] = [0, 1].map((side) => rows.map((row) => row[side]));
	expect(await lossesIn(site, sources)).toEqual(expected);
});
