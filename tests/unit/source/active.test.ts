import fc from 'fast-check';
import { expect, test } from 'vitest';
import { activeIn } from '../../../src/core/html/active';
import { unusedCharacters } from '../../../src/core/signals';
import { Declarations } from '../../../src/core/source/declarations';
import { madeRunnable } from '../../../src/core/source/runnable';
import { fixture } from '../../support/fixtures';
import { openPlain, textNodes } from '../../support/plain-editor';

const keysIn = (html) => activeIn(html).map(({ key }) => key);

test.each(fixture('active.json'))('what can run: $name', ({ html, keys }) => {
	expect(keysIn(html)).toEqual(keys);
	expect(activeIn(html).flatMap((one) => keysIn(one.html))).toEqual(keys);
});

test('the quick look that spares a text its reading overlooks nothing', () => {
	const shards = `<a |<img |<script|<svg><set |>|"|'|=|/| |\n|\u00a0|onclick|ON${'x'.repeat(70)}|srcdoc|href|src|go|https:|#|javascript:|&#106;avascript:|data:|<textarea>|<!-- wp:a {"b":"|"} -->`;
	const text = fc.array(fc.constantFrom(...shards.split('|')), { maxLength: 12, size: 'max' });
	const texts = fc
		.sample(text, { seed: 1, numRuns: 20_000 })
		.map((parts) => `<a ${parts.join('')}`);
	// An escape is always reason enough to read on.
	const read = texts.map((html) => keysIn(`\\u ${html}`));
	expect(read.filter((keys) => keys.length).length).toBeGreaterThan(100);
	expect(texts.filter((html, at) => String(keysIn(html)) !== String(read[at]))).toEqual([]);
});

// Going back over the input for each of these would take minutes, and time out.
test.each(['<a ', '"ona', '<a b="', '<!--', '<textarea>', '<script>', '[code]', '<!-- wp:a {'])(
	'%j, 60,000 times over',
	(shard) => {
		const text = shard.repeat(60_000);
		expect(madeRunnable(text, text, { codeShortcodes: ['code'] })).toEqual([]);
	},
);

test.each([
	['<a b="c"> <a b=" onblur=d ">', '<a b="c <a b=" onblur=d ">', ['onblur']],
	['<a b="c"> <a b=" onblur=d ">', '<a b="c>"> <a b=" onblur=d ">', ['onblur']],
	['[code]<script></script>[/code]', '[code]<script></script>', ['<script']],
	['<a b=" onblur=d ">', '<a b=" onblur=d "> <i onblur=e>', []],
	['<i onblur=e>', '<i onblur=f>', []],
])('from %j to %j lets %j run', (before, after, names) => {
	expect([...new Set(madeRunnable(before, after, { codeShortcodes: ['code'] }))]).toEqual(names);
});

test('only what the user put in is declared', () => {
	const declarations = new Declarations();
	declarations.declare('<a title=new onblur=old onclick=typed>', '<a onblur=old>');
	declarations.doubt('<i onload=ours>');
	declarations.accept('<i onload=ours> <i onload=read> <embed src=pasted>', () => [
		'<i onload=read>',
	]);
	declarations.declare('<i onkeyup=deleted>');
	const text =
		'<p onblur=old onclick="typed" onload=ours> <i onload=read> <embed id=a src="pasted">';
	expect(JSON.parse(declarations.forText(text)).flatMap(keysIn)).toEqual([
		'onclick=typed',
		'<embed pasted ',
	]);
});

test('nothing that a stored text has or spells out is declared', () => {
	const declarations = new Declarations();
	const inBlock = '<!-- wp:a {"b":"\\u003ci onkeyup=a\\u003e"} /-->';
	declarations.notePost(
		`<i onblur=a> &lt;embed src=&quot;b&quot;&gt; <i title=" onfocus=c "> <!-- wp:X {"d":"\\u006fnload=\\td"} --> ${inBlock}`,
	);
	const stored = `<i onblur=a onfocus=c onload=d onkeyup=a><embed src=b>${inBlock}`;
	declarations.accept(`${stored}<embed src=/pasted>`);
	// Undo brings back what was deleted.
	declarations.declare(`<i onblur=a>${inBlock}`, '');
	const declared = () =>
		JSON.parse(declarations.forText(`${stored}<embed src=/pasted>`)).flatMap(keysIn);
	expect(declared()).toEqual(['<embed /pasted ']);

	// A user may still type what the post only spells out.
	declarations.declare('<i onkeyup=a>');
	expect(declared()).toEqual(['onkeyup=a', '<embed /pasted ']);
});

test('an insert may be a shortened copy of code that the post runs', () => {
	const declarations = new Declarations();
	declarations.notePost('<script>a(); b()</script> <i onblur="c(); d()"> <embed src=/e> /f');
	const text = '<script>a();</script> <i onblur="c();"> <embed src=/f>';
	declarations.accept(text);
	expect(JSON.parse(declarations.forText(text)).flatMap(keysIn)).toEqual(keysIn(text));
});

test('signals are characters that the text does not have', () => {
	const from = (first, length) =>
		String.fromCharCode(...Array.from({ length }, (_, at) => first + at));
	expect(unusedCharacters(2, '\ufdd1')).toBe('\ufdd0\ufdd2');
	expect(unusedCharacters(1, from(0xfdd0, 32))).toBe('\ue000');
	expect(() => unusedCharacters(1, from(0xfdd0, 32) + from(0xe000, 6400))).toThrow(RangeError);
});

function edit(source, from, to, options = {}) {
	const { root, save } = openPlain(source);
	const node = textNodes(root).find(({ data }) => data.includes(from));
	node.data = node.data.replace(from, to);
	return save(options);
}

test.each([
	// A raw tag in code can be edited as it is.
	['<pre>for (i<n; i++) {\n}</pre>', 'i++', 'i++, j--', '<pre>for (i<n; i++, j--) {\n}</pre>'],
	['<pre><stdio.h> &#169;</pre>', 'stdio', 'math', '<pre><math.h> &#169;</pre>'],
	// It cannot lend its bracket, swallow another, or gain a handler.
	['<pre><p a>\n&lt;p b&gt;</pre>', '<p a>\n', '', '<pre>&lt;p b&gt;</pre>'],
	['<pre><p a="b">c</pre>', '">', '', '<pre>&lt;p a="bc</pre>'],
	['<pre><p a></pre>', ' a', ' onblur=a', '<pre>&lt;p onblur=a&gt;</pre>'],
	['<pre><!-- a --></pre>', ' -->', '', '<pre>&lt;!-- a</pre>'],
	['```\n<i onblur=a>\n```', '=a', '=b <script>', '```\n<i onblur=b <script>>\n```'],
])('in %j, %j becomes %j', (source, from, to, saved) => {
	expect(edit(source, from, to)).toBe(saved);
});

test('where the host writes other letters than the post has, the merge is still checked', () => {
	const reasons = [];
	const host = {
		save: (html) => html.replace('hidden', ''),
		onRewrite: (why) => reasons.push(why),
	};
	expect(edit('<p>hidden &copy; a < b</p>', '©', '©s', host)).toBe('<p>hidden &copy;s a < b</p>');
	expect(reasons).toEqual([]);
	expect(edit('<p>hidden a < b c</p><p>d</p>', '< b', '<b', host)).toContain('a &lt;b c');
	expect(reasons).toHaveLength(1);
});
