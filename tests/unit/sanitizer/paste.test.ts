import { expect, test } from 'vitest';
import { cleanPaste, presets } from '../../../src/core/sanitizer/api';
import { clipboards, readable } from '../../support/clipboards';

test.each(clipboards)('$name', async ({ html, expectedFile }) => {
	const clean = cleanPaste(html);
	await expect(readable(clean)).toMatchFileSnapshot(expectedFile);
	expect(cleanPaste(clean)).toBe(clean);
});

const COLOURED =
	'<p style="text-align:center;margin:0"><u><span style="color:red;font-size:9pt">a</span></u></p>';
const CODE =
	'<div style="font-family:Menlo;white-space:pre"><div>if a:</div><div>    b</div></div>';
const NOTE = '<p><a href="#fn1">1</a></p><div id="fn1"><p>a</p></div>';

// prettier-ignore
test.each([
	['strict', COLOURED, '<p>a</p>', presets.strict],
	['loose', COLOURED, '<p style="text-align: center;"><u><span style="color: red;">a</span></u></p>', presets.loose],
	['loose, from Word and LibreOffice', '<font color="#ff0000"><span style="background:yellow">a</span></font>', '<span style="color: #ff0000;"><span style="background-color: yellow;">a</span></span>', presets.loose],
	['a heading of blocks', '<h2><div>a</div></h2>', '<h2>a</h2>'],
	['an element that needs the whole floor', '<p>a<svg onload="x()"><a href="javascript:x()">b</a></svg></p>', '<p>a<svg>b</svg></p>', { 'p,svg,a': {} }],
	['a phrase keeps its edges', '<html>\r\n<body>\r\n<!--StartFragment--><span>a </span><!--EndFragment-->\r\n</body></html>', 'a '],
	['bold around paragraphs', '<b><p>a</p><p>b</p></b>', '<p><strong>a</strong></p><p><strong>b</strong></p>'],
	['a monospaced font is not code', '<p style="font-family:Courier">a</p>', '<p>a</p>'],
	['code has the tabs of its plain text', CODE, '<pre><code class="language-python">if a:\n\tb</code></pre>', undefined, { text: 'if a:\r\n\tb\r\n', language: 'python' }],
	['but not another text', CODE, '<pre><code>if a:\n    b</code></pre>', undefined, { text: 'other', language: '"><' }],
	['part of a highlighted block', '<span style="font-family:monospace;white-space:pre">a\n </span><span style="font-family:monospace;white-space:pre"> b</span>', '<pre><code>a\n  b</code></pre>'],
	['a taken id', NOTE, '<p><a href="#fn1-2">1</a></p><p><a id="fn1-2"></a>a</p>', undefined, { isIdTaken: (id) => id === 'fn1' }],
	['left-to-right text in a right-to-left post', '<p dir="ltr">a</p><p dir="rtl" align="left">b</p>', '<p dir="ltr">a</p><p style="text-align: left;">b</p>', undefined, { direction: 'rtl' }],
	['items without their list', '<li>a</li><li>b</li>', '<ul><li>a</li><li>b</li></ul>'],
	['cells without their table', '<td>a</td><td>b</td>', '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>'],
	['no-break spaces', '<p>&nbsp;a&nbsp;b&nbsp;&nbsp;c &nbsp;d&nbsp;</p>', '<p>a&nbsp;b c d</p>'],
	['no-break spaces on request', '<p>a&nbsp;b</p>', '<p>a b</p>', undefined, { keepNbsp: false }],
	['reserved attributes, whatever the rules', '<p data-wp-x="1" DATA-MCE-bogus="all" data-verbatim-tag="" data-a="1">a</p>', '<p data-a="1">a</p>', { p: { process: (p) => (p.dataset.verbatimChip = 'x') } }],
])('%s', (_, html, expected, rules = undefined, options = undefined) => {
	expect(cleanPaste(html, rules, options)).toBe(expected);
});

test('what cannot come along is announced', () => {
	const lost = [];
	const html =
		'<p style="mso-list:l0 level1"><span style="mso-list:Ignore"><img src="file:///dot.gif" alt="*"></span>a</p>' +
		'<img src="file:///a.png" alt="Chart"><img src="data:image/png,"><iframe title="Film"></iframe>';
	const options = { dataImages: false, onLostMedia: (label) => lost.push(label) };
	expect(cleanPaste(html, undefined, options)).toBe('<ul><li>a</li></ul>');
	expect(lost).toEqual(['Chart', '', 'Film']);
});
