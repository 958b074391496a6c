import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TABLE_EDITS } from '../../../src/core/table/edits';
import { Grid } from '../../../src/core/table/grid';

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
	const letter = (area) => (area ? area.cell.textContent || '.' : '?');
	return grid.rows
		.map((_, row) =>
			Array.from({ length: grid.width }, (__, column) => letter(grid.at(row, column))).join(''),
		)
		.join('/');
}

function apply(table, action, pick) {
	const grid = new Grid(table);
	return TABLE_EDITS[action](grid, pick(grid.areas));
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
])('%s, %s at %s', (before, action, letter, after) => {
	const table = tableOf(before);
	apply(table, action, (areas) => areas.find(({ cell }) => cell.textContent === letter));
	expect(pictureOf(table)).toBe(after);
});

test('whatever is done, a table with spans stays a whole rectangle', () => {
	const actions = Object.keys(TABLE_EDITS).filter((name) => name !== 'delete');
	const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat()), { maxLength: 8 });
	fc.assert(
		fc.property(steps, (all) => {
			const table = tableOf('aabc/aadc/effc/eghh');
			for (const [action, at] of all) {
				if (apply(table, action, (areas) => areas[at % areas.length])) {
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
