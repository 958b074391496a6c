import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { locate } from '../../../src/core/source/caret';
import { fixture } from '../../support/fixtures';
import { openPlain, textNodes } from '../../support/plain-editor';

const RUNNABLE =
	'script,style,iframe,object,embed,svg,form,[onclick],[onerror],[onload],[srcdoc],[href*="script:"]';

/** A letter that no post here has. */
const LETTER = 'ǂ';
/** A letter or digit outside the name of a shortcode, which one more would turn into another. */
const WORD = /(?<!\[\/?[\w-]*)[\p{L}\d]/u;

/**
 * Everything that holds for any post, in an editor that changes nothing by itself. A letter is typed
 * after the first match of `place` in each text. Gives the number of those edits.
 */
function expectInvariants(source, autop, place) {
	const { root, save } = openPlain(source, autop);
	expect(root.querySelector(RUNNABLE)).toBeNull();
	expect(save()).toBe(source);
	const nodes = textNodes(root).filter(({ data }) => place.test(data));
	for (const node of nodes) {
		const { data } = node;
		node.data = data.replace(place, `$&${LETTER}`);
		const saved = save({ onRewrite: (reason) => expect.unreachable(reason) });
		expect(saved).toContain(LETTER);
		expect(saved.replace(LETTER, '')).toBe(source);
		node.data = data;
	}
	return nodes.length;
}

describe.each([true, false])('with autop %s', (autop) => {
	test.each(['posts.json', 'edits.json', 'hard-posts.json'].flatMap(fixture))(
		'$name',
		({ source }) => {
			expect(expectInvariants(`Opening.\n\n${source}`, autop, /Ope/)).toBeGreaterThan(0);
			expectInvariants(source.replaceAll('\n', '\r\n'), autop, WORD);
		},
	);

	test('a block whose old bytes would read otherwise is written anew, and the reason is given', () => {
		const { root, save } = openPlain('<p>&copy;</p>\n\n<p>a < b &#169; c > d</p>', autop);
		root.lastChild.firstChild.deleteData(3, 1);
		const reasons = [];
		expect(save({ onRewrite: (reason) => reasons.push(reason) })).toBe(
			'<p>&copy;</p>\n\n<p>a &lt;b © c &gt; d</p>',
		);
		expect(reasons).toEqual([expect.stringContaining('with its old bytes')]);
	});

	const fragment = fc.constantFrom(
		...[
			'Opening',
			'Opening',
			' ',
			'  ',
			'\n',
			'\n\n',
			'\r\n',
			'\n\n    ',
			'\t',
			'&copy;',
			'&',
			'&nbsp;',
			'< ',
			'>',
			'é',
		],
		...[
			'<p>',
			'</p>',
			'<B>',
			'</B>',
			'<div a=b>',
			'</div>',
			'<ul>',
			'<li>',
			'</li>',
			'</ul>',
			'<h2>',
			'</h2>',
			'<br>',
			'<hr>',
		],
		...[
			'<table>',
			'<tr>',
			'<td>',
			'</table>',
			'<a href=x onclick=y>',
			'</a>',
			'<x-y>',
			'</x-y>',
			'<span>',
			'</span>',
		],
		...[
			'<pre>',
			'</pre>',
			'<code>',
			'</code>',
			'\n```\n',
			'`',
			'[code]',
			'[/code]',
			'[raw]',
			'[/raw]',
			'<script>',
			'</script>',
		],
		...[
			'<!-- c -->',
			'<!-- wp:a -->',
			'<!-- /wp:a -->',
			'<img src=x onerror=y>',
			'[caption]',
			'[/caption]',
		],
	);

	test('generated posts, well formed or not', () => {
		const post = fc.array(fragment, { maxLength: 24, size: 'max' }).map((parts) => parts.join(''));
		const numRuns = Number(process.env.FUZZ_RUNS ?? 600);
		fc.assert(
			fc.property(post, (source) => void expectInvariants(source, autop, /Ope/)),
			{ seed: 1, numRuns },
		);
	});

	test('blocks that are removed, moved or repeated take their bytes along', () => {
		const BLOCKS = [
			'<P>a &copy;</P>',
			'<p>a &#169;</p>',
			'```\n  <b>\n```',
			'<ul>\n  <li>x\n</ul>',
			'<h2 onclick=x>t</h2>',
		];
		const order = fc.array(fc.nat(BLOCKS.length - 1), { minLength: 1, maxLength: 8 });
		const property = fc.property(order, (indexes) => {
			const { root, save } = openPlain(BLOCKS.join('\n\n'), autop);
			const nodes = [...root.children];
			root.replaceChildren(
				...indexes.map((index, at) =>
					indexes.indexOf(index) === at ? nodes[index] : nodes[index].cloneNode(true),
				),
			);
			expect(save().replace(/\n+/g, '\n')).toBe(indexes.map((index) => BLOCKS[index]).join('\n'));
		});
		fc.assert(property, { seed: 1 });
	});
});

test('a large edit keeps the spelling of what it did not touch', () => {
	const source = Array.from({ length: 400 }, (_, n) => `caf&eacute; ${n % 7}  &amp; x`).join(
		'\n\n',
	);
	const { root, save } = openPlain(source);
	[...root.children].forEach((paragraph) => paragraph.append('!'));
	expect(save()).toBe(source.replaceAll('x', 'x!'));
});

test.each([
	['One &copy; t|wo', 'One © t|wo'],
	['A\n\n<ul>\n  <li>a</li>\n  <li>|b</li>\n</ul>', '|b'],
	['<b>a|</b> b', 'a|'],
	['```\n  |  x\n```', '```\n  |  x\n```'],
])('the caret of %j is found in the document', (marked, expected) => {
	const source = marked.replace('|', '');
	const [node, offset] = locate(source, openPlain(source).baseline.groups, marked.indexOf('|'));
	expect(`${node.data.slice(0, offset)}|${node.data.slice(offset)}`).toBe(expected);
});

test('a comment between the items of a list block stays when the next item changes its tag', () => {
	const item = (text) => `<!-- wp:list-item -->\n<li>${text}</li>\n<!-- /wp:list-item -->`;
	const source = `<!-- wp:list -->\n<ul>${item('a')}\n<!-- note -->\n${item('b')}</ul>\n<!-- /wp:list -->`;
	const { root, save } = openPlain(source);
	root.querySelector('li:last-child').className = 'wide';
	expect(save()).toMatch(/<li>a<[^]*<!-- note -->[^]*<li class="wide">b</);
});

test('a fault that lies between two blocks is not saved in silence', () => {
	const { root, save } = openPlain('Opening</div> text', false);
	root.firstChild.after(Object.assign(document.createElement('p'), { textContent: 'new' }));
	root.firstChild.firstChild.appendData('s');
	const [first, second] = openPlain(save(), false).root.children;
	expect([first.textContent, second.textContent]).toEqual(['Openings', 'new']);
});
