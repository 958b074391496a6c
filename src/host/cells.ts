/** The selected cells of a table. TinyMCE formats and copies those that have its mark. */

import type { Editor } from 'tinymce';
import { closest } from '../core/regions';
import { Grid, tableOf, type Cell, type Rectangle } from '../core/table/grid';
import { asEditor4 } from './tinymce4/types';

const MARK = 'data-mce-selected';
const MARKED = `td[${MARK}],th[${MARK}]`;

export interface CellSelection {
	grid: Grid;
	area: Rectangle;
	cells: Cell[];
}

/** The cell of the post that holds a node. The editor may itself stand in a table. */
export function cellOf(editor: Editor, node: Node | null): Cell | null {
	const cell = closest(node, 'td,th');
	const isOurs = cell?.isContentEditable && editor.getBody().contains(cell.parentNode);
	return isOurs ? (cell as Cell) : null;
}

export const cellAtCaret = (editor: Editor): Cell | null =>
	cellOf(editor, editor.selection.getStart());

/** The cells of one table that hold two places, which may lie in tables inside them. */
export function cellsHolding(editor: Editor, from: Node, to: Node): [Cell, Cell] | undefined {
	const outer = (cell: Cell) => cellOf(editor, cell.parentNode);
	for (let one = cellOf(editor, from); one; one = outer(one)) {
		for (let other = cellOf(editor, to); other; other = outer(other)) {
			if (tableOf(one) === tableOf(other)) {
				return [one, other];
			}
		}
	}
	return undefined;
}

/** Firefox selects a cell from its row. */
const nodeAt = (container: Node, offset: number): Node =>
	(container.nodeName === 'TR' && container.childNodes[offset]) || container;

function givenCells(editor: Editor): Cell[] | undefined {
	// From 6 on, TinyMCE marks the cells itself, and its range is in just one of them.
	const marked = asEditor4(editor) ? [] : editor.dom.select<Cell>(MARKED);
	const range = editor.selection.getRng();
	return marked.length
		? marked
		: cellsHolding(
				editor,
				nodeAt(range.startContainer, range.startOffset),
				nodeAt(range.endContainer, range.endOffset - 1),
			);
}

/** The rectangle that the selection spans, which for a caret is its cell. */
export function selectedCells(editor: Editor): CellSelection | undefined {
	const given = givenCells(editor);
	if (!given?.[0]) {
		return undefined;
	}
	const grid = new Grid(tableOf(given[0]));
	const area = grid.around(given);
	return { grid, area, cells: grid.within(area).map(({ cell }) => cell) };
}

/** The same, if it has more than one cell. It is cheap where it has not. */
export const severalCells = (editor: Editor): CellSelection | undefined =>
	new Set(givenCells(editor)).size > 1 ? selectedCells(editor) : undefined;

/** Gives these cells the mark, and takes it from all others. */
export function markCells({ dom }: Editor, cells: Cell[]): void {
	const wanted = new Set(cells);
	for (const cell of dom.select<Cell>(MARKED).filter((one) => !wanted.delete(one))) {
		[MARK, 'data-mce-first-selected', 'data-mce-last-selected'].forEach((name) =>
			cell.removeAttribute(name),
		);
	}
	wanted.forEach((cell) => cell.setAttribute(MARK, '1'));
}

/** Marks cells, and returns the function that takes back the marks which are new. */
export function markForNow(editor: Editor, cells: Cell[]): () => void {
	const before = editor.dom.select<Cell>(MARKED);
	markCells(editor, cells);
	return () =>
		markCells(
			editor,
			before.filter((cell) => cell.hasAttribute(MARK)),
		);
}
