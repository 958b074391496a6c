/** TinyMCE 4.9 selects no cells without its table plugin. Here the browser's selection names two corners. */

import type { Editor } from 'tinymce';
import { Grid, tableOf, type Cell } from '../../core/table/grid';
import { isAtEdge, isOnOuterLine } from '../caret';
import { cellOf, cellsHolding, markCells, markedByUs, severalCells } from '../cells';
import { claimKeys } from '../keys';
import type { Host } from '../types';
import { asEditor4 } from './types';

/** On the body while cells are selected. With `:has()` in its place, a long table takes ten times as long to show. */
const HAS_CELLS = 'verbatim-has-cells';

const STYLE =
	'.mce-content-body :is(td,th)[data-mce-selected]{background-color:#2276d24d!important;outline:1px solid #2276d2;outline-offset:-1px}' +
	`.${HAS_CELLS} ::selection{background:none}`;

function selectCorners({ selection }: Editor, anchor: Cell, focus: Cell): void {
	const isBack = anchor.compareDocumentPosition(focus) === anchor.DOCUMENT_POSITION_PRECEDING;
	const offset = (cell: Cell, isEnd: boolean) => (isEnd ? cell.childNodes.length : 0);
	selection
		.getSel()
		?.setBaseAndExtent(anchor, offset(anchor, isBack), focus, offset(focus, !isBack));
}

/** Shift and an arrow move the far corner by one cell, once the text of the first has been passed. */
function extend(
	editor: Editor,
	{ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent,
): boolean {
	const { anchorNode, focusNode } = editor.selection.getSel() ?? {};
	const isOurs = shiftKey && /^Arrow/.test(key) && !ctrlKey && !altKey && !metaKey;
	const corners = isOurs && anchorNode && focusNode && cellsHolding(editor, anchorNode, focusNode);
	if (!corners) {
		return false;
	}
	const [anchor, focus] = corners;
	const grid = new Grid(tableOf(focus));
	const isVertical = /Up|Down/.test(key);
	const isRtl = editor.dom.getStyle(grid.table, 'direction', true) === 'rtl';
	const isForward = isVertical ? key === 'ArrowDown' : (key === 'ArrowRight') !== isRtl;
	const side = isForward ? 'after' : 'before';
	if (anchor === focus && !(isVertical ? isOnOuterLine : isAtEdge)(editor, focus, side)) {
		return false;
	}
	const { top, left, bottom, right } = grid.around([focus]);
	const next = isVertical
		? grid.at(isForward ? bottom : top - 1, left)
		: grid.at(top, isForward ? right : left - 1);
	if (next) {
		selectCorners(editor, anchor, next.cell);
	}
	// Above and below the table, the selection goes on into the text.
	return Boolean(next) || !isVertical;
}

export function selectCells({ editor, addContentStyle }: Host): void {
	if (!asEditor4(editor)) {
		return;
	}
	let dragged: Cell | null = null;
	function mark(): void {
		const cells = severalCells(editor)?.cells;
		markCells(editor, cells ?? []);
		editor.getBody().classList.toggle(HAS_CELLS, Boolean(cells));
	}
	markedByUs.add(editor);
	addContentStyle(STYLE);
	claimKeys(editor, 'cell selection', (event) => extend(editor, event));
	editor.on('NodeChange SelectionChange', mark);
	// A command may come before the browser has told of the selection.
	editor.on('BeforeExecCommand', mark);
	editor.on(
		'mousedown',
		({ target, button }) => void (dragged = button ? null : cellOf(editor, target)),
	);
	// Firefox makes a range of each cell, and Chrome none that ends in an empty one.
	editor.on('mouseup', ({ target }) => {
		const corners = dragged && cellsHolding(editor, dragged, target);
		dragged = null;
		if (corners && corners[0] !== corners[1]) {
			selectCorners(editor, ...corners);
		}
	});
}
