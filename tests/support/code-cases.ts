/** Edits of code, run on every TinyMCE. In `stored`, white space between paragraphs does not count. */
import { expect } from '@playwright/test';

const caret = (place) => ({ select: [place] });
const select = (from, to) => ({ select: [from, to] });
const press = (...keys) => keys.map((key) => ({ press: key }));
const type = (text) => ({ type: text });
const inline = { command: ['VerbatimInlineCode'] };
const block = (value?) => ({ command: ['VerbatimCodeBlock', value] });
const pre = (text, attributes = '') => `<pre><code${attributes}>${text}</code></pre>`;
const GO = ' class="language-go"';

/** Rows of name, source, steps and what is stored. */
export const INLINE_CASES = [
	['applies', '<p>a bc d</p>', [select('|bc', 'bc|'), inline], '<p>a <code>bc</code> d</p>'],
	[
		'marks the word at the caret',
		'<p>a bc d</p>',
		[caret('b|c'), inline],
		'<p>a <code>bc</code> d</p>',
	],
	[
		'marks what is typed next',
		'<p>a.</p>',
		[caret('a.|'), inline, type('b'), inline, type('c')],
		'<p>a.<code>b</code>c</p>',
	],
	[
		'has a shortcut',
		'<p>a <tt>bc</tt></p>',
		[select('|bc', 'bc|'), ...press('Shift+Alt+X')],
		'<p>a bc</p>',
	],
	['removes code', '<p>a <code class="x">bc</code> d</p>', [caret('b|c'), inline], '<p>a bc d</p>'],
	[
		'removes span.tt only',
		'<p><span class="x">a <span class="tt">bc</span></span></p>',
		[select('|bc', 'bc|'), inline],
		'<p><span class="x">a bc</span></p>',
	],
	[
		'never nests',
		'<p>a <tt>b</tt> c</p>',
		[select('|a', 'c|'), inline],
		'<p><code>a b c</code></p>',
	],
	...['<code>b</code>', '<tt>b</tt>', '<span class="tt">b</span>'].map((code) => [
		`the caret leaves ${code}`,
		`<p>a ${code}</p>`,
		[caret('b|'), ...press('ArrowRight'), type('c')],
		`<p>a ${code}c</p>`,
	]),
	[
		'paragraphs become one block',
		'<p>a</p><h2>b <tt>c</tt></h2><p>d<br>e</p>',
		[select('|a', 'e|'), inline],
		pre('a\nb c\nd\ne'),
	],
	['so do lines', '<p>a<br>b</p>', [select('|a', 'b|'), inline], pre('a\nb')],
	[
		'the toggle leaves it at its end',
		'<p>a <code>bc</code></p>',
		[caret('bc|'), inline, type('d')],
		'<p>a <code>bc</code>d</p>',
	],
	[
		'a block comes back',
		'<p>a</p><p>b</p>',
		[select('|a', 'b|'), inline, inline],
		'<p>a</p><p>b</p>',
	],
	[
		'code for each paragraph is removed',
		'<p><code>a</code></p><p><code>b</code></p>',
		[select('|a', 'b|'), inline],
		'<p>a</p><p>b</p>',
	],
	[
		'a shortcode typed after the toggle is stored inert',
		'<p>a.</p>',
		[caret('a.|'), inline, type('[gallery] b[0]'), inline, type('[x]')],
		'<p>a.<code>&#91;gallery] b[0]</code>[x]</p>',
	],
	[
		'so is one that is marked afterwards',
		'<p>a</p>',
		[caret('a|'), type(' [gallery] b'), select('|[gal', 'ery]|'), inline],
		'<p>a <code>&#91;gallery]</code> b</p>',
	],
	...['<code>%</code>', '<tt>%</tt>', '<span class="tt">%</span>'].map((code) => [
		`and one that is typed into ${code}, beside the stored ones`,
		`<p>${code.replace('%', '[y] &#91;z] ab')}</p>`,
		[caret('a|b'), type('[gallery]')],
		`<p>${code.replace('%', '[y] &#91;z] a&#91;gallery]b')}</p>`,
	]),
	[
		'other spans and addresses are not escaped',
		'<p><span class="x-tt">ab</span> <code>https://a.test/</code></p>',
		[caret('a|b'), type('[x]')],
		'<p><span class="x-tt">a[x]b</span> <code>https://a.test/</code></p>',
	],
	[
		'a shortcode that is unmarked is live',
		'<p>a <code>&#91;x]</code></p>',
		[select('|[x', 'x]|'), inline],
		'<p>a [x]</p>',
	],
	['does nothing inside a block', pre('ab cd'), [select('|ab', 'ab|'), inline], pre('ab cd')],
];

export const BLOCK_CASES = [
	[
		'converted shortcodes are stored inert',
		'<p>[x a]</p><p>see x</p><p>https://a.test/</p>',
		[select('|[x', 'test/|'), block()],
		pre('&#91;x a]\nsee x\nhttps:&#47;&#47;a.test/'),
	],
	['inserts', '<p>a</p>', [caret('a|'), block('go'), type('x<y')], `<p>a</p>${pre('x&lt;y', GO)}`],
	[
		'inserts inside a paragraph',
		'<p>a b</p>',
		[caret('a |b'), block(), type('x')],
		`<p>a</p>${pre('x')}<p>b</p>`,
	],
	[
		'takes the selected line',
		'<p>a<br>b<br>c</p>',
		[select('|b', 'b|'), block()],
		`<p>a</p>${pre('b')}<p>c</p>`,
	],
	[
		'takes list items',
		'<ul><li>a</li><li>b<ul><li>c</li></ul></li><li>d</li></ul>',
		[select('|b', 'd|'), block()],
		`<ul><li>a</li></ul>${pre('b\nc\nd')}`,
	],
	[
		'keeps links and blank lines',
		'<p><a href="https://a.test/">a</a></p><p>&nbsp;</p><p>&nbsp; b</p>',
		[select('|a', 'b|'), block()],
		pre('<a href="https://a.test/">a</a>\n\n  b'),
	],
	[
		'refuses table cells',
		'<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
		[select('|a', 'b|'), block()],
		'<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
	],
	[
		'goes back to paragraphs',
		pre('a\n\n<em>b\nc</em>', GO),
		[caret('a|'), block()],
		'<p>a</p><p><em>b</em></p><p><em>c</em></p>',
	],
	[
		'is one undo step',
		'<p>a</p><p>b</p>',
		[select('|a', 'b|'), block('go'), ...press('Control+z')],
		'<p>a</p><p>b</p>',
	],
	[
		'keeps attributes and markup',
		'<pre id="x"><code class="y language-c">a <em>b</em></code></pre>',
		[caret('a|'), block({ language: 'go', firstLine: 7 })],
		'<pre id="x" data-linenumber="7"><code class="y language-go">a <em>b</em></code></pre>',
	],
	[
		'gives a plain pre a language',
		'<pre>ab</pre>',
		[caret('a|b'), block('go'), type('x')],
		pre('axb', GO),
	],
	[
		'removes details',
		`<pre data-linenumber="2"><code${GO}>a</code></pre>`,
		[caret('a|'), block({ language: '', firstLine: '' })],
		pre('a'),
	],
	['ignores an unsafe language', '<p>a</p>', [select('|a', 'a|'), block('"><b>')], pre('a')],
	[
		'starts with backticks',
		'<p>a</p>',
		[
			caret('a|'),
			type('\n```go\nif {\n'),
			...press('Tab'),
			type('x\ny\n'),
			...press('Shift+Tab'),
			type('}'),
		],
		`<p>a</p>${pre('if {\n\tx\n\ty\n}', GO)}`,
	],
	[
		'and ends with them',
		'<p>a</p>',
		[caret('a|'), type('\n```go\n\tx\n```\ny')],
		`<p>a</p>${pre('\tx', GO)}<p>y</p>`,
	],
	['backticks end no other block', pre('a'), [caret('a|'), type('\n```\nb')], pre('a\n```\nb')],
	[
		'takes a title and marked lines',
		pre('a'),
		[caret('a|'), block({ title: ' "A" & b ', markedLines: '2, 5 - 7,0' })],
		'<pre data-line="2,5-7" data-title="&quot;A&quot; &amp; b"><code>a</code></pre>',
	],
	[
		'backticks work after a break',
		'<p>a<br>b</p>',
		[caret('b|'), ...press('Backspace'), type('```\nx')],
		`<p>a</p>${pre('x')}`,
	],
	[
		'backticks in any inline code start nothing',
		'<p><kbd>a</kbd></p>',
		[select('|a', 'a|'), type('```\nx')],
		'<p><kbd>```</kbd></p><p>x</p>',
	],
	[
		'Enter keeps indentation',
		'<pre>## a\n  bc\n</pre>',
		[caret('b|c'), ...press('Enter')],
		'<pre>## a\n  b\n  c\n</pre>',
	],
	[
		'Tab indents lines',
		pre('a\n  <em>b</em>\n\nc\nd'),
		[select('|a', '|d'), ...press('Tab', 'Tab', 'Shift+Tab')],
		pre('  a\n    <em>b</em>\n\n  c\nd'),
	],
	[
		'Ctrl+Enter leaves',
		`${pre('ab')}<p>c</p>`,
		[caret('a|b'), ...press('Control+Enter'), type('x')],
		`${pre('ab')}<p>x</p><p>c</p>`,
	],
	[
		'the arrows leave',
		pre('a'),
		[caret('a|'), ...press('ArrowDown'), type('x'), caret('|a'), ...press('ArrowUp'), type('y')],
		`<p>y</p>${pre('a')}<p>x</p>`,
	],
	[
		'text stays inside the code',
		`${pre('ab', GO)}<p>c</p>`,
		[caret('a|b'), ...press('ArrowRight'), type('x'), ...press('Home'), type('y')],
		`${pre('yabx', GO)}<p>c</p>`,
	],
	[
		'emptying keeps the language',
		pre('ab', GO),
		[caret('ab|'), ...press('Backspace', 'Backspace'), type('x')],
		pre('x', GO),
	],
	[
		'typing over everything keeps it too',
		'<p>ab</p>',
		[select('|ab', 'ab|'), block('go'), type('x')],
		pre('x', GO),
	],
	[
		'Backspace removes an empty block',
		'<p>a</p>',
		[caret('a|'), block(), ...press('Backspace'), type('x')],
		'<p>a</p><p>x</p>',
	],
	[
		'shortcodes and URLs are stored inert',
		'<p>a</p>',
		[
			caret('a|'),
			block(),
			type('[x a] a[0] [/x]\nhttps://a.test/'),
			...press('Control+z', 'Control+y'),
		],
		`<p>a</p>${pre('&#91;x a] a[0] &#91;/x]\nhttps:&#47;&#47;a.test/')}`,
	],
	[
		'stored blocks keep their spelling',
		pre('[audio] &#91;x] a'),
		[caret('] a|'), type(' [x] b[i]')],
		pre('[audio] &#91;x] a &#91;x] b[i]'),
	],
];

/** These need the source plugin too, which holds what TinyMCE would drop. */
export const KEPT_SOURCE_CASES = [
	[
		'a stored shortcode in inline code keeps its bytes beside a new one of that name',
		'<p><code>[gallery]</code> <tt>&#x5B;gallery] a[i]</tt> b.</p>',
		[caret('a[i|'), type('j'), caret('b.|'), inline, type('[gallery]')],
		'<p><code>[gallery]</code> <tt>&#x5B;gallery] a[ij]</tt> b.<code>&#91;gallery]</code></p>',
	],
	[
		'a stored shortcode is inert once it is marked',
		'<p>a [x y] b</p>',
		[select('|[x', 'y]|'), inline],
		'<p>a <code>&#91;x y]</code> b</p>',
	],
	[
		'inline code that is stored as typed gets no references',
		'<p>`ab` [raw]cd[/raw]</p>',
		[caret('a|b'), type('[x]'), caret('c|d'), type('[x]')],
		'<p>`a[x]b` [raw]c[x]d[/raw]</p>',
	],
	[
		'leaves an image with a caption alone',
		'<p>a</p><figure><img src="/a.png" alt="" /><figcaption>b</figcaption></figure><p>c</p>',
		[select('|a', 'c|'), inline],
		'<p><code>a</code></p><figure><img src="/a.png" alt="" /><figcaption><code>b</code></figcaption></figure><p><code>c</code></p>',
	],
	[
		'keeps to the notation of a highlighter',
		'<pre lang=\'php\' line=3 escaped="true">a &lt; b</pre>',
		[caret('a|'), block({ language: 'go', markedLines: '2' }), type('x')],
		'<pre lang="go" line=3 escaped="true" highlight="2">ax &lt; b</pre>',
	],
	[
		'and that is one undo step',
		'<pre lang="php" line="3">a</pre>',
		[caret('a|'), block({ firstLine: 4 }), block({ firstLine: 5 }), ...press('Control+z')],
		'<pre lang="php" line="4">a</pre>',
	],
	[
		'makes a shortcode a standard block',
		'<p>a</p>\n[php firstline="4" title="T"]\n<?php\n  b("[x]");\n[/php]\n<p>c</p>',
		[caret('b(|'), block({ markedLines: '2' })],
		'<p>a</p><pre data-linenumber="4" data-line="2" data-title="T"><code class="language-php">&lt;?php\n  b("&#91;x]");</code></pre><p>c</p>',
	],
];

const compact = (html) =>
	html.replace(/(<\/(?:p|pre|li|ul|td|tr|tbody)>|<(?:ul|table|tbody|tr)>)\s+/g, '$1').trim();

/** `spell` adapts the HTML of a row to an editor that stores it differently. */
export async function runCases(editor, cases, spell = (html) => html) {
	for (const [name, source, steps, stored] of cases) {
		await editor.load(source);
		await editor.perform(steps);
		expect.soft(spell(compact(await editor.saved())), name).toBe(spell(stored));
	}
}
