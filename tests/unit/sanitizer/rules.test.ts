import DOMPurify from 'dompurify';
import { describe, expect, test } from 'vitest';
import { LimitError, RuleError, sanitize, sanitizeNode } from '../../../src/core/sanitizer/api';
import { ORDINARY } from '../../../src/core/sanitizer/floor';

function inPlace(html, rules, options) {
	const node = document.createElement('div');
	node.innerHTML = html;
	sanitizeNode(node, rules, options);
	return node.innerHTML;
}

const breakToSpace = { br: { process: (node) => node.replaceWith(' ') } };

// prettier-ignore
const CASES = [
	['no rule unwraps', '<div><p>a <u>b</u></p></div>', { p: {} }, '<p>a b</p>'],
	['words stay apart', '<div>a</div><div>b<br>c</div>d', {}, 'a b c d'],
	['absent lists allow all', '<p class="a" style="color:red" title="t">a</p>', { p: {} }, '<p class="a" style="color:red" title="t">a</p>'],
	['empty lists allow none', '<p class="a" style="color:red" title="t">a</p>', { p: { valid_styles: '', valid_classes: '', valid_attributes: '' } }, '<p>a</p>'],
	['lists', `<p class="a b c" style="COLOR:red;font-family:'a;b';top:0" title="t" lang="en">a</p>`, { p: { valid_styles: 'color, font-family', valid_classes: 'a c', valid_attributes: 'lang' } }, `<p class="a c" style="color: red; font-family: 'a;b';" lang="en">a</p>`],
	['the first key wins', '<p class="a">a</p>', { 'h2,p': { valid_classes: '' }, p: {} }, '<p>a</p>'],
	['ids and no-break spaces go', '<p id="a">a&nbsp;b</p>', { p: {} }, '<p>a b</p>'],
	['unless they are kept', '<p id="a">a&nbsp;b</p>', { p: {} }, '<p id="a">a&nbsp;b</p>', { keepIds: true, keepNbsp: true }],
	['code keeps its spaces', '<p><code> a&nbsp; </code><code> </code></p>', { 'p,code': { no_empty: true } }, '<p><code> a&nbsp; </code><code> </code></p>'],
	['no_empty', '<p>&nbsp;<br></p><p><img src="a.png"></p><p>a<b> </b>c</p>', { 'p,b': { no_empty: true }, 'img,br': {} }, '<p><img src="a.png"></p><p>a c</p>'],
	['convert_to a tag with no rule', '<b class="a b">a</b>', { b: { convert_to: 'strong', valid_classes: 'a' } }, '<strong class="a">a</strong>'],
	['conversions chain', '<h1 class="a">a</h1>', { h1: { convert_to: 'h2' }, h2: { convert_to: 'h3', valid_classes: '' } }, '<h3>a</h3>'],
	['valid_elements', '<h1><b>a</b><br>b</h1><b>c</b>', { h1: { convert_to: 'h2', valid_elements: breakToSpace }, b: {} }, '<h2>a b</h2><b>c</b>'],
	['process', '<a href="/">a</a>', { a: { process: (link) => (link.target = '_blank') } }, '<a href="/" target="_blank">a</a>'],
	['what html-formatting never reads', '<img src="a.png">', { img: { valid_elements: 'src' } }, '<img src="a.png">'],
	['an empty rule from PHP', '<p>a</p>', { p: [] }, '<p>a</p>'],
	['styles and scripts are not text', '<style>p{}</style><script>x()</script>a', {}, 'a'],
	['no rule lowers the floor', '<script>x()</script><iframe src="/"></iframe><a href=" javascript:x()" onclick="x()" style="background:url(javascript:x())">a</a>', { 'script,iframe,a': { valid_attributes: 'href,onclick,src' } }, '<a>a</a>'],
	['nor does a callback', '<p>a</p>', { p: { process: (node) => node.setAttribute('onclick', 'x()') } }, '<p>a</p>'],
	['a comment does not cost code its text', '<code>&lt;b&gt;<!-- c --></code>', undefined, '<code>&lt;b&gt;</code>'],
	['nor images their document', '<img name="body"><img name="createElement"><b>a</b>', { b: { convert_to: 'i' } }, '<i>a</i>'],
	['fields cannot hide their form', '<form><input name="firstChild">a</form>', {}, 'a'],
];

describe.each([
	['sanitize', sanitize],
	['sanitizeNode', inPlace],
])('%s', (_, clean) => {
	for (const [name, html, rules, expected, options] of CASES) {
		test(name, () => {
			expect(clean(html, rules, options)).toBe(expected);
			expect(clean(expected, rules, options)).toBe(expected);
		});
	}
});

test('line feeds at the start of a pre survive', () => {
	const html = '<pre>\n\n\ta&#13;\n</pre>';
	expect(sanitize(html)).toBe(html);
	expect(sanitize(html, { pre: {} })).toBe(html);
});

test('sanitizeNode keeps the nodes it allows, and the root as it is', () => {
	const root = document.createElement('my-root');
	root.id = 'root';
	root.innerHTML = '<div><p id="a">a</p></div>';
	const paragraph = root.querySelector('p');
	sanitizeNode(root, { p: {} });
	expect(root.firstChild).toBe(paragraph);
	expect(root.outerHTML).toBe('<my-root id="root"><p>a</p></my-root>');
});

test('a callback sees each element once, and nothing that could run', () => {
	const seen = [];
	const rules = { table: {}, img: { process: (image) => seen.push(image.outerHTML) } };
	sanitize('<table><td><img onerror="x()"></table>', rules);
	expect(seen).toEqual(['<img>']);
});

test('removals by the rules and by the floor are reported', () => {
	const removed = [];
	const onRemove = ({ type, name, tag }) => removed.push(`${tag} ${type} ${name}`);
	sanitize(
		'<p id="a" class="b" onclick="x()"><u>a</u></p>',
		{ p: { valid_classes: '' } },
		{ onRemove },
	);
	expect(removed).toEqual(['p attribute id', 'p class b', 'u element u', 'p attribute onclick']);
});

test.each([
	[{ p: 'yes' }, '"p": it must be an object'],
	[{ 'h1,h2': { valid_styles: ['color'] } }, '"h1,h2": valid_styles must be of type string'],
	[
		{ ul: { valid_elements: { li: { no_empty: 1 } } } },
		'"ul > li": no_empty must be of type boolean',
	],
	[{ p: { valid_style: '' } }, '"p": valid_style is not an option'],
	[{ p: { convert_to: '<b>' } }, '"p": convert_to must be a tag name'],
	[{ 'p.note': {} }, '"p.note": the key must list tag names'],
	[{ b: { convert_to: 'i' }, i: { convert_to: 'b' } }, '"b": convert_to goes in a circle'],
	[['p'], 'rules must be an object'],
])('a malformed rule is named: %j', (rules, message) => {
	expect(() => sanitize('', rules)).toThrow(RuleError);
	expect(() => sanitize('', rules)).toThrow(message);
});

test('DOMPurify allows every element that a paste does not show to it', () => {
	const root = document.createElement('div');
	root.append(...[...ORDINARY].map((name) => document.createElement(name)));
	expect(DOMPurify.sanitize(root, { IN_PLACE: true }).childElementCount).toBe(ORDINARY.size);
});

test('input past a limit is refused', () => {
	expect(sanitize(`${'<div>'.repeat(256)}a`, {})).toBe('a');
	expect(() => sanitize('<div>'.repeat(257))).toThrow(LimitError);
	expect(() => sanitize('<div>'.repeat(500_000))).toThrow(/256 levels/);
	expect(() => sanitize('é'.repeat(11 * 2 ** 20))).toThrow(/20 MB/);
});
