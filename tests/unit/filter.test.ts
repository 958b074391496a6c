/** The filter behind `keep_scripts: false` and an app's own rules. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeTo, filterHtml, harmless, UNWRAP } from '../../src/core/filter';
import { fixture } from '../support/fixtures';

const withoutScripts = (html) => filterHtml(html, harmless);

/** What can run in a text, found with the DOM alone. */
function running(html) {
	const root = document.implementation.createHTMLDocument('').createElement('div');
	root.innerHTML = `${html}"'>`;
	return [...root.querySelectorAll('*')].flatMap((element) => [
		...(element.matches('script,object,embed,base') ? [element.localName] : []),
		...[...element.attributes]
			.filter(({ name, value }) =>
				/^(?:on[a-z]|srcdoc$)/.test(name)
					? value.trim()
					: /^(?:href|src)$/.test(name) && /^javascript:/i.test(value.replace(/\s/g, '')),
			)
			.map(({ name }) => name),
	]);
}

test.each([
	['<P class=a onclick="go()" id=b>x &copy;</P>', '<P class=a id=b>x &copy;</P>'],
	['a<script>if (1<2) go("</p>")</script >b', 'ab'],
	["<a href=' java&#9;script:go()' title=t>x</a>", '<a title=t>x</a>'],
	['<img src=x onerror="go()"alt=y>', '<img src=x alt=y>'],
	['<img/src="x"/onerror=go()>', '<img/src="x">'],
	['<iframe srcdoc="<b>" src="/a"></iframe>', '<iframe src="/a"></iframe>'],
	['<object data="a.svg"><p>Fallback</p></object>', '<p>Fallback</p>'],
	['<svg><a><set attributeName="href" to="javascript:go()"/></a></svg>', '<svg><a></a></svg>'],
	['<meta http-equiv=refresh content="0;url=/a"><base href="/b">c', 'c'],
	['<<script></script>img src=x onerror=go()>', '<img src=x>'],
	['<template><img onerror=go()></template>', '<template><img></template>'],
])('%j becomes %j', (html, expected) => expect(withoutScripts(html)).toBe(expected));

test.each([
	['```\n<script>go()</script>\n```', '```\n&lt;script>go()&lt;/script>\n```'],
	[
		'<pre><b onclick=go()>a</b> <div onclick=go()></pre>',
		'<pre><b>a</b> &lt;div onclick=go()></pre>',
	],
	['<textarea><img onerror=go()></textarea>', '<textarea>&lt;img onerror=go()></textarea>'],
	['Use the <script> tag.', 'Use the &lt;script> tag.'],
	['End <img src=x onerror=go() ', 'End &lt;img src=x onerror=go() '],
])('what the author sees as text in %j stays, as text', (html, expected) =>
	expect(withoutScripts(html)).toBe(expected),
);

test.each([
	'<svg><style><img src=x onerror=go()></style></svg>',
	'<svg><![CDATA[ > <!-- ]]><img src=x onerror=go()>--></svg>',
	'<math><mtext><table><mglyph><style><img src=x onerror=go()>',
	'<noscript><p title="</noscript><img src=x onerror=go()>">',
	'<!-- a --!><img src=x onerror=go()> -->',
	'<svg><style><form onclick=go()><input name=attributes></form></style></svg>',
])('%j, which browsers read in their own way, keeps its words and runs nothing', (html) => {
	const filtered = withoutScripts(`Before. ${html}`);
	expect(running(filtered)).toEqual([]);
	expect(filtered).toContain('Before. ');
});

test('posts with nothing that runs keep every byte', () => {
	const sources = ['posts.json', 'edits.json', 'hard-posts.json']
		.flatMap(fixture)
		.map(({ source }) => source)
		.filter((source) => !running(source).length && !/<noscript|<script|\son\w+=/i.test(source));
	expect(sources.length).toBeGreaterThan(50);
	expect(sources.map(withoutScripts)).toEqual(sources);
});

test('a verdict on a start tag holds for its own end tag alone', () => {
	const judge = (tag) =>
		tag.attributes.has('id') ? UNWRAP : changeTo(tag, new Map([['lang', 'a"b']]), 'em');
	expect(filterHtml('<I id=1>a<I>b</I>c</I>', judge)).toBe('a<em lang="a&quot;b">b</em>c');
});

test('whatever is put together from awkward parts, nothing runs, and a second pass changes nothing', () => {
	const part = fc.constantFrom(
		...'< > " \' = / <!-- --> --!> <![CDATA[ ]]> <? ``` ` [code] [/code] a'.split(' '),
		...'svg math style title textarea noscript iframe script pre table select template p'
			.split(' ')
			.flatMap((name) => [`<${name}>`, `</${name}>`]),
		...['\n', ' ', '<a title="', '<img src=x onerror=go()>', ' onclick=go() ', 'script>'],
		'<a href="javascript:go()">',
	);
	fc.assert(
		fc.property(fc.array(part, { maxLength: 14, size: 'max' }), (parts) => {
			const filtered = withoutScripts(parts.join(''));
			expect(running(filtered)).toEqual([]);
			expect(withoutScripts(filtered)).toBe(filtered);
		}),
		{ seed: 2026, numRuns: 1500 },
	);
});
