/** A table as the slots that its cells cover, which is how spans are told from neighbours. */

export type Cell = HTMLTableCellElement;

export interface Rectangle {
	top: number;
	left: number;
	/** Just past its last row and column. */
	bottom: number;
	right: number;
}

export interface Area extends Rectangle {
	cell: Cell;
}

export const isSpanned = ({ top, left, bottom, right }: Rectangle): boolean =>
	bottom - top > 1 || right - left > 1;

const hull = (parts: Rectangle[]): Rectangle =>
	parts.reduce((one, other) => ({
		top: Math.min(one.top, other.top),
		left: Math.min(one.left, other.left),
		bottom: Math.max(one.bottom, other.bottom),
		right: Math.max(one.right, other.right),
	}));

export function setSpan(cell: Cell, name: 'rowspan' | 'colspan', span: number): void {
	if (span > 1) {
		cell.setAttribute(name, String(span));
	} else {
		cell.removeAttribute(name);
	}
}

export const isLocked = (cell: Cell): boolean => cell.getAttribute('contenteditable') === 'false';

export const tableOf = (cell: Cell): HTMLTableElement => cell.closest('table') as HTMLTableElement;

export class Grid {
	readonly rows: HTMLTableRowElement[];
	readonly areas: Area[] = [];
	readonly width: number;
	readonly #slots: Array<Array<Area | undefined>>;

	constructor(readonly table: HTMLTableElement) {
		const rows = (this.rows = [...table.rows]);
		const slots = (this.#slots = rows.map((): Array<Area | undefined> => []));
		rows.forEach((row, top) => {
			let left = 0;
			for (const cell of row.cells) {
				while (slots[top]?.[left]) {
					left++;
				}
				// A span ends with its group of rows, and 0 means "to there".
				let bottom = top + 1;
				while (bottom - top !== cell.rowSpan && rows[bottom]?.parentNode === row.parentNode) {
					bottom++;
				}
				const area = { cell, top, left, bottom, right: left + cell.colSpan };
				for (const line of slots.slice(top, bottom)) {
					line.length = Math.max(line.length, area.right);
					line.fill(area, left, area.right);
				}
				this.areas.push(area);
			}
		});
		this.width = slots.reduce((most, { length }) => Math.max(most, length), 0);
	}

	at(row: number, column: number): Area | undefined {
		return this.#slots[row]?.[column];
	}

	areaOf(cell: Cell): Area | undefined {
		return this.areas.find((area) => area.cell === cell);
	}

	/** The cells that have a slot in a rectangle, in reading order. */
	within({ top, left, bottom, right }: Rectangle): Area[] {
		return this.areas.filter(
			(area) => area.top < bottom && area.bottom > top && area.left < right && area.right > left,
		);
	}

	/** The smallest rectangle that holds some cells of this table, and cuts through none. */
	around(cells: Cell[]): Rectangle {
		const given = new Set(cells);
		let held = this.areas.filter(({ cell }) => given.has(cell));
		for (let all; (all = this.within(hull(held))).length > held.length;) {
			held = all;
		}
		return hull(held);
	}

	/** Puts a cell into a row, before those that start at a column or later. */
	place(cell: Cell, row: number, column: number): void {
		const next = this.#slots[row]?.find((area) => area?.top === row && area.left >= column);
		this.rows[row]?.insertBefore(cell, next?.cell ?? null);
	}
}
