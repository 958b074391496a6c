import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { locate } from '../../../src/core/source/caret';
import { fixture } from '../../support/fixtures';
import { openPlain, textNodes } from '../../support/plain-editor';

const RUNNABLE =
	'script,style,iframe,object,embed,svg,form,[onclick],[onerror],[onload],[srcdoc],[href*="script:"]';

/** Everything that holds for any post, in an editor that changes nothing by itself. */
function expectInvariants(source, autop) {
	const { root, save } = openPlain(source, autop);
	expect(root.querySelector(RUNNABLE)).toBeNull();
	expect(save()).toBe(source);
	for (const node of textNodes(root).filter(({ data }) => data.includes('Opening'))) {
		const { data } = node;
		node.data = data.replace('Opening', 'OpeZning');
		const saved = save();
		expect(saved).toContain('OpeZning');
		expect(saved.replace('OpeZning', 'Opening')).toBe(source);
		node.data = data;
	}
}

describe.each([true, false])('with autop %s', (autop) => {
	test.each(['posts.json', 'edits.json', 'hard-posts.json'].flatMap(fixture))(
		'$name',
		({ source }) => {
			expectInvariants(`Opening.\n\n${source}`, autop);
			expectInvariants(source.replaceAll('\n', '\r\n'), autop);
		},
	);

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
			fc.property(post, (source) => expectInvariants(source, autop)),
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
