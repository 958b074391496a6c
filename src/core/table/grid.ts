/** A table as the slots that its cells cover, which is how spans are told from neighbours. */

export type Cell = HTMLTableCellElement;

export interface Area {
	cell: Cell;
	top: number;
	left: number;
	/** Just past its last row and column. */
	bottom: number;
	right: number;
}

export class Grid {
	readonly rows: HTMLTableRowElement[];
	readonly areas: Area[] = [];
	readonly width: number;
	private readonly slots: Array<Array<Area | undefined>>;

	constructor(readonly table: HTMLTableElement) {
		const rows = (this.rows = [...table.rows]);
		const slots = (this.slots = rows.map((): Array<Area | undefined> => []));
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
		return this.slots[row]?.[column];
	}

	areaOf(cell: Cell): Area | undefined {
		return this.areas.find((area) => area.cell === cell);
	}

	/** Puts a cell into a row, before those that start at a column or later. */
	place(cell: Cell, row: number, column: number): void {
		const next = this.slots[row]?.find((area) => area?.top === row && area.left >= column);
		this.rows[row]?.insertBefore(cell, next?.cell ?? null);
	}
}
