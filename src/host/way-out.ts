/** No box, table or code that starts or ends a post may keep the caret in. */

import type { Editor } from 'tinymce';
import { closest } from '../core/regions';
import { Grid, tableOf, type Cell } from '../core/table/grid';

import { ancestorOf, blockAt, isOnOuterLine, siblingOf, topLevelOf, type Side } from './caret';
import { edit } from './edit';
import { claimKeys, hasModifier } from './keys';
import { isReadOnly } from './read-only';
import { isSpare, spareParagraph } from './spare';

/** Enter leads on from these, and TinyMCE has a caret of its own beside what cannot be edited. */
const OPEN_ENDED = 'p,h1,h2,h3,h4,h5,h6,ul,ol,[contenteditable=false]';

/** Puts the caret into a new paragraph beside a block. It goes again if the caret leaves it empty. */
export function leave(editor: Editor, block: Element, side: Side): void {
	const paragraph = spareParagraph(editor);
	edit(editor, () => {
		block[side](paragraph);
		editor.selection.setCursorLocation(paragraph, 0);
		paragraph.scrollIntoView({ block: 'nearest' });
	});
	editor.on('NodeChange', function tidy() {
		const { collapsed, startContainer } = editor.selection.getRng();
		if (!isSpare(paragraph) || !paragraph.isConnected) {
			editor.off('NodeChange', tidy);
		} else if (
			collapsed &&
			!paragraph.contains(startContainer) &&
			blockAt(editor, startContainer)?.id !== 'mcepastebin'
		) {
			paragraph.remove();
		}
	});
}

const shutsIn = (editor: Editor, block: Element, side: Side): boolean =>
	editor.dom.isBlock(block) &&
	!block.matches(OPEN_ENDED) &&
	!siblingOf(block, side) &&
	editor.schema.isValidChild(editor.getBody().localName, 'p');

/** Beside a cell's last line, the next cell may have more. */
function hasNoLineBeyond(editor: Editor, block: Element, side: Side): boolean {
	const cell = closest(editor.selection.getStart(), 'td,th') as Cell | null;
	if (!cell || !block.contains(cell)) {
		return isOnOuterLine(editor, block, side);
	}
	const grid = new Grid(tableOf(cell));
	const { top, bottom } = grid.around([cell]);
	return (
		(side === 'after' ? bottom === grid.rows.length : !top) &&
		isOnOuterLine(editor, cell, side) &&
		!ancestorOf(editor, grid.table, (one) => Boolean(siblingOf(one, side)))
	);
}

function leaveByArrow(editor: Editor, event: KeyboardEvent): boolean {
	const side = event.key === 'ArrowUp' ? 'before' : 'after';
	const isArrow = /^Arrow(?:Up|Down)$/.test(event.key) && !hasModifier(event);
	const block = isArrow && topLevelOf(editor, editor.selection.getStart());
	if (!block || !shutsIn(editor, block, side) || !hasNoLineBeyond(editor, block, side)) {
		return false;
	}
	leave(editor, block, side);
	return true;
}

function leaveByClick(editor: Editor, event: MouseEvent): void {
	const body = editor.getBody();
	const last = [...body.children].filter((one) => !one.matches('[data-mce-bogus]')).at(-1);
	const isBelow =
		(event.target as Node).contains(body) &&
		event.clientY > (last?.getBoundingClientRect().bottom ?? 0);
	// A drag from there selects.
	const isPlain = !event.shiftKey && editor.selection.isCollapsed() && !isReadOnly(editor);
	if (last && isBelow && isPlain && shutsIn(editor, last, 'after')) {
		editor.focus();
		leave(editor, last, 'after');
	}
}

const served = new WeakSet<Editor>();

/** Call it while the plugin is set up. */
export function keepWaysOut(editor: Editor): void {
	if (!served.has(editor)) {
		served.add(editor);
		claimKeys(editor, 'way out', (event) => leaveByArrow(editor, event));
		editor.on('click', (event) => leaveByClick(editor, event));
	}
}
