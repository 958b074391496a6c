import { expect, test } from 'vitest';
import { cleanPaste } from '../../../src/core/sanitizer/api';
import { isIndentedCode } from '../../../src/core/sanitizer/paste/code-layouts';

const font = (family, text) => `<span style='font-family:${family}'>${text}</span>`;
const POWER = '<msup><mn>10</mn><mn>3</mn></msup>';
const HALF = '<mfrac><mn>1</mn><mi>x</mi></mfrac>';
const katex = (math, tex) =>
	`<span class="katex"><span class="katex-mathml"><math><semantics>${math}<annotation encoding="application/x-tex">${tex}</annotation></semantics></math></span><span class="katex-html">103</span></span>`;
const equation = (content) =>
	`<p class=MsoNormal>So <!--[if gte msEquation 12]><m:oMath>${content}</m:oMath><![endif]--><![if !msEquation]><span><img src="file:///a.png"></span><![endif]>.</p>`;
const courier = (line, style = '') =>
	`<p class=MsoNormal style='${style}'>${font('"Courier New"', line)}</p>`;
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

test.each([
	['def a():\n    return 1', true],
	['key:\r\n  - one\r\n  - two', true],
	['\tone line', false],
	['no\nindentation', false],
	['    It was late.\n    The boats were in.', false],
	['- fruit\n  - pears', false],
])('plain text %j is indented code: %s', (text, expected) => {
	expect(isIndentedCode(text)).toBe(expected);
});
