/** Puts the content of one table's cells into those of another. */

import { create } from '../sanitizer/dom';
import { Grid, isLocked, isSpanned, type Area, type Cell, type Rectangle } from './grid';
import { addColumn, addRow } from './lines';
import { span, split } from './spans';

/** Adds rows, columns and the cells that short rows lack, until every slot of a rectangle has a cell. */
function grow(table: HTMLTableElement, { top, bottom, right }: Rectangle): Grid {
	let grid = new Grid(table);
	// A row of totals stays the last.
	const foot = table.tFoot?.contains(grid.rows[top] ?? null) ? 0 : (table.tFoot?.rows.length ?? 0);
	const aboveFoot = () => ({ top: 0, left: 0, bottom: grid.rows.length - foot, right: grid.width });
	while (grid.width < right || aboveFoot().bottom < bottom) {
		(grid.width < right ? addColumn : addRow)(grid, aboveFoot(), true);
		grid = new Grid(table);
	}
	for (let row = top; row < bottom; row++) {
		for (let column = 0; column < right; column++) {
			if (!grid.at(row, column)) {
				grid.place(create(table, 'td') as Cell, row, column);
			}
		}
	}
	return new Grid(table);
}

const isSame = (one: Rectangle, other: Area | undefined): boolean =>
	(['top', 'left', 'bottom', 'right'] as const).every((side) => one[side] === other?.[side]);

/**
 * Fills from a slot on, and gives the cells that were filled. They keep their own tags, and are
 * merged or split where the source's are otherwise.
 */
export function fill(table: HTMLTableElement, from: Rectangle, source: HTMLTableElement): Cell[] {
	const { areas, rows, width } = new Grid(source);
	const shifted = ({ top, left, bottom, right }: Rectangle): Rectangle => ({
		top: from.top + top,
		left: from.left + left,
		bottom: from.top + bottom,
		right: from.left + right,
	});
	let grid = grow(table, shifted({ top: 0, left: 0, bottom: rows.length, right: width }));
	return areas.flatMap((area) => {
		const place = shifted(area);
		if (isLocked(grid.at(place.top, place.left)?.cell ?? area.cell)) {
			return [];
		}
		if (!isSame(place, grid.at(place.top, place.left))) {
			if (grid.within(place).some(isSpanned)) {
				split(grid, place);
				grid = new Grid(table);
			}
			grid.within(place).forEach(({ cell }) => isLocked(cell) || cell.replaceChildren());
			span(grid, place);
			grid = new Grid(table);
		}
		const cell = grid.at(place.top, place.left)?.cell;
		cell?.replaceChildren(...area.cell.childNodes);
		return cell ?? [];
	});
}
