/** Cells are copied as a grid, and a grid that is pasted into a table fills its cells. */

import type { Editor } from 'tinymce';
import { closestCode } from '../../core/regions';
import { ink } from '../../core/sanitizer/dom';
import { linesOf } from '../../core/sanitizer/lines';
import { fill } from '../../core/table/fill';
import { readRows, tableHtml, writeRows } from '../../core/table/tab-separated';
import type { Host } from '../../host';
import { PADDING, putCaretIn, topLevelOf } from '../../host/caret';
import {
	markCells,
	markForNow,
	selectedCells,
	severalCells,
	type CellSelection,
} from '../../host/cells';
import { edit } from '../../host/edit';
import { padCells } from './commands';
import { figureClassOf } from './figure';

function textOf({ grid, area }: CellSelection): string {
	const range = (from: number, to: number) =>
		Array.from({ length: to - from }, (_, at) => from + at);
	const textAt = (row: number, column: number) => {
		const { cell, top, left } = grid.at(row, column) ?? {};
		return cell && top === row && left === column
			? linesOf(cell).replaceAll('\ufeff', '').trim()
			: '';
	};
	return writeRows(
		range(area.top, area.bottom).map((row) =>
			range(area.left, area.right).map((column) => textAt(row, column)),
		),
	);
}

/** Returns the function that gives the text of the cells which were copied last. */
function copyAsGrid(editor: Editor): () => string | undefined {
	let text: string | undefined;
	let unmark: (() => void) | undefined;
	const note = () => {
		const selected = severalCells(editor);
		text = selected && textOf(selected);
		unmark = selected && markForNow(editor, selected.cells);
	};
	// Before TinyMCE writes the clipboard, and after it.
	editor.on('copy cut', note, true);
	editor.on('copy cut', ({ clipboardData, type }: Partial<ClipboardEvent>) => {
		if (type === 'copy') {
			unmark?.();
		} else if (unmark) {
			// TinyMCE 8 empties the marked cells from a timer, and by no command that we could take.
			const done = unmark;
			setTimeout(() => edit(editor, done));
		}
		if (text) {
			clipboardData?.setData('text/plain', text);
		}
	});
	return () => text;
}

function isOneTable(root: Element): boolean {
	const [table, other] = root.querySelectorAll('table:not(table table)');
	const hasMore =
		ink(root.textContent) !== ink(table?.textContent ?? '') ||
		root.querySelector('img:not(table img)');
	return Boolean(table && !other && !hasMore);
}

/**
 * The grid goes through every filter of a paste, into a block of its own after the table. The
 * function that is returned takes its cells from there.
 */
function divert(editor: Editor, { grid: { table }, area }: CellSelection): () => void {
	const top = topLevelOf(editor, table) ?? table;

	const landing = editor.dom.create('div', {}, `<p>${PADDING}</p>`);
	top.after(landing);
	markCells(editor, []);
	putCaretIn(editor, landing);
	return () => {
		// Inserting may have made that block anew.
		const source = top.nextElementSibling?.querySelector('table');
		if (source) {
			// A caption has no other place to go.
			if (source.caption) {
				source
					.insertRow(0)
					.insertCell()
					.append(...source.caption.childNodes);
			}
			const last = fill(table, area, source).at(-1) ?? table;
			top.nextElementSibling?.remove();
			padCells(table);
			putCaretIn(editor, last, true);
			editor.selection.scrollIntoView(last);
		}
	};
}

export function watchClipboard(host: Host): void {
	const { editor } = host;
	let plainText = '';
	let isGrid = false;
	let finish: (() => void) | undefined;
	const target = () =>
		closestCode(editor.selection.getStart()) && !severalCells(editor)
			? undefined
			: selectedCells(editor);

	editor.on('init', () => {
		const lastCopy = copyAsGrid(editor);
		editor.on(
			'paste drop',
			({ clipboardData }: Partial<ClipboardEvent>) => {
				const html = clipboardData?.getData('text/html');
				// The text of a list from Word has tabs too.
				const mayBeGrid = !html || /<table/i.test(html);
				plainText = (mayBeGrid && clipboardData?.getData('text/plain')) || '';
			},
			true,
		);
		editor.on('PastePreProcess', (event) => {
			const rows = !/<table/i.test(event.content) && target() && readRows(plainText);
			event.content = rows ? tableHtml(rows) : event.content;
		});
		editor.on('PastePostProcess', ({ node, internal }) => {
			isGrid = isOneTable(node) && Boolean(target());
			// Another handler may yet refuse the paste.
			queueMicrotask(() => (isGrid = false));
			// A whole table that is moved stays as it was.
			const isNew = !internal || plainText === lastCopy();
			const name = isNew && !selectedCells(editor) && figureClassOf(host);
			for (const table of name
				? node.querySelectorAll('table:not(table table,figure>table)')
				: []) {
				const figure = editor.dom.create('figure', { class: name });
				table.before(figure);
				figure.append(table);
			}
			plainText = '';
		});
		editor.on(
			'BeforeExecCommand',
			({ command }) => {
				const selected = isGrid && command === 'mceInsertContent' && target();
				if (selected) {
					isGrid = false;
					finish = divert(editor, selected);
				}
			},
			true,
		);
		// Before the undo level is taken.
		editor.on(
			'ExecCommand',
			({ command }) => {
				if (command === 'mceInsertContent') {
					finish?.();
					finish = undefined;
				}
			},
			true,
		);
	});
}
