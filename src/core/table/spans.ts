/** Merging cells, and splitting them again. */

import { create, isBlock } from '../sanitizer/dom';
import { isVacant } from '../vacant';
import { Grid, isLocked, isSpanned, setSpan, type Area, type Cell, type Rectangle } from './grid';
import { removeRowsWithoutCells, type TableEdit } from './lines';

/** A span cannot lead from a table's head into its body. */
export const isInOneGroup = ({ rows }: Grid, { top, bottom }: Rectangle): boolean =>
	rows[top]?.parentNode === rows[bottom - 1]?.parentNode;

/** What a cell holds goes on a line of its own. */
function moveContent(from: Cell, to: Cell): void {
	if (isVacant(from)) {
		return;
	}
	if (isVacant(to)) {
		to.replaceChildren();
	} else if (!isBlock(to.lastChild) && !isBlock(from.firstChild)) {
		to.querySelector(':scope>br[data-mce-bogus]')?.remove();
		to.append(create(to, 'br'));
	}
	to.append(...from.childNodes);
}

/** Makes one cell of a rectangle that cuts through none. Its rows stay, even those left without a cell. */
export function span(grid: Grid, area: Rectangle): Cell | undefined {
	const [first, ...others] = grid.within(area).map(({ cell }) => cell);
	if (first && others.length && isInOneGroup(grid, area) && ![first, ...others].some(isLocked)) {
		for (const cell of others) {
			moveContent(cell, first);
			cell.remove();
		}
		setSpan(first, 'colspan', area.right - area.left);
		setSpan(first, 'rowspan', area.bottom - area.top);
	}
	return first;
}

export const merge: TableEdit = (grid, area) => {
	const cell = span(grid, area);
	removeRowsWithoutCells(grid.rows.slice(area.top, area.bottom), grid.table);
	return cell;
};

function splitCell(grid: Grid, { cell, top, left, bottom, right }: Area): void {
	setSpan(cell, 'colspan', 1);
	setSpan(cell, 'rowspan', 1);
	for (let row = top; row < bottom; row++) {
		for (let column = row === top ? left + 1 : left; column < right; column++) {
			const added = create(cell, cell.localName) as Cell;
			grid.place(Object.assign(added, cell.scope && { scope: cell.scope }), row, column);
		}
	}
}

export const split: TableEdit = (grid, area) => {
	const selected = grid.within(area);
	selected.filter(isSpanned).forEach((one) => splitCell(new Grid(grid.table), one));
	return selected[0]?.cell;
};
