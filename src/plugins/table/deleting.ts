/** Deleting beside, into and across a table removes only what is selected. */

import type { Editor } from 'tinymce';
import { closest } from '../../core/regions';
import { erase, TABLE_PARTS } from '../../core/table/erase';
import { isVacant } from '../../core/vacant';
import {
	ancestorOf,
	blockAt,
	isAtEdge,
	PADDING,
	putCaretIn,
	restOf,
	siblingOf,
	type Side,
} from '../../host/caret';
import { markCells, severalCells, type CellSelection } from '../../host/cells';
import { edit } from '../../host/edit';
import { claimDeleting } from '../../host/keys';
import { withFigure } from './figure';

const CELLS = 'td,th,caption';

function emptyCells(editor: Editor, { cells }: CellSelection): void {
	cells.filter((cell) => cell.isContentEditable).forEach((cell) => (cell.innerHTML = PADDING));
	markCells(editor, []);
	putCaretIn(editor, cells[0] ?? editor.getBody());
}

/** A table goes only if every cell of it was selected. */
function eraseAcrossEdge(editor: Editor, range: Range): void {
	const touched = new Set(erase(range));
	const { startContainer: start } = range;
	for (const table of [...touched].filter((one) => one.matches('table') && isVacant(one))) {
		if ([...table.querySelectorAll(CELLS)].every((cell) => touched.has(cell))) {
			withFigure(table).remove();
		}
	}
	range.collapse(start.isConnected);
	const block = blockAt(editor, range.startContainer);
	editor.selection.setRng(range);
	for (const element of [...touched].filter(isVacant)) {
		if (element === block || element.matches(CELLS)) {
			element.innerHTML = PADDING;
		} else if (!element.contains(block) && !element.matches(`table,${TABLE_PARTS}`)) {
			element.remove();
		}
	}
	const body = editor.getBody();
	const emptied = body.firstElementChild ? block : editor.dom.add(body, 'p', {}, PADDING);
	if (emptied && isVacant(emptied)) {
		putCaretIn(editor, emptied);
	}
}

/** Gives the way to delete the selection, if it is one that the editor would get wrong. */
function eraserOf(editor: Editor): (() => void) | undefined {
	const range = editor.selection.getRng().cloneRange();
	const selected = severalCells(editor);
	if (selected) {
		return () => emptyCells(editor, selected);
	}
	const crossesEdge = closest(range.startContainer, CELLS) !== closest(range.endContainer, CELLS);
	return crossesEdge ? () => eraseAcrossEdge(editor, range) : undefined;
}

/** The table that a key would reach from the edge of a block. */
function tableBeside(editor: Editor, block: Element, side: Side): Element | null {
	// At the start of an item or a quote, Backspace means to leave it.
	const isLast = (one: Element) => one.matches(CELLS) || siblingOf(one, side) !== null;
	const from = side === 'after' ? ancestorOf(editor, block, isLast) : block;
	let next = from && !from.matches(CELLS) ? siblingOf(from, side) : null;
	while (next && !next.matches('table')) {
		const inner = [...next.childNodes].filter(
			(one) => !(one as Element).matches?.('[data-mce-bogus]'),
		);
		const outermost = inner.at(side === 'after' ? 0 : -1);
		next = outermost && editor.dom.isBlock(outermost) ? (outermost as Element) : null;
	}
	return next;
}

/** Whether the caret is next to a table in its own block, as in a box with bare text. */
function touchesTable(editor: Editor, block: Element, side: Side): boolean {
	const gap = restOf(editor, block, side);
	const tables = [...block.querySelectorAll('table')].filter((table) => gap.intersectsNode(table));
	const table = tables.at(side === 'after' ? 0 : -1);
	if (!table) {
		return false;
	}
	gap[side === 'after' ? 'setEndBefore' : 'setStartAfter'](table);
	const between = gap.cloneContents();
	return isVacant(between) && !between.querySelector('br~br');
}

/** Beside a table, an empty paragraph goes, and else nothing does. */
function stopAtTable(editor: Editor, side: Side): boolean {
	const { startContainer } = editor.selection.getRng();
	const block = blockAt(editor, startContainer);
	if (touchesTable(editor, block ?? editor.getBody(), side)) {
		return true;
	}
	const own = closest(startContainer, CELLS);
	// At the start of a list or of code, Backspace has another use.
	if (
		own &&
		!block?.matches(side === 'after' ? 'pre' : 'pre,li,dd,dt,blockquote>*') &&
		isAtEdge(editor, own, side)
	) {
		return true;
	}
	const table = block && tableBeside(editor, block, side);
	if (!table || !isAtEdge(editor, block, side)) {
		return false;
	}
	const cell = [...table.querySelectorAll(CELLS)].at(side === 'after' ? 0 : -1);
	if (cell && block.matches('p:not([data-mce-bogus])') && isVacant(block)) {
		edit(editor, () => {
			block.remove();
			putCaretIn(editor, cell, side === 'before');
		});
	}
	return true;
}

export function guardDeleting(editor: Editor): void {
	function remove(isForward: boolean): boolean {
		const eraser = eraserOf(editor);
		if (eraser) {
			edit(editor, eraser);
		}
		return (
			Boolean(eraser) ||
			(editor.selection.isCollapsed() && stopAtTable(editor, isForward ? 'after' : 'before'))
		);
	}
	/** What is typed next is part of the same step of undo. */
	function clearForTyping(): boolean {
		const { undoManager } = editor;
		const eraser = eraserOf(editor);
		if (eraser) {
			undoManager.add();
			undoManager.beforeChange();
			undoManager.typing = true;
			eraser();
		}
		return Boolean(eraser);
	}
	claimDeleting(editor, 'edge of a table', { remove, clear: clearForTyping });
	// After the undo manager has closed its last step.
	editor.on('init', () =>
		editor.on('BeforeExecCommand', ({ command }) => {
			if (command.toLowerCase() === 'mceinsertcontent') {
				eraserOf(editor)?.();
			}
		}),
	);
}
