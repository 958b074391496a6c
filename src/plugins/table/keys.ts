/** Tab goes from cell to cell, and the arrow keys lead out of a table that starts or ends the post. */

import type { Editor } from 'tinymce';
import { closest } from '../../core/regions';
import { Grid, type Cell } from '../../core/table/grid';
import { edit } from '../../host/edit';
import { claimKeys } from '../../host/keys';
import { blockBeside, cellAtCaret, COMMAND, putCaretIn, tableOf } from './commands';

function tab(editor: Editor, cell: Cell, isBack: boolean): boolean {
	const cells = new Grid(tableOf(cell)).areas.map((area) => area.cell);
	const next = cells[cells.indexOf(cell) + (isBack ? -1 : 1)];
	if (next) {
		editor.selection.select(next, true);
		// At its end, so that the next key replaces nothing.
		editor.selection.collapse(!next.textContent);
		editor.nodeChanged();
	} else if (!isBack) {
		editor.execCommand(COMMAND, false, { action: 'rowAfter' });
		putCaretIn(editor, cellAtCaret(editor)?.parentElement?.firstElementChild ?? cell);
	}
	return Boolean(next) || !isBack;
}

function leave(editor: Editor, cell: Cell, side: 'before' | 'after'): boolean {
	const table = tableOf(cell);
	const grid = new Grid(table);
	const area = grid.areaOf(cell);
	const rest = editor.selection.getRng().cloneRange();
	if (side === 'after') {
		rest.setEnd(cell, cell.childNodes.length);
	} else {
		rest.setStart(cell, 0);
	}
	const neighbour = table[side === 'after' ? 'nextElementSibling' : 'previousElementSibling'];
	const isAtEdge =
		(side === 'after' ? area?.bottom === grid.rows.length : area?.top === 0) &&
		!rest.toString().trim();
	const isShutIn =
		table.parentNode === editor.getBody() && (!neighbour || neighbour.matches('[data-mce-bogus]'));
	if (isAtEdge && isShutIn) {
		edit(editor, () => putCaretIn(editor, blockBeside(editor, table, side)));
	}
	return isAtEdge && isShutIn;
}

function takeKey(
	editor: Editor,
	{ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent,
): boolean {
	const isOurs = /^(?:Tab|ArrowUp|ArrowDown)$/.test(key) && !ctrlKey && !altKey && !metaKey;
	const cell = isOurs && cellAtCaret(editor);
	// In code and in lists, Tab indents.
	if (!cell || closest(editor.selection.getStart(), 'pre,li,td,th') !== cell) {
		return false;
	}
	return key === 'Tab'
		? tab(editor, cell, shiftKey)
		: !shiftKey && leave(editor, cell, key === 'ArrowUp' ? 'before' : 'after');
}

export function addTableKeys(editor: Editor): void {
	claimKeys(editor, 'table', (event) => takeKey(editor, event));
}
