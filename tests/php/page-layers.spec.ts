/** Each layer that guards the page, with the code before it made faulty on purpose. */
import { renderExactly } from '../support/rendered';
import { expect, test } from '../support/site-test';

test('an edit is dropped unless it stands between whole tokens', async ({ site }) => {
	// The edit replaces what stands between the two bars. The second layer is switched off.
	site.addPlugin(
		`namespace VerbatimEditor\\Render; class Check { public static function admit($old, $new) { return $new; } }`,
	);
	const applied = ['a |b| c', '<b title=">">|<i>c</i>|</b>', '|if (a<n; b)| c > d', 'a < b |c|'];
	const dropped = [
		...['<a title="|b|">', '<a title="a>|b|">', '|a <a title="|">', '<!-- |a| -->', '|a <!-- |-->'],
		...['</3 |a|>', '|a </3 |b>', '<textarea>|a|</textarea>', '<script>|a|', '<|a|b'],
		...['|<!-- wp:a /-->|', '<!-- wp:a {"b":"--> |c| <!-- "} /-->'],
	];
	const edit = (sources, replacement) =>
		site.php(
			`return array_map(function ($source) use ($input) {
				[$start, $end] = [strpos($source, '|'), strrpos($source, '|') - 1];
				return VerbatimEditor\\Render\\Rewrite::apply(str_replace('|', '', $source), [[$start, $end, $input[1]]]);
			}, $input[0]);`,
			[sources, replacement],
		);
	const unchanged = (sources) => sources.map((source) => source.replaceAll('|', ''));
	expect(await edit(applied, '<u>x</u>')).toEqual(
		applied.map((source) => source.replace(/\|.*\|/, '<u>x</u>')),
	);
	expect(await edit(dropped, '<u>x</u>')).toEqual(unchanged(dropped));
	for (const unfinished of ['<a title="', '<!--', '<script>', '<']) {
		expect(await edit(applied, unfinished), unfinished).toEqual(unchanged(applied));
	}
});

test('a rendering that gains a script is not shown, and the log says why', async ({ site }) => {
	const source = 'A\n\n[code]b[/code]\n\n<a href="/c">d</a>';
	await site.configure({ code: false });
	const stock = await renderExactly(site, [source]);
	await site.configure({});
	for (const [markup, reason] of [
		['<b onclick=a()>b</b>', 'added "onclick"'],
		['<script>a()</script>', 'added "<script"'],
		['<a href="java&#115;cript:a()">b</a>', 'added "javascript"'],
		['<!-- wp:separator /-->', 'changed a block delimiter'],
	]) {
		site.addPlugin(
			`namespace VerbatimEditor\\OldCode; class Markup { public static function of() { return '${markup}'; } }`,
		);
		expect(await renderExactly(site, [source]), markup).toEqual(stock);
		expect(site.takeNotices()[0]).toContain(reason);
	}
});

test('what a post can run already does not stop its code from being shown', async ({ site }) => {
	const own = '<b onclick="a()">b</b><iframe src="/c"></iframe>';
	expect(await renderExactly(site, [`${own}\n\n[code]<b onclick="d()">[/code]`])).toEqual([
		`<p>${own}</p>\n<pre><code>&lt;b onclick="d()"&gt;</code></pre>\n`,
	]);
});

test('a post of 1 MB is rendered within 128 MB', async ({ site }) => {
	const repeated = (piece) =>
		Array.from({ length: 1e6 / (piece.length + 8) }, (_, at) => piece.replaceAll('#', at)).join('');
	for (const source of [
		`[code ${'a '.repeat(5e5)}]end[/code]`,
		`[code highlight="${'1,'.repeat(4e5)}"]a[/code]\n\n[code]end[/code]`,
		`${repeated('[cc_#]')}\n\n[code]end[/code]`,
		`${repeated('[cc_#]x[/cc_#] ')}\n\n[code]end[/code]`,
		`[code title="${"'".repeat(2e5)}"]a[/code]\n\n[code]end[/code]`,
		`${'<tt>'.repeat(2e5)}</tt>\n\n[code]end[/code]`,
	]) {
		const end = await site.php(
			`ini_set('memory_limit', '128M'); return substr(trim(apply_filters('the_content', $input)), -50);`,
			source,
		);
		expect(end, source.slice(0, 20)).toContain('>end</code></pre>');
	}
});

test('old code beyond the limit is shown as written, and the log says so', async ({ site }) => {
	const [html] = await renderExactly(site, ['[js]a[/js]\n'.repeat(9e4)]);
	const [blocks, written] = ['<pre>', '[js]a[/js]'].map((text) => html.split(text).length - 1);
	expect([blocks, written]).toEqual([505, 9e4 - 505]);
	expect(site.takeNotices()[0]).toContain('too many blocks');
});
