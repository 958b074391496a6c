/** Changes to a table. Each touches only the cells it must, and gives the cell that gets the caret. */

import { Grid, type Area, type Cell } from './grid';

export type TableEdit = (grid: Grid, area: Area) => Cell | undefined;

const isHeaderRow = (row: HTMLTableRowElement | undefined): boolean =>
	Boolean(row?.cells.length) &&
	[...(row?.cells ?? [])].every(({ localName, scope }) => localName === 'th' && scope !== 'row');

export const hasHeader = ({ rows }: HTMLTableElement): boolean => isHeaderRow(rows[0]);

function newCell({ table }: Grid, scope?: 'col' | 'row'): Cell {
	const cell = table.ownerDocument.createElement(scope ? 'th' : 'td');
	return Object.assign(cell, scope && { scope });
}

function setSpan(cell: Cell, name: 'rowspan' | 'colspan', span: number): void {
	if (cell.getAttribute(name) === '0') {
		return;
	}
	if (span > 1) {
		cell.setAttribute(name, String(span));
	} else {
		cell.removeAttribute(name);
	}
}

function addRow(grid: Grid, area: Area, isAfter: boolean): Cell | undefined {
	const index = isAfter ? area.bottom : area.top;
	const modelIndex = isAfter ? index - 1 : index;
	const model = grid.rows[modelIndex];
	const row = grid.table.ownerDocument.createElement('tr');
	const crossing = grid.areas.filter(({ top, bottom }) => top < index && index < bottom);
	crossing.forEach(({ cell, top, bottom }) => setSpan(cell, 'rowspan', bottom - top + 1));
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

function addColumn(grid: Grid, area: Area, isAfter: boolean): Cell | undefined {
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
			setSpan(cell, 'rowspan', bottom - top - 1);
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

/** The cell that now stands where another stood. None is left of a table that has been emptied. */
function cellNear(table: HTMLTableElement, { top, left }: Area): Cell | undefined {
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
	for (const row of grid.rows.filter(({ cells }) => !cells.length)) {
		removeRow(new Grid(grid.table), row.rowIndex);
	}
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
	return cellNear(grid.table, area);
};

export const TABLE_EDITS = {
	rowBefore: (grid, area) => addRow(grid, area, false),
	rowAfter: (grid, area) => addRow(grid, area, true),
	columnBefore: (grid, area) => addColumn(grid, area, false),
	columnAfter: (grid, area) => addColumn(grid, area, true),
	deleteRow,
	deleteColumn,
	header: toggleHeader,
	delete: () => undefined,
} satisfies Record<string, TableEdit>;
