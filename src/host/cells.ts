/** The selected cells of a table. TinyMCE formats and copies those that have its mark. */

import type { Editor } from 'tinymce';
import { closest } from '../core/regions';
import { Grid, tableOf, type Cell, type Rectangle } from '../core/table/grid';
import { isVacant } from '../core/vacant';
import { edit } from './edit';
import { asEditor4 } from './tinymce4/types';

const MARK = 'data-mce-selected';
const MARKED = `td[${MARK}],th[${MARK}]`;

/** The editors whose marks only follow the range. */
export const markedByUs = new WeakSet<Editor>();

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
	// Where TinyMCE or its table plugin marks the cells, the range is in just one of them.
	const marked = markedByUs.has(editor) ? [] : editor.dom.select<Cell>(MARKED);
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

/**
 * Runs something that acts on a range: once, or with each selected cell's content as the range, as
 * one step of undo. A range across the cells would take in others, or miss some.
 */
export function inEachCell<Result>(editor: Editor, run: () => Result): Result[] {
	const selected = severalCells(editor)?.cells;
	if (!selected) {
		return [run()];
	}
	const results: Result[] = [];
	// By their places, as `run` may make the table anew.
	const all = () => editor.dom.select<Cell>('td,th');
	const places = all().flatMap((cell, at) =>
		selected.includes(cell) && !isVacant(cell) && cell.isContentEditable ? at : [],
	);
	edit(editor, () => {
		markCells(editor, []);
		for (const at of places) {
			const range = editor.dom.createRng();
			range.selectNodeContents(all()[at] ?? editor.dom.create('td'));
			editor.selection.setRng(range);
			results.push(run());
		}
		editor.selection.collapse(false);
	});
	return results;
}

/**
 * From 6 on, a click on one of these bars writes a size into every cell, and they take typing that is
 * then lost. They cross merged cells too. An app that asks for them keeps them.
 */
export function dropResizeBars(editor: Editor): void {
	if (!asEditor4(editor) && !editor.options.isSet('table_resize_bars')) {
		editor.options.set('table_resize_bars', false);
	}
}
