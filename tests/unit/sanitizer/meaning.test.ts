import { expect, test } from 'vitest';
import { cleanPaste } from '../../../src/core/sanitizer/api';
import { isIndentedCode } from '../../../src/core/sanitizer/paste/code-layouts';
import { fixture } from '../../support/fixtures';

const font = (family, text) => `<span style='font-family:${family}'>${text}</span>`;
const POWER = '<msup><mn>10</mn><mn>3</mn></msup>';
const HALF = '<mfrac><mn>1</mn><mi>x</mi></mfrac>';
const katex = (math, tex) =>
	`<span class="katex"><span class="katex-mathml"><math><semantics>${math}<annotation encoding="application/x-tex">${tex}</annotation></semantics></math></span><span class="katex-html">103</span></span>`;
const equation = (content) =>
	`<p class=MsoNormal>So <!--[if gte msEquation 12]><m:oMath>${content}</m:oMath><![endif]--><![if !msEquation]><span><img src="file:///a.png"></span><![endif]>.</p>`;
const courier = (line, style = '') =>
	`<p class=MsoNormal style='${style}'>${font('"Courier New"', line)}</p>`;
const BLANK = 'data:image/gif;base64,R0lGOD';
const HERON = '<img src="https://a.test/h.jpg">';
const line = (text, display = 'block') => `<span style="display:${display}">${text}</span>`;
const code = (text) => `<pre><code>${text}</code></pre>`;

// prettier-ignore
test.each([
	['Symbol', `5 ${font('Symbol', 'm')}g ${font('Symbol', '<b>³</b> \uf0b1 W')}`, '5 μg <strong>≥</strong> ± Ω'],
	['Wingdings', `<font face="Wingdings">J à ü</font> ${font('Wingdings', 'è þ § Ø ï')}`, '☺ → ✓ ➔ ☑ ▪ ➢ ⇦'],
	['a font that only has Symbol in its name', font('"Segoe UI Symbol", Symbol', 'm'), 'm'],
	['another font inside Symbol', font('Symbol', `a${font('Arial', 'a')}`), 'αa'],
	['MathML on a line', `<math>${POWER}</math>`, '10<sup>3</sup>'],
	['MathML where it can be stored', `a <math onclick="x()" display="block">${HALF}</math>`, `a <math display="block">${HALF}</math>`, { mathMl: true }],
	['KaTeX once', katex(POWER, '10^3'), '10<sup>3</sup>'],
	['KaTeX as TeX', katex(HALF, '\\frac1x'), '\\(\\frac1x\\)'],
	['a fraction without TeX', `<math>${HALF}</math>`, '((1)/(x))'],
	['an equation of Word’s', equation('<m:sSup><m:sSupPr><m:ctrlPr/></m:sSupPr><m:e><i><m:r>x</m:r></i></m:e><m:sup><m:r>2</m:r></m:sup></m:sSup>'), '<p>So x<sup>2</sup>.</p>'],
	['a span shown as a block', '<p>9<span style="display:block"></span>30</p>', '<p>9<br>30</p>'],
	['a drop cap', '<p><span style="display:block;float:left">O</span>nce</p>', '<p>Once</p>'],
	['ticks', '<ul><li><input type=checkbox checked> a</li><li aria-checked="false"><img src="data:image/png,"><p>b</p></li></ul>', '<ul><li>☑ a</li><li>☐ b</li></ul>'],
	['emoji', '<img alt="👍🏽" src="/a.svg"><img class="emoji" alt=":cat:" src="/b.png"><img alt="🎉" width="400" src="/c.png">', '👍🏽:cat:<img alt="🎉" width="400" src="/c.png">'],
	['bdi and details', '<details open><summary>A</summary><bdi>b</bdi></details>', '<details open=""><summary>A</summary><p><bdi>b</bdi></p></details>'],
	['languages', '<p lang="en-GB">a <i lang="fr">b <span lang="en">c</span></i></p><div lang="de"><p>d</p></div>', '<p>a <em lang="fr">b <span lang="en">c</span></em></p><p lang="de">d</p>', { lang: 'en_US' }],
	['Word’s spell checker', '<p class=MsoNormal><span lang=PL>a</span></p>', '<p>a</p>'],
	['code from Word', courier('if\n(a) {') + courier('b();', 'text-indent:.5in') + courier('&nbsp;') + courier('<span style="mso-tab-count:1">&nbsp; </span>c();') + courier('}'), code('if (a) {\n\tb();\n\n\tc();\n}')],
	['code from Google Docs', `<p>Run:</p><p>${font('"Roboto Mono"', 'def a():')}</p><br><p>${font('"Roboto Mono"', '&nbsp;&nbsp;pass')}</p>`, `<p>Run:</p>${code('def a():\n\n  pass')}`],
	['a letter typed in Courier', courier('Dear Sir, we sail at noon.') + courier('Bring a coat.'), '<p>Dear Sir, we sail at noon.</p><p>Bring a coat.</p>'],
	['code beside a column of numbers', '<table><tr><td><pre>1\n2</pre></td><td><pre>if a:\n  b</pre></td></tr></table>', code('if a:\n  b')],
	['a numbered table of prose', '<table><tr><td>1</td><td><code>a</code></td></tr><tr><td>2</td><td>b</td></tr></table>', '<table><tbody><tr><td>1</td><td><code>a</code></td></tr><tr><td>2</td><td>b</td></tr></tbody></table>'],
	['code that keeps its white space', '<p>Run</p><div><span style="display:flex"><code class="language-sh" style="white-space:pre">a\n  b</code></span></div>', '<p>Run</p><pre><code class="language-sh">a\n  b</code></pre>'],
	['code shown as a block in a paragraph', '<p>Run <b><code style="display:block">npm ci</code></b> first.</p>', `<p>Run</p>${code('npm ci')}<p>first.</p>`],
	['code that wraps', '<p>Run</p><code style="white-space:pre-wrap">a\n  b</code>', `<p>Run</p>${code('a\n  b')}`],
	['a code element for each line', '<div><code style="display:block">a b</code><code style="display:block">  c</code></div>', code('a b\n  c')],
	['a paragraph of code with breaks', '<p><code>if a:<br>\n&nbsp; b</code></p>', code('if a:\n  b')],
	['code of block spans', `<p>Run</p><code>${line('a')}${line('  b')}</code>`, `<p>Run</p>${code('a\n  b')}`],
	['a box with a class of code', '<div class="code-block"><div>Title</div><div class="language-js"><div>if (a) {</div><div></div><div>&nbsp; b();</div><div>}</div></div></div>', '<p>Title</p><pre><code class="language-js">if (a) {\n\n  b();\n}</code></pre>'],
	['one line in such a box', '<p>Run</p><div class="code-block"><code class="language-sh">npm ci</code></div>', '<p>Run</p><pre><code class="language-sh">npm ci</code></pre>'],
	['words in a box that has two looks of code', '<div class="code" style="white-space:pre">npm ci\nnpm test</div>', code('npm ci\nnpm test')],
	['a monospaced box', '<div style="font-family:monospace">a = 1<br>b = 2</div>', code('a = 1\nb = 2')],
	['code in mail', `<div>Try</div><div>${font('monospace', 'if a:')}</div><div>${font('monospace', '&nbsp; b()')}</div>`, `<p>Try</p>${code('if a:\n  b()')}`],
	['mail in such a font', '<div style="font-family:monospace"><div>Dear Bo,</div><div>&nbsp; we sail at noon</div></div>', '<p>Dear Bo,</p><p>we sail at noon</p>'],
	['a highlighted box of prose', '<div class="highlight">We sail at noon.<br>Bring a coat.</div>', '<p>We sail at noon.<br>Bring a coat.</p>'],
	['inline code stays inline', '<p>Run <code style="white-space:pre">a b</code> or <code>c\nd</code>.</p><p><code>e f</code></p>', '<p>Run <code>a b</code> or <code>c\nd</code>.</p><p><code>e f</code></p>'],
	['lines of block spans', `<pre>${line('a')}${line('')}${line('  b', 'flex')}${line('<br>')}${line('c', 'table-row')}${line('')}</pre>`, code('a\n\n  b\n\nc')],
	['such lines with line feeds between', `<pre>${line('a')}\n${line('')}\n${line('b\n')}${line('\n')}${line('c')}\nd</pre>`, code('a\n\nb\n\nc\nd')],
	['lines of a grid', '<pre><code style="display:grid"><span>a <b>b</b></span><span>c</span></code></pre>', code('a b\nc')],
	['lines by their class', '<pre><span class="line">a</span><span class="line">b</span></pre>', code('a\nb')],
	['the parts of one line', `<pre>${line(line('a ') + line('b'), 'flex')}<i>+</i><span class="token line">c</span></pre>`, code('a b\n+c')],
	['lines of verse', `<p>${line('One')}${line('Two')}</p><p style="display:flex;flex-direction:column"><span>Three</span><span>Four</span></p>`, '<p>One<br>Two</p><p>Three<br>Four</p>'],
	...['data-src', 'data-lazy-src', 'data-original', 'data-lazy', 'data-cfsrc', 'data-wpfc-original-src', 'nitro-lazy-src', 'data-srcset', 'data-lazy-srcset', 'srcset'].map((name) =>
		[`an image in ${name}`, `<img src="${BLANK}" data-lazyloaded="1" ${name}="https://a.test/h.jpg">`, HERON, { dataImages: false }]),
	['an image with no src', '<img data-fallback-src="/no.png" data-src="https://a.test/h.jpg">', HERON],
	['a blank picture, and an address relative to it', '<img src="https://a.test/i/grey.gif" width="1" height="1" data-original="/h.jpg">', HERON],
	['a preview', '<img class="lazyload" src="https://a.test/h-20.jpg" data-src="https://a.test/h.jpg">', HERON],
	['the largest of a set', `<img srcset="${BLANK}" data-srcset="/s.jpg 300w,https://a.test/w_9,h_6/h.jpg 900w, /m.jpg 600w">`, '<img src="https://a.test/w_9,h_6/h.jpg">'],
	['a picture element', `<picture><source data-srcset="/s.jpg, https://a.test/h.jpg 2x"><img src="${BLANK}"></picture>`, HERON],
	['a twin for readers without scripts', `<img src="${BLANK}"><noscript>${HERON}</noscript>`, HERON],
	['a twin, once', `<noscript><img src="/h.jpg" alt="H"></noscript><img data-src="https://a.test/h.jpg">`, HERON],
	['only a twin, but no counter', '<p><noscript><img src="/h.jpg" alt="H"></noscript></p><p><noscript><img src="/count" width="1"></noscript></p>', '<p><img src="/h.jpg" alt="H"></p>'],
	['an image that has loaded', '<img class="lazyloaded" src="https://a.test/h.jpg" data-src="h.jpg" srcset="/big.jpg 2x">', HERON],
	['a loaded GIF', '<img class="lazy" src="https://a.test/i/h.gif" data-src="i/h.gif">', '<img src="https://a.test/i/h.gif">'],
	['ligatures', '<p>ﬀ ﬁ ﬂ ﬃ ﬄ ﬅ ﬆ œ æ ĳ ß ² <a href="/ﬁ">ﬁ</a> <code>ﬁ</code> `ﬁ`</p><pre>ﬁ\nﬂ</pre>', `<p>ff fi fl ffi ffl st st œ æ ĳ ß ² <a href="/ﬁ">fi</a> <code>ﬁ</code> \`ﬁ\`</p>${code('ﬁ\nﬂ')}`],
	['one word of code', '<div style="font-family:Menlo;white-space:pre">name</div>', '<code>name</code>', { language: 'js' }],
	['one line of code in a sentence', '<pre>a + b</pre>', '<code>a + b</code>', { isInSentence: true }],
	['one line of code by itself', '<pre>a + b</pre>', code('a + b')],
	['one cell', '<table><tr><td style="font-weight:bold;text-align:right">42</td></tr></table>', '<strong>42</strong>'],
])('%s', (_, html, expected, options = {}) => {
	const lost = [];
	const note = (label) => lost.push(label);
	expect(cleanPaste(html, undefined, { ...options, onLostMedia: note, onLostNotation: note })).toBe(expected);
	expect(lost).toEqual([]);
	expect(cleanPaste(expected, undefined, options)).toBe(expected);
});

test('a formula or symbol that cannot come along is announced', () => {
	const lost = [];
	const html = equation('<m:nary><m:e><m:r>x</m:r></m:e></m:nary>') + font('"Wingdings 3"', 'p');
	const clean = cleanPaste(html, undefined, { onLostNotation: (label) => lost.push(label) });
	expect(clean).toContain('So […].');
	expect(lost).toEqual(['x', 'wingdings 3']);
});

test.each(['javascript:go(1.0)', 'java\nscript:go(1.0)', 'file:///a.png', 'data:text/html,a.b'])(
	'the address %j of a lazy image is refused',
	(address) => {
		const html = `<p>a<img src="${BLANK}" data-src="${address}"></p>`;
		expect(cleanPaste(html, undefined, { dataImages: false })).not.toContain('src');
	},
);

const { prose, code: listings } = fixture('plain-texts.json');

test.each(Object.entries(prose))('plain text is prose: %s', (_, text) => {
	expect(isIndentedCode(text)).toBe(false);
});

test.each(Object.entries(listings))('plain text is code: %s', (_, text) => {
	expect(isIndentedCode(text)).toBe(true);
});
