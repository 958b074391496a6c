/** Changes to a table's rows and columns. Each touches only the cells it must. */

import { Grid, setSpan, type Cell, type Rectangle } from './grid';

/** Acts on the selected rectangle, and gives the cell that gets the caret. */
export type TableEdit = (grid: Grid, area: Rectangle) => Cell | undefined;

const isHeaderRow = (row: HTMLTableRowElement | undefined): boolean =>
	Boolean(row?.cells.length) &&
	[...(row?.cells ?? [])].every(({ localName, scope }) => localName === 'th' && scope !== 'row');

export const hasHeader = ({ rows }: HTMLTableElement): boolean => isHeaderRow(rows[0]);

function newCell({ table }: Grid, scope?: 'col' | 'row'): Cell {
	const cell = table.ownerDocument.createElement(scope ? 'th' : 'td');
	return Object.assign(cell, scope && { scope });
}

/** A span of 0 follows its group of rows by itself. */
function setHeight(cell: Cell, height: number): void {
	if (cell.rowSpan) {
		setSpan(cell, 'rowspan', height);
	}
}

export function addRow(grid: Grid, area: Rectangle, isAfter: boolean): Cell | undefined {
	const index = isAfter ? area.bottom : area.top;
	const modelIndex = isAfter ? index - 1 : index;
	const model = grid.rows[modelIndex];
	const row = grid.table.ownerDocument.createElement('tr');
	const crossing = grid.areas.filter(({ top, bottom }) => top < index && index < bottom);
	crossing.forEach(({ cell, top, bottom }) => setHeight(cell, bottom - top + 1));
	// Below the last row of headers, the author wants data.
	const isHeader = isHeaderRow(model) && (!isAfter || isHeaderRow(grid.rows[index]));
	let target: Cell | undefined;
	for (let column = 0; column < grid.width; column++) {
		const above = grid.at(modelIndex, column);
		if (!above || !crossing.includes(above)) {
			const headsRow = above?.cell.localName === 'th' && !isHeaderRow(model);
			const cell = row.appendChild(
				newCell(grid, (isHeader && 'col') || (headsRow ? 'row' : undefined)),
			);
			target = column <= area.left ? cell : (target ?? cell);
		}
	}
	if (model?.parentElement?.localName === 'thead' && isAfter && !model.nextElementSibling) {
		(grid.table.tBodies[0] ?? grid.table.createTBody()).prepend(row);
	} else {
		model?.[isAfter ? 'after' : 'before'](row);
	}
	return target;
}

/** The `col` of each column, where a table has one for each. */
function columnsOf({ table, width }: Grid): Element[] {
	const columns = [...table.querySelectorAll(':scope>colgroup>col')];
	return columns.length === width ? columns : [];
}

export function addColumn(grid: Grid, area: Rectangle, isAfter: boolean): Cell | undefined {
	const index = isAfter ? area.right : area.left;
	const crossing = grid.areas.filter(({ left, right }) => left < index && index < right);
	crossing.forEach(({ cell, left, right }) => setSpan(cell, 'colspan', right - left + 1));
	columnsOf(grid)[isAfter ? index - 1 : index]?.[isAfter ? 'after' : 'before'](
		grid.table.ownerDocument.createElement('col'),
	);
	const added = grid.rows.map((row, at) => {
		const left = grid.at(at, index - 1);
		// A row that ends before the new column gets no cell.
		if (index > 0 && (!left || crossing.includes(left))) {
			return undefined;
		}
		const cell = newCell(grid, isHeaderRow(row) ? 'col' : undefined);
		grid.place(cell, at, index);
		return cell;
	});
	return added[area.top];
}

function removeRow(grid: Grid, index: number): void {
	const row = grid.rows[index];
	const group = row?.parentElement;
	for (const { cell, top, bottom, left } of grid.areas) {
		if (top <= index && index < bottom && bottom - top > 1) {
			setHeight(cell, bottom - top - 1);
			if (top === index) {
				grid.place(cell, index + 1, left);
			}
		}
	}
	row?.remove();
	if (!group?.firstElementChild) {
		group?.remove();
	}
}

export function removeRowsWithoutCells(rows: HTMLTableRowElement[], table: HTMLTableElement): void {
	for (const row of rows.filter(({ cells }) => !cells.length)) {
		removeRow(new Grid(table), row.rowIndex);
	}
}

/** The cell that now stands where another stood. None is left of a table that has been emptied. */
function cellNear(table: HTMLTableElement, { top, left }: Rectangle): Cell | undefined {
	const grid = new Grid(table);
	const row = Math.min(top, grid.rows.length - 1);
	return (grid.at(row, left) ?? grid.at(row, left - 1) ?? grid.areas[0])?.cell;
}

const deleteRow: TableEdit = (grid, area) => {
	removeRow(grid, area.top);
	return cellNear(grid.table, area);
};

const deleteColumn: TableEdit = (grid, area) => {
	columnsOf(grid)[area.left]?.remove();
	for (const { cell, left, right } of grid.areas) {
		if (left <= area.left && area.left < right) {
			if (right - left > 1) {
				setSpan(cell, 'colspan', right - left - 1);
			} else {
				cell.remove();
			}
		}
	}
	removeRowsWithoutCells(grid.rows, grid.table);
	return cellNear(grid.table, area);
};

/** Makes the first row one of headers, or one of data again. */
const toggleHeader: TableEdit = (grid, area) => {
	const [row] = grid.rows;
	const wasHeader = isHeaderRow(row);
	for (const old of [...(row?.cells ?? [])]) {
		const cell = newCell(grid, wasHeader ? undefined : 'col');
		for (const attribute of [...old.attributes].filter(({ name }) => name !== 'scope')) {
			cell.setAttributeNode(old.removeAttributeNode(attribute));
		}
		cell.append(...old.childNodes);
		old.replaceWith(cell);
	}
	const head = grid.table.tHead;
	if (row && wasHeader && head?.rows.length === 1) {
		(grid.table.tBodies[0] ?? grid.table.createTBody()).prepend(row);
		head.remove();
	}
	// The Table block's look sets off a head, but not a row of headers.
	const isFramed = grid.table.parentElement?.localName === 'figure';
	if (
		row &&
		!wasHeader &&
		!head &&
		isFramed &&
		grid.rows[1] &&
		[...row.cells].every(({ rowSpan }) => rowSpan === 1)
	) {
		grid.table.createTHead().append(row);
	}
	return cellNear(grid.table, area);
};

/** Does an edit once for each selected row or column. One cell counts once, however far it spans. */
const forEachSelected =
	(line: 'row' | 'column', once: TableEdit): TableEdit =>
	(grid, area) => {
		const extent = line === 'row' ? area.bottom - area.top : area.right - area.left;
		let target = once(grid, area);
		for (let left = grid.within(area).length > 1 ? extent - 1 : 0; left > 0; left--) {
			target = once(new Grid(grid.table), area);
		}
		return target;
	};

export const LINE_EDITS = {
	rowBefore: forEachSelected('row', (grid, area) => addRow(grid, area, false)),
	rowAfter: forEachSelected('row', (grid, area) => addRow(grid, area, true)),
	columnBefore: forEachSelected('column', (grid, area) => addColumn(grid, area, false)),
	columnAfter: forEachSelected('column', (grid, area) => addColumn(grid, area, true)),
	deleteRow: forEachSelected('row', deleteRow),
	deleteColumn: forEachSelected('column', deleteColumn),
	header: toggleHeader,
} satisfies Record<string, TableEdit>;
