import { expect, test } from 'vitest';
import { withParagraphTags } from '../../../src/core/source/paragraph-tags';
import { grammarOf } from '../../../src/host/dialect';

const ORPHANED = { orphaned_code: ['fence', 'shortcode'] };
const CODE = '[c]\na <b\n\nc\n[/c]';

test.each([
	['old code that we show', { ...ORPHANED, old_code: true }, CODE, CODE],
	['a plugin’s shortcode', { ...ORPHANED, code_shortcodes: ['c'] }, CODE, CODE],
	['code that nothing shows', ORPHANED, CODE, '<p>[c]<br />\na <b</p>\n\n<p>c<br />\n[/c]</p>'],
	['a fence that nothing shows', ORPHANED, '```\n<a>\n```', '<pre>```\n&lt;a&gt;\n```</pre>'],
	[
		'an open fence',
		ORPHANED,
		'```\n<h2>a</h2>\n\n<i>b</i>',
		'<p>```</p>\n<h2>a</h2>\n\n<p><i>b</i></p>',
	],
	['an indented link', ORPHANED, '    x = <a href="/">a</a>', '<p>    x = <a href="/">a</a></p>'],
	[
		'a video in a paragraph',
		{},
		'a\nhttps://a.test/\nb',
		'<p>a<br />\nhttps://a.test/\n<br />\nb</p>',
	],
	['a video by itself', {}, 'https://a.test/', '<p>https://a.test/</p>'],
])('among blocks, %s reads as before', (_, config, source, written) => {
	expect(withParagraphTags(source, grammarOf(config))).toBe(written);
});

test('a removed break completes no block that kses never saw', () => {
	const source =
		'<pre><!--  wp:a {"b":">","c":"</pre><table><tr><td>d</td></tr>{"}<br> /--></table>';
	expect(withParagraphTags(source, grammarOf({}))).toBe(
		source.replace('<!--', '<!--_').replace('<br>', ''),
	);
});
