/** Edits of a document, and exactly what is saved for them. */
import { expect, test } from 'vitest';
import { seal, unseal } from '../../../src/core/seal';
import { openPlain } from '../../support/plain-editor';

const element = (name, textContent) => Object.assign(document.createElement(name), { textContent });

function saveAfter(source, change, host = {}) {
	const { root, save } = openPlain(source);
	change(root);
	return save(host);
}

test('what stood before a deleted row goes before the next', () => {
	const rows = (...all) => `<table><tbody>\n${all.join('\n')}\n</tbody></table>`;
	const row = (text) => `<tr><td>${text}</td></tr>`;
	const saved = saveAfter(rows(row('a'), '<!-- loop -->', row('b'), row('c')), (root) =>
		root.querySelectorAll('tr')[1].remove(),
	);
	expect(saved).toBe(rows(row('a'), '<!-- loop -->', row('c')));
});

test.each([
	[
		'<table>\n<!-- a -->\n<tr><td>b\n<tr><td>gone</td></tr>\n<!-- c -->\n<tr><td>d</td></tr>\n</table>',
		'tr',
	],
	['<ul>\n[if a]\n<li>b\n<li>gone</li>\n[/if c]\n<li>d</li>\n<!-- end -->\n</ul>', 'li'],
])('what stands between the items of %j stays when it is written anew', (source, item) => {
	const reasons = [];
	const saved = saveAfter(source, (root) => root.querySelectorAll(item)[1].remove(), {
		onRewrite: (reason) => reasons.push(reason),
	});
	const words = (html) =>
		html
			.replace(/<\/?[a-z]+>|gone/g, ' ')
			.trim()
			.split(/\s+/);
	expect(reasons).toHaveLength(1);
	expect(words(saved)).toEqual(words(source));
});

const cell = (root, text) =>
	[...root.querySelectorAll('td')].find(({ textContent }) => textContent === text);
const GRID = `<table>
<!-- 1 --><tr><td>a</td> <!-- b --><td>b</td>  <td>caf&eacute;</td></tr>
<!-- 2 --><tr><td>d</td> <!-- e --><td>e</td>  <td>&#169;</td></tr>
</table>`;

test.each([
	[
		'merged',
		(root) => {
			const first = Object.assign(cell(root, 'a'), { rowSpan: 2 });
			first.append(...cell(root, 'd').childNodes);
			cell(root, '').remove();
		},
		GRID.replace('<td>a', '<td rowspan="2">ad').replace('<td>d</td>', ''),
	],
	[
		'overwritten, one with the text of the cell below',
		(root) => {
			cell(root, 'd').textContent = 'x';
			cell(root, 'a').textContent = 'd';
		},
		GRID.replace('>d<', '>x<').replace('>a<', '>d<'),
	],
	[
		'removed from every row',
		(root) => ['b', 'e'].forEach((text) => cell(root, text).remove()),
		GRID.replace(/<td>[be]<\/td>/g, ''),
	],
])('when cells are %s, all else in the table stays', (_, change, expected) => {
	expect(saveAfter(GRID, change)).toBe(expected);
});

test('text that is copied into another paragraph keeps its entities', () => {
	const saved = saveAfter('<p>one caf&eacute; two</p>\n\n<p>End:</p>', (root) =>
		root.lastChild.append(` ${root.firstChild.textContent}`),
	);
	expect(saved).toBe('<p>one caf&eacute; two</p>\n\n<p>End: one caf&eacute; two</p>');
});

test('a new item does not take the gap or the missing end tag of its neighbour', () => {
	const source = '<ul>\n  <li>a\n  <!-- c -->\n  <li>b</li>\n</ul>';
	expect(saveAfter(source, (root) => root.querySelector('li').before(element('li', 'new')))).toBe(
		source.replace('<li>a', '<li>new</li>\n  <li>a'),
	);
});

test('an edit of words that the host added is saved as the host has it', () => {
	const reasons = [];
	const saved = saveAfter('<p>&copy; a</p>', (root) => root.firstChild.append('!'), {
		// A handler whose words depend on the text.
		save: (html) => html.replace('©', html.includes('!') ? '©' : '© draft'),
		onRewrite: (reason) => reasons.push(reason),
	});
	expect(saved).toBe('<p>© a!</p>');
	expect(reasons).toEqual(['the edit is in words that the editor added to the post']);
});

test('halves of a long list that change places keep their bytes', () => {
	const items = Array.from({ length: 400 }, (_, n) => `\n<li>Item ${n} of the caf&eacute;</li>`);
	const list = (all) => `<ul>${all.join('')}\n</ul>`;
	const saved = saveAfter(list(items), ({ firstChild: ul }) =>
		ul.append(...[...ul.children].slice(0, 200)),
	);
	expect(saved.replace(/>\s+</g, '><')).toBe(
		list([...items.slice(200), ...items.slice(0, 200)]).replace(/>\s+</g, '><'),
	);
});

test('a seal opens only for its own purpose', () => {
	expect(unseal('chip', seal('chip', '<b>'))).toBe('<b>');
	expect(unseal('chip', seal('rider', '<b>'))).toBeUndefined();
});

test('a span that loses its last attribute goes, and one that never had any stays', () => {
	const saved = saveAfter('<p><span style="color:red">a</span> <span>b</span></p>', (root) =>
		root.querySelector('span').removeAttribute('style'),
	);
	expect(saved).toBe('<p>a <span>b</span></p>');
});

test('a merge that would load as another document gives way to the host’s text', () => {
	const source = '<table>\n<!-- rows -->\n<tr><td>a</td><td>caf&eacute;</td></tr>\n</table>';
	let mismatches = 0;
	let calls = 0;
	const saved = saveAfter(source, (root) => cell(root, 'a').append('b'), {
		// The text that the merge gets has a cell twice, so the merge agrees with it.
		save: (html) => (++calls === 2 ? html.replace('<td>ab</td>', '$&$&') : html),
		onMismatch: () => mismatches++,
	});
	expect(mismatches).toBe(1);
	expect(saved.replace(/>\s+</g, '><')).toBe(
		'<table><tbody><!-- rows --><tr><td>ab</td><td>café</td></tr></tbody></table>',
	);
});

test.each([
	['a block between its halves is deleted', 'wp:a', (root) => root.querySelector('h2').remove()],
	[
		'a letter of its name is deleted',
		'wpX:a',
		(root) => root.firstChild.firstChild.deleteData(7, 1),
	],
])('no delimiter is completed when %s', (_, name, change) => {
	const between = name === 'wp:a' ? '</pre>b"}\n\n<h2>Typo</h2>\n\n/-->' : '"} /--></pre>';
	const source = String.raw`<pre><!-- ${name} {"z":"\ud800","a":"\u003cb\u003e${between}`;
	expect(saveAfter(source, change)).not.toMatch(/<!--\s+wp:/);
});

test.each([
	String.raw`<!-- wp:a {"b":"\u003cb\u003e"} /-->`,
	'<!-- wp:a {"b":"c --> d"} /-->',
	// WordPress reads no block after a stray closer, so kses has filtered none.
	'<!-- /wp:a {--><!-- b} -->\n\n<!-- wp:a {"b":1} /-->',
	'[code]\n<!-- wp:a {"b":1, ... -->\n[/code]',
])('an edit keeps %s', (other) => {
	expect(saveAfter(`<p>e</p>\n\n${other}`, (root) => root.firstChild.append('f'))).toBe(
		`<p>ef</p>\n\n${other}`,
	);
});
