/** Tab goes from cell to cell. */

import type { Editor } from 'tinymce';
import { closest } from '../../core/regions';
import { Grid, tableOf, type Cell } from '../../core/table/grid';
import { __ } from '../../host';
import { announce } from '../../host/announce';
import { putCaretIn } from '../../host/caret';
import { cellAtCaret, markCells } from '../../host/cells';
import { describeKeys } from '../../host/key-help';
import { claimKeys, followsEscape } from '../../host/keys';
import { COMMAND } from './commands';

/** Says whether there was a cell to go to. After the last, a row is added. */
function moveOn(editor: Editor, cell: Cell, isBack: boolean): boolean {
	const cells = new Grid(tableOf(cell)).areas
		.map((area) => area.cell)
		.filter((one) => one.isContentEditable);
	const next = cells[cells.indexOf(cell) + (isBack ? -1 : 1)];
	markCells(editor, []);
	// At its end, so that the next key replaces nothing.
	putCaretIn(editor, next ?? cell, !next?.querySelector('table'));
	if (!next && !isBack) {
		editor.execCommand(COMMAND, false, { action: 'rowAfter' });
		putCaretIn(editor, cellAtCaret(editor)?.parentElement?.firstElementChild ?? cell);
	}
	cellAtCaret(editor)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
	editor.nodeChanged();
	return Boolean(next) || !isBack;
}

export function addTableKeys(editor: Editor): void {
	let isPassing = false;
	let hasToldWayOut = false;
	describeKeys(editor, [
		['Tab', __('In a table: go to the next cell')],
		['Shift+Tab', __('In a table: go to the previous cell')],
		[__('Shift+arrow'), __('In a table: select cells')],
		[__('Esc, then Tab'), __('Leave the editor')],
	]);
	editor.on('mousedown', () => void (isPassing = false));
	claimKeys(editor, 'table', ({ key, shiftKey, ctrlKey, altKey, metaKey }) => {
		const cell = key === 'Tab' && !ctrlKey && !altKey && !metaKey && cellAtCaret(editor);
		// In code Tab indents, unless it is Tab that has just led there.
		const isOurs =
			cell && (isPassing || !cell.contains(closest(editor.selection.getStart(), 'pre')));
		isPassing = key === 'Shift' ? isPassing : Boolean(isOurs);
		if (!isOurs) {
			return false;
		}
		if (followsEscape(editor) || !moveOn(editor, cell, shiftKey)) {
			return 'browser';
		}
		if (!hasToldWayOut) {
			hasToldWayOut = true;
			announce(__('Tab goes to the next cell. To leave the editor, press Esc, then Tab.'));
		}
		return true;
	});
}
