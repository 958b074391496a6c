/** The gate's judgement, with no editor in front of it. */
import { JSDOM } from 'jsdom';
import { activeIn } from '../../src/core/html/active';
import { fixture } from '../support/fixtures';
import { generatedMarkup } from '../support/generated-markup';
import { byContributor, render, runnableIn, throughKses } from '../support/untrusted';
import { expect, test } from '../support/site-test';

const { window } = new JSDOM();
const runnableOnPages = async (site, texts) => runnableIn(await render(site, texts), window);

// `activeIn` asks the DOM what entities mean.
test.beforeAll(() => void (globalThis.document = window.document));
test.afterAll(() => void delete globalThis.document);

const admit = (site, rows) =>
	site.php(
		`return array_map(function ($row) {
			$inspection = new VerbatimEditor\\Gate\\Inspection($row[0], $row[2]);
			return [$inspection->admit($row[1]), array_column($inspection->findings, 'text')];
		}, $input);`,
		rows,
	);

test(
	'PHP finds what the shared vectors say, and takes the browser’s declaration of it',
	{ tag: '@main' },
	async ({ site }) => {
		const vectors = fixture('active.json');
		const found = await site.php(
			`return array_map(fn ($html) => array_column(VerbatimEditor\\Gate\\ActiveMarkup::in($html), 'key'), $input);`,
			vectors.map(({ html }) => html),
		);
		vectors.forEach(({ name, keys }, at) => expect.soft(found[at], name).toEqual(keys));
		const declared = vectors.map(({ html }) => ['', html, activeIn(html).map((one) => one.html)]);
		expect(await admit(site, declared)).toEqual(vectors.map(({ html }) => [html, []]));
	},
);

test('nothing that the vectors can run gets in undeclared', { tag: '@main' }, async ({ site }) => {
	const vectors = fixture('active.json');
	const results = await admit(
		site,
		vectors.map(({ html }) => ['', html, []]),
	);
	const pages = await runnableOnPages(
		site,
		results.map(([text]) => text),
	);
	vectors.forEach(({ name, keys }, at) => {
		const [text, findings] = results[at];
		expect.soft([...pages[at], ...activeIn(text)], name).toEqual([]);
		expect.soft(findings.length > 0, name).toBe(keys.length > 0);
		expect.soft(findings.join(), name).not.toContain('Checking failed');
	});
});

const LINK = '<a title=" onfocus=go() ">more</a>';
const block = (label) => `<!-- wp:post-navigation-link {"type":"previous","label":"${label}"} /-->`;

test('a repair loses no word, and changes no other part', { tag: '@main' }, async ({ site }) => {
	const rows = [
		// An attribute from nowhere goes.
		['', 'A &#169; <A HREF=/a onclick="go()" id=b>c</A>', 'A &#169; <A HREF=/a id=b>c</A>'],
		['', '<img src="/a" onerror="go()" />', '<img src="/a" />'],
		// The post's words, and elements, become text.
		['&lt;b onblur=go()&gt;', '<b onblur=go()>', '&lt;b onblur=go()&gt;'],
		['', 'A <script>a < b</script> c', 'A &lt;script&gt;a &lt; b&lt;/script&gt; c'],
		[
			'<script>old()</script>',
			'<script>old()</script><embed src=a>',
			'<script>old()</script>&lt;embed src=a&gt;',
		],
		// A broken tag gives back what it swallowed.
		[LINK, `<a title="one\n\nEnd ${LINK}`, `&lt;a title="one\n\nEnd ${LINK}`],
		// These run only after formatting, or in a block's renderer.
		[LINK, `<a title="a<br />b">c</a> ${LINK}`, `<a title="a&lt;br /&gt;b">c</a> ${LINK}`],
		[
			'',
			block('\\u003cimg src=x onerror=go()\\u003e'),
			block('\\u0026lt;img src=x onerror=go()\\u003e'),
		],
	];
	const texts = rows.map(([, text]) => text);
	expect((await runnableOnPages(site, texts)).filter((found) => !found.length)).toEqual([]);
	const results = await admit(
		site,
		rows.map(([stored, text]) => [stored, text, []]),
	);
	expect(results.map(([text]) => text)).toEqual(rows.map((row) => row[2]));
});

test('a tag that removing a block comment would make is escaped', async ({ site }) => {
	const joined = '<<!-- wp:spacer -->img src=x onerror=go()>[b]<!-- /wp:spacer -->';
	const [[text, findings]] = await admit(site, [['Old', `New\n${joined}`, []]]);
	expect(text).toBe(`New\n&lt;${joined.slice(1)}`);
	expect(findings).toEqual([expect.stringContaining('onerror=go()')]);
	expect(await runnableOnPages(site, [joined, text])).toEqual([[expect.any(String)], []]);
});

test('where the check fails, the changed lines are stored as text after the post as it was', async ({
	site,
}) => {
	site.addPlugin(`add_filter('wp_kses_allowed_html', function () { throw new Exception('no'); });`);
	const [[text, findings]] = await admit(site, [
		['Old &copy;', 'Old &copy;\n<img src=x onerror=go()>[b]', []],
	]);
	expect(text).toBe('Old &copy;\n\n<pre>&lt;img src=x onerror=go()&gt;&#91;b]</pre>');
	expect(findings).toEqual([expect.stringContaining('Checking failed')]);
});

test('code in a stored block’s attributes does not vouch for the same code in a tag', async ({
	site,
}) => {
	const stored = '<!-- wp:a {"b":"\\u003ci onclick=go()\\u003e"} /-->';
	const [[text]] = await admit(site, [[stored, `${stored}<b onclick="go( )">`, []]]);
	expect(text).toBe(`${stored}<b>`);
});

test('code after a stray closer may stay, but not come to life', async ({ site }) => {
	const stray = '<!-- /wp:group -->';
	const stored = `a ${stray}<!-- wp:a {"b":"\\u003ci onclick=go()\\u003e"} /-->${stray}`;
	const edits = [`b${stored}`, stored.replace(stray, ''), `<!-- wp:group -->${stored}`];
	const results = await admit(
		site,
		edits.map((text) => [stored, text, []]),
	);
	expect(results.map(([text]) => text.includes('u003ci'))).toEqual([true, false, false]);
});

const MINE = '<script>if (a<b) mine()</script>';

/** A Contributor stores each text. An admin corrects a word, and adds a script. */
async function expectCorrections(site, sources) {
	// No formatter may run, since an Author can make one take minutes.
	site.addPlugin(
		`add_filter('no_texturize_tags', function () { throw new Exception('formatted'); });`,
	);
	const stored = await throughKses(
		site,
		sources.map((source) => `Bad words.\n\n${source}`),
	);
	const corrected = stored.map((text, at) => {
		const good = text.replace('Bad', 'Good');
		return at % 2 ? good + MINE : MINE + good;
	});
	const results = await admit(
		site,
		stored.map((text, at) => [text, corrected[at], [MINE]]),
	);
	const failed = results.flatMap(([text, findings], at) =>
		text === corrected[at] && !findings.length ? [] : [[stored[at].slice(0, 300), findings]],
	);
	expect(failed).toEqual([]);
}

test('no generated text that passes kses keeps a correction from being stored', ({ site }) =>
	expectCorrections(site, generatedMarkup(3000)));

test('nor does a long or deep one', async ({ site }) => {
	// The formatters would take minutes over the spaces and the `pre` elements.
	const long = [
		'<title>',
		'<textarea>',
		' ',
		'<pre>a</pre>',
		'[a ',
		'<a title=" onblur=a ">',
		'<!-- <b> -->',
	];
	const json = [
		`${'['.repeat(510)}"\\u003cb\\u003e"${']'.repeat(510)}`,
		`[${'{"b":"\\u003cb\\u003e"},'.repeat(10_000)}1]`,
	];
	for (const source of [
		...long.map((shard) => `${shard.repeat(300_000 / shard.length)}<b>`),
		...json.map((value) => `<!-- wp:a {"a":${value}} /-->`),
	]) {
		await expectCorrections(site, [source]);
	}
});

test('any generated text is repaired, and its page runs nothing', async ({ site }) => {
	// Each repair uncovers the next tag.
	const chain = `${'<a title="'.repeat(40)}${' onblur=a <!-- "><b onblur=a -->'.repeat(40)}`;
	const texts = [chain, ...generatedMarkup(3000)];
	const results = await admit(
		site,
		texts.map((text) => ['', text, []]),
	);
	expect(texts.filter((_, at) => results[at][1].join().includes('Checking failed'))).toEqual([]);

	const parse = (html) => Object.assign(window.document.createElement('div'), { innerHTML: html });
	// What a tag that the text never ends takes from the rest of the page is not the gate's to judge.
	const finished = results
		.map(([text]) => text)
		.filter((text) => parse(`${text}<hr>`).querySelector('hr'));
	expect(finished.length).toBeGreaterThan(texts.length / 4);
	const runs = ({ localName, attributes }) =>
		/^(?:script|iframe|embed)$/.test(localName) ||
		[...attributes].some(({ name, value }) =>
			/^on[a-z]/.test(name)
				? /[^\0- ]/.test(value)
				: /^(?:href|src)$/.test(name) && /^[\0- ]*javascript:/i.test(value),
		);
	const pages = await render(site, finished);
	expect(
		finished.filter((_, at) => [...parse(pages[at]).querySelectorAll('*')].some(runs)),
	).toEqual([]);
});

test('what kses lets anyone write passes', async ({ site }) => {
	site.addPlugin(
		`add_filter('wp_kses_allowed_html', fn ($all) => $all + ['iframe' => ['src' => true]]);`,
	);
	const allowed = '<iframe src="/a"></iframe>';
	const results = await admit(site, [
		['', allowed, []],
		['', '<iframe src="/a" srcdoc="b"></iframe>', []],
	]);
	expect(results.map(([text]) => text)).toEqual([allowed, allowed]);
});

test('code in a tag that a block, a page break or foreign content cuts short', async ({ site }) => {
	const image = '<img src=x onerror=go()>';
	const texts = [
		...['<!--more-->', '<!--more a>b-->', '<!--nextpage-->', '<!-- wp:search /-->'].map(
			(cut) => `<a title="${cut}${image}">x</a>`,
		),
		`<!-- wp:loginout --><a title="<!-- /wp:loginout -->${image}">x</a>`,
		`<svg><title><a title="</title><!--">${image}-->`,
		`<![CDATA[ ><svg><title><a title="</title><!--">${image}-->`,
		`<math><textarea><a title="</textarea><!--">${image}-->`,
		`<math><![CDATA[ > <a title="]]>${image}"></math>`,
		'<!-- wp:a {"a":"<img src=\\bjavascript:go()>"} /-->',
	];
	const results = await admit(
		site,
		texts.map((text) => ['old', text, []]),
	);
	results.forEach(([stored, findings], at) => {
		expect.soft(stored, texts[at]).not.toContain('<img');
		expect.soft(findings.join(), texts[at]).toMatch(/^Line 1/);
	});
});

test('a save that WordPress tries again is checked again', async ({ site }) => {
	const id = await site.createPost('old', await byContributor(site));
	const stored = await site.php(
		`wp_set_current_user(1);
		kses_remove_filters();
		add_filter('pre_get_col_charset', fn () => 'utf8');
		$_POST = ['action' => 'editpost', 'post_ID' => $input, 'verbatim_editor_ran' => '', 'content' => "\\u{20000} <img src=x onerror=go()>"];
		edit_post();
		return get_post($input)->post_content;`,
		id,
	);
	expect(stored).toContain('<img src=x');
	expect(stored).not.toContain('onerror');
});
