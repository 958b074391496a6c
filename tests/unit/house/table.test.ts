import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TABLE_EDITS } from '../../../src/core/table/edits';
import { fill } from '../../../src/core/table/fill';
import { Grid } from '../../../src/core/table/grid';
import { readRows, writeRows } from '../../../src/core/table/tab-separated';

/** A table from a picture such as `aab/cdb`, where a letter that repeats is one cell. */
function tableOf(picture) {
	const table = document.createElement('table');
	const lines = picture.split('/');
	const seen = new Set();
	for (const line of lines) {
		const row = table.insertRow();
		for (const letter of [...line].filter((one) => !seen.has(one) && seen.add(one))) {
			const rowSpan = lines.filter((one) => one.includes(letter)).length;
			Object.assign(row.insertCell(), {
				textContent: letter,
				rowSpan,
				colSpan: line.split(letter).length - 1,
			});
		}
	}
	return table;
}

/** A new cell is a dot, and a hole a question mark. */
function pictureOf(table) {
	const grid = new Grid(table);
	const letter = (area) => (area ? (area.cell.textContent[0] ?? '.') : '?');
	return grid.rows
		.map((_, row) =>
			Array.from({ length: grid.width }, (__, column) => letter(grid.at(row, column))).join(''),
		)
		.join('/');
}

function apply(table, action, pick) {
	const grid = new Grid(table);
	return TABLE_EDITS[action](grid, grid.around(pick(grid.areas).map(({ cell }) => cell)));
}

test.each([
	['ab/cd', 'rowAfter', 'a', 'ab/../cd'],
	['ab/ac', 'rowAfter', 'b', 'ab/a./ac'],
	['ab/ac', 'rowAfter', 'a', 'ab/ac/..'],
	['ab/ac', 'rowBefore', 'c', 'ab/a./ac'],
	['aa/bc', 'columnAfter', 'b', 'aaa/b.c'],
	['ab/ac', 'columnBefore', 'c', 'a.b/a.c'],
	['ab/cb', 'columnAfter', 'b', 'ab./cb.'],
	['abc/dbe', 'deleteRow', 'a', 'dbe'],
	['aab/cde', 'deleteColumn', 'c', 'ab/de'],
	['ab/ac', 'deleteColumn', 'b', 'a'],
	['ab/cd/ef', 'rowAfter', 'ad', 'ab/cd/../../ef'],
	['abc/def', 'columnBefore', 'bc', 'a..bc/d..ef'],
	['ab/cb/de', 'deleteRow', 'ab', 'de'],
	['abc/def', 'deleteColumn', 'ae', 'c/f'],
	['abc/def', 'merge', 'bd', 'aac/aaf'],
	['abb/cde/fgh', 'merge', 'ad', 'aaa/fgh'],
	['aab/aac', 'split', 'a', 'a.b/..c'],
	['abb/acd', 'split', 'ab', 'ab./.cd'],
])('%s, %s at %s', (before, action, letters, after) => {
	const table = tableOf(before);
	apply(table, action, (areas) => areas.filter(({ cell }) => letters.includes(cell.textContent)));
	expect(pictureOf(table)).toBe(after);
});

test('merging keeps what each cell held, on lines of its own', () => {
	const table = tableOf('abcd');
	const [, empty, list] = table.rows[0].cells;
	empty.innerHTML = '&nbsp;';
	list.innerHTML = '<ul><li>c</li></ul>';
	apply(table, 'merge', (areas) => areas);
	expect(table.rows[0].cells[0].innerHTML).toBe('a<ul><li>c</li></ul>d');
});

test.each([
	['ab/cd', 'd', 'wx/yz', 'ab./cwx/.yz'],
	['aa/bc', 'a', 'wx', 'wx/bc'],
	['ab/cd/ef', 'a', 'ww/yz', 'ww/yz/ef'],
	['abc/d', 'b', 'w/y', 'awc/dy?'],
])('%s, filled from %s with %s', (before, letter, source, after) => {
	const table = tableOf(before);
	const from = new Grid(table).areas.find(({ cell }) => cell.textContent === letter);
	fill(table, from, tableOf(source));
	expect(pictureOf(table)).toBe(after);
});

test('rows that a paste needs come before the footer', () => {
	const table = tableOf('a');
	table.createTFoot().innerHTML = '<tr><td>s</td></tr>';
	fill(table, new Grid(table).areas[0], tableOf('x/y'));
	expect(pictureOf(table)).toBe('x/y/s');
});

test('cells as text survive line ends and quotes, and code is no grid', () => {
	const rows = [
		['"Hi"', 'two\n"lines"'],
		['', 'a\tb'],
	];
	expect(readRows(writeRows(rows))).toEqual(rows);
	expect(['\ta\n\tb', 'if x:\n\tgo', '•\ta\n•\tb'].map(readRows)).toEqual([
		undefined,
		undefined,
		undefined,
	]);
});

test('whatever is done, a table with spans stays a whole rectangle', () => {
	const actions = Object.keys(TABLE_EDITS).filter((name) => name !== 'delete');
	const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(), fc.nat()), {
		maxLength: 8,
	});
	fc.assert(
		fc.property(steps, (all) => {
			const table = tableOf('aabc/aadc/effc/eghh');
			for (const [action, ...corners] of all) {
				if (apply(table, action, (areas) => corners.map((at) => areas[at % areas.length]))) {
					const grid = new Grid(table);
					const covered = grid.areas.reduce(
						(sum, { cell }) => sum + cell.rowSpan * cell.colSpan,
						0,
					);
					expect(pictureOf(table)).not.toContain('?');
					expect(covered).toBe(grid.width * grid.rows.length);
				} else {
					expect(table.querySelector('td,th')).toBeNull();
					return;
				}
			}
		}),
		{ seed: 1, numRuns: 400 },
	);
});
