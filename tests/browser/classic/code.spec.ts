import { BLOCK_CASES, INLINE_CASES, KEPT_SOURCE_CASES, runCases } from '../../support/code-cases';
import { expect, test } from '../../support/classic';

/** WordPress stores a new paragraph as a blank line. */
const withoutParagraphTags = (html) =>
	html
		.replace(/<\/?p>|\n\n(?![^<]*<\/(?:code|pre)>)/g, '¶')
		.replace(/\n?¶[¶\n]*/g, '¶')
		.replace(/^¶|¶$|¶(?=<pre)|(?<=<\/pre>)[¶\n]/g, '');

test('inline code and code blocks in the Visual tab', { tag: '@main' }, async ({ post }) => {
	await runCases(
		post,
		[...INLINE_CASES, ...BLOCK_CASES, ...KEPT_SOURCE_CASES],
		withoutParagraphTags,
	);
});

test('a fence takes the keys, but no markup', { tag: '@main' }, async ({ post }) => {
	const fence = (text) => `a\n\n\`\`\`py\n${text}\n\`\`\``;
	await post.load(fence('if b:\n    c'));
	await post.perform([
		{ select: ['  c|'] },
		{ type: '\nd[e] <f>' },
		{ press: 'Tab' },
		{ select: ['|if', 'b:|'] },
		{ press: 'Tab' },
		{ command: ['VerbatimInlineCode'] },
		{ command: ['VerbatimCodeBlock', 'go'] },
		{ select: ['|a', 'b:|'] },
		{ command: ['VerbatimInlineCode'] },
		{ command: ['VerbatimCodeBlock'] },
		{ select: ['\n```|'] },
		{ type: '\ng' },
	]);
	expect(await post.saved()).toBe(`${fence('    if b:\n    c\n    d[e] <f>    ')}\n\ng`);
});

test('old code is shown, and typed into, as readers get it', async ({ post }) => {
	const rows = [
		[
			'<pre lang="php">\n<?php a("<b>&nbsp;</b>");\n</pre>',
			'<?php a("<b>&nbsp;</b>");',
			'<pre lang="php">\n<?php a(<&"<b>&nbsp;</b>");\n</pre>',
		],
		['<pre lang="php">a(b-&gt;c);</pre>', 'a(b->c);', '<pre lang="php">a(&lt;&amp;b-&gt;c);</pre>'],
		['[js]\na(&quot;&lt;&quot;);\n[/js]', 'a("<");', '[js]\na(&lt;&amp;&quot;&lt;&quot;);\n[/js]'],
		['<code lang="c">\na(<b>);\n</code>', 'a(<b>);', '<code lang="c">\na(<&<b>);\n</code>'],
		['[js]\na(b > "&amp;");\n[/js]', 'a(b > "&amp;");', '[js]\na(<&b > "&amp;");\n[/js]'],
	];
	for (const [source, shown, stored] of rows) {
		await post.load(`Before\n\n${source}\n\nAfter`);
		expect.soft(await post.shown()).toContain(shown);
		await post.perform([{ select: ['a(|'] }, { type: '<&' }]);
		expect.soft(await post.saved()).toBe(`Before\n\n${stored}\n\nAfter`);
	}
	await post.load(rows[0][0]);
	await post.perform([{ select: ['a(|'] }, { command: ['VerbatimCodeBlock', 'html'] }]);
	expect(await post.saved()).toBe(rows[0][0].replace('php', 'html'));
});

test('in the dialog, a name or an alias wins over a part of a name', async ({ post }) => {
	const { page } = post;
	await post.load('<pre class="brush: py; gutter: false">a</pre>');
	await post.select('a|');
	for (const [before, typed, brush] of [
		['python', 'js', 'javascript'],
		['javascript', 'shell', 'bash'],
		['bash', 'c', 'c'],
		['c', 'bat', 'dos'],
	]) {
		await post.command('VerbatimCodeBlockDialog');
		await expect(page.getByRole('listbox', { name: 'Language' })).toHaveValue(before);
		await page.keyboard.type(`${typed}\n`);
		expect(await post.saved()).toBe(`<pre class="brush: ${brush}; gutter: false">a</pre>`);
	}
});

test('raw code is text wherever it goes, and nothing joins it', async ({ post }) => {
	const raw = '<pre lang="html">a <h1>b</h1>\nc</pre>';
	const caret = (place) => ({ select: [place] });
	for (const [source, steps, stored] of [
		[raw, [caret('a |'), { press: 'Shift+Alt+7' }], /&lt;h1&gt;b/],
		[
			`${raw}\nEnd`,
			[
				{ select: ['|<h1', '</h1>|'] },
				{ press: 'Control+c' },
				caret('End|'),
				{ press: 'Control+v' },
			],
			/End[^]*&lt;h1&gt;b/,
		],
		[`${raw}\n<b>End</b>`, [caret('|End'), { press: 'Backspace' }], /c<\/pre>\n<b>End/],
		['<code>a\nend\n</code>\n\nb', [caret('end|'), { press: 'Delete' }], /end<\/code>/],
	]) {
		await post.load(source);
		await post.perform(steps);
		expect.soft(await post.saved(), source).toMatch(stored);
	}
});
