import { DOMAINS } from '../../src/core/tweet/domains';
import { example } from '../support/examples';
import { fixture } from '../support/fixtures';
import { linksIn } from '../support/tweet-links';
import { expect, test } from '../support/site-test';

const MANUAL = 'docs/tweet.md';
const X = 'https://x.com/intent/tweet';

/** Renders each source as the content of one post. */
const render = (site, id, sources, setUp = '') =>
	site.php(
		`${setUp}
		$GLOBALS['post'] = get_post($input[0]);
		return array_map(fn ($source) => apply_filters('the_content', $source), $input[1]);`,
		[id, sources],
	);

test('rendering brings every kind of link up to date, and nothing else', async ({ site }) => {
	const link = (href, attributes = 'class="tweet-link" id="t"') =>
		`<a ${attributes} href="${href}">a</a>`;
	const onSecondPage = link(`${X}?text=a`, 'class="tweet-link" id="later"');
	const id = await site.createPost(`One<!--nextpage-->${onSecondPage}`);
	const url = await site.permalink(id);
	const cases = [
		[example(MANUAL, 'What is stored'), [{ text: 'Slow roads', url: `${url}#tweet-k3x9qa` }]],
		[
			link(`${X}?text=a+b%2B%0A0&amp;url=old&#038;in_reply_to=7`),
			[{ text: 'a b+\n0', url: `${url}#t`, in_reply_to: '7' }],
		],
		[
			link(`${X}?text=0&amp;url=old`, 'class="tweet-link tweet-link-no-url"'),
			[{ href: `${X}?text=0` }],
		],
		[
			link('http://twitter.com/intent/tweet?text=a', 'class="tweet-link" rel="me noopener"'),
			[{ id: expect.stringMatching(/^tweet-/), rel: 'noopener nofollow me' }],
		],
		[link(`${X}?text=a`).repeat(2), [{ url: `${url}#t` }, { id: 't-2', url: `${url}#t-2` }]],
		[
			link(
				'https://bsky.app/intent/compose?text=old%20old%20old%20%23b&amp;url=old&amp;hashtags=b',
			),
			[
				{
					href: `https://bsky.app/intent/compose?text=${encodeURIComponent(`old old ${url}#t #b`)}`,
				},
			],
		],
		[link('https://bsky.app/intent/compose?text=a'), [{ text: `a ${url}#t` }]],
		[onSecondPage, [{ url: `${url}2/#later` }]],
		[link('https://example.com/?text=a'), [{ href: 'https://example.com/?text=a', target: '' }]],
		[`[raw]${link(`${X}?text=a`)}[/raw]`, [{ url: `${url}#t` }]],
		['[other-post]', [{ url: `${await site.permalink(1)}#t` }]],
	];
	const pages = await render(
		site,
		id,
		cases.map(([source]) => source),
		`add_shortcode('other-post', function () {
			[$outer, $GLOBALS['post']] = [get_post(), get_post(1)];
			$html = apply_filters('the_content', '${link(`${X}?text=a`)}');
			$GLOBALS['post'] = $outer;
			return $html;
		});`,
	);
	for (const [index, [source, expected]] of cases.entries()) {
		expect(linksIn(pages[index]), source).toMatchObject(expected);
	}
});

test('themes choose the style, and the address outside a post', async ({ site }) => {
	const widget = (setUp = '') =>
		site.php(
			`${setUp}
			$html = apply_filters('widget_text', $input);
			return [$html, wp_styles()->get_data('verbatim-editor-tweet', 'after')];`,
			example(MANUAL, 'What is stored'),
		);
	await site.configure({ tweet_style: false });
	const [plain, noStyle] = await widget();
	expect(linksIn(plain)).toMatchObject([{ url: `${site.url}/#tweet-k3x9qa` }]);
	expect(noStyle).toBe(false);

	const [themed, style] = await widget(
		example(MANUAL, 'Another address') + example(MANUAL, 'Another style'),
	);
	expect(linksIn(themed)).toMatchObject([{ url: 'https://example.com/about/#tweet-k3x9qa' }]);
	expect(style).toEqual(['.tweet-link{background:gold}']);
});

test('PHP counts as the shared vectors say', { tag: '@main' }, async ({ site }) => {
	const canCompose = await site.php(`return class_exists('Normalizer');`);
	const vectors = [
		...Object.values(fixture('tweet-lengths.json')).flat(),
		{ text: DOMAINS.map((domain) => `a.${domain} `).join(''), length: DOMAINS.length * 24 },
		{ text: `https://example.com/${'a.(b)'.repeat(800)}`, length: 23 },
	];
	const lengths = await site.php(
		`return array_map([VerbatimEditor\\Tweet\\Length::class, 'of'], $input);`,
		vectors.map(({ text }) => text),
	);
	vectors.forEach(({ text, length }, at) => {
		const matcher = canCompose || text === text.normalize() ? 'toBe' : 'toBeGreaterThan';
		expect.soft(lengths[at], text)[matcher](length);
	});
});

test('PHP cuts a text where X would find it too long', { tag: '@main' }, async ({ site }) => {
	const cases = [
		['Node.js', 7, 'Node.js'],
		['Node.js', 6, 'Node.j'],
		['a user.name', 25, 'a user.name'],
		['a user.name', 24, 'a '],
		['a index.php', 10, 'a '],
		['語👨‍👩‍👧‍👦', 3, '語'],
		['a', -1, ''],
	];
	const starts = await site.php(
		`return array_map(fn ($row) => VerbatimEditor\\Tweet\\Length::cut($row[0], $row[1]), $input);`,
		cases,
	);
	expect(starts).toEqual(cases.map(([, , start]) => start));
});

test('[bctt] renders unless Better Click To Tweet is active', async ({ site }) => {
	await site.configure({ tweet_via: 'site' });
	const id = await site.createPost('', { post_title: 'The title' });
	const url = await site.permalink(id);
	const cases = [
		[
			example(MANUAL, 'Better Click To Tweet'),
			{ text: 'Salt & vinegar', via: 'example', url, rel: 'noopener nofollow', html: 'Pass it on' },
		],
		[
			'[bctt]',
			{
				text: 'The title',
				via: 'site',
				url,
				rel: 'noopener',
				target: '_blank',
				html: 'Share on X',
			},
		],
		[`[bctt tweet="it's -- 5%" via="no" url="no"]`, { href: `${X}?text=it%27s%20--%205%25` }],
		[
			'[bctt tweet="a" url="https://example.com/?a=1&amp;b=2"]',
			{ url: 'https://example.com/?a=1&b=2' },
		],
		['[bctt tweet="&lt;i&gt; &quot;" prompt="&lt;b&gt;"]', { text: '<i> "', html: '&lt;b&gt;' }],
		[`[bctt tweet="${'word '.repeat(60)}"]`, { text: `${'word '.repeat(48).trim()}…` }],
		[`[bctt tweet="A ${'語'.repeat(200)}"]`, { text: `A ${'語'.repeat(121)}…` }],
		[`[bctt tweet="${'👩🏽‍💻'.repeat(123)}"]`, { text: '👩🏽‍💻'.repeat(123) }],
	];
	const pages = await render(
		site,
		id,
		cases.map(([source]) => source),
	);
	for (const [index, [source, expected]] of cases.entries()) {
		expect(linksIn(pages[index], '.bctt-ctt-btn'), source).toMatchObject([expected]);
	}
	expect(pages[4]).not.toContain('<i>');

	site.addPlugin(`add_shortcode('bctt', fn () => 'The original');`);
	expect((await render(site, id, ['[bctt]']))[0]).toContain('The original');
});

/** Stores a post past every filter, queues its short links and renders it, all within 128 MB. */
const renderHuge = async (site, content, title = 'The title') =>
	site.php(
		`ini_set('memory_limit', '128M');
		add_filter('verbatim_editor_shortener', fn () => 'strval');
		$GLOBALS['wpdb']->update($GLOBALS['wpdb']->posts, $input[1], ['ID' => $input[0]]);
		clean_post_cache($input[0]);
		$GLOBALS['post'] = get_post($input[0]);
		VerbatimEditor\\Tweet\\ShortLinks::queue(get_post());
		wp_unschedule_hook('verbatim_editor_shorten');
		return apply_filters('the_content', get_post()->post_content);`,
		[await site.createPost(''), { post_content: content, post_title: title }],
	);

const count = (html, part) => html.split(part).length - 1;

test('a huge [bctt] shows all its text and shares the start', async ({ site }) => {
	for (const unit of ['word ', 'a.', 'a.com ', '👩🏽‍💻', 'e\u0301\u0316']) {
		const text = unit.repeat(250_000 / Buffer.byteLength(unit)).trim();
		const [link] = linksIn(await renderHuge(site, `[bctt tweet="${text}"]`), '.bctt-ctt-text a');
		expect(link.html === text, unit).toBe(true);
		expect(link.text, unit).toMatch(/^.{50,900}…$/u);
	}
	const long = 'é'.repeat(200_000);
	const html = await renderHuge(site, `[bctt username="${long}" url="https://a.test/${long}"]`);
	expect(html.length).toBeLessThan(1000);
});

test('[bctt] does not repeat a huge title in full', async ({ site }) => {
	const html = await renderHuge(site, '[bctt]'.repeat(170), 'word '.repeat(12_000));
	expect(count(html, 'bctt-ctt-btn')).toBe(170);
	expect(html.length).toBeLessThan(400_000);
});

test('[bctt] over a limit is shown as written', async ({ site }) => {
	const html = await renderHuge(
		site,
		`[[bctt]] [bctt tweet="a"][/bctt] [bctt tweet=b] ${'[bctt]'.repeat(50_000)} [bctt tweet=last]`,
	);
	const quotes = linksIn(html.slice(0, 2000).replace(/<[^>]*$/, ''), '.bctt-ctt-text a');
	expect(quotes.slice(0, 3).map(({ text }) => text)).toEqual(['a', 'b', 'The title']);
	expect(html).toMatch(/^<p>&#x5B;bctt\] <span/);
	expect(html).not.toContain('[/bctt]');
	expect(count(html, 'bctt-ctt-btn') + count(html, '&#x5B;bctt')).toBe(50_004);
	expect(html).toContain('&#x5B;bctt tweet=last]');
	expect(html.length).toBeLessThan(1_500_000);

	const brackets = '['.repeat(1_100_000);
	expect((await renderHuge(site, `[bctt] ${brackets}`)).includes(brackets)).toBe(true);

	const attributes = 'a '.repeat(400_000);
	expect(await renderHuge(site, `[bctt ${attributes}]`)).toHaveLength(attributes.length + 20);
});

test('thousands of links each get their page, and a huge one stays as stored', async ({ site }) => {
	const link = (id) => `<a class="tweet-link" id="${id}" href="${X}?text=a">a</a>`;
	const huge = link('é'.repeat(200_000));
	const pages = Array.from({ length: 3000 }, (_, index) => link(`t${index + 1}`));
	const html = await renderHuge(site, pages.join('<!--nextpage-->') + huge);
	expect(html.match(/%2F(\d+)%2F%23t\1"/g)).toHaveLength(2999);
	expect(html.includes(huge)).toBe(true);
});
