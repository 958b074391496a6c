import type { Editor } from 'tinymce';
import { closest } from '../../core/regions';
import { TABLE_EDITS, type TableEdit } from '../../core/table/edits';
import { Grid, type Cell } from '../../core/table/grid';
import { __, sprintf, type Host } from '../../host';
import { edit } from '../../host/edit';

export const COMMAND = 'VerbatimTable';

const [MAX_ROWS, MAX_COLUMNS] = [200, 30];
const PADDING = '<br data-mce-bogus="1">';
const NEW_TABLE = 'data-verbatim-table';

interface Request {
	action?: unknown;
	rows?: unknown;
	columns?: unknown;
	header?: unknown;
}

export function cellAtCaret(editor: Editor): Cell | null {
	const cell = closest(editor.selection.getStart(), 'td,th');
	const isOurs =
		cell?.isContentEditable && cell !== editor.getBody() && editor.getBody().contains(cell);
	return isOurs ? (cell as Cell) : null;
}

export const tableOf = (cell: Cell): HTMLTableElement => cell.closest('table') as HTMLTableElement;

export function putCaretIn({ selection }: Editor, element: Element): void {
	selection.select(element, true);
	selection.collapse(true);
}

/** Gives the paragraph beside a table, which is made if there is none. */
export function blockBeside({ dom }: Editor, table: Element, side: 'before' | 'after'): Element {
	const next = table[side === 'after' ? 'nextElementSibling' : 'previousElementSibling'];
	const block = next && !next.matches('[data-mce-bogus]') ? next : dom.create('p', {}, PADDING);
	if (block !== next) {
		table[side](block);
	}
	return block;
}

function removeTable(editor: Editor, table: Element): void {
	const previous = table.nextElementSibling?.matches(':not([data-mce-bogus])')
		? null
		: table.previousElementSibling;
	editor.selection.select(previous ?? blockBeside(editor, table, 'after'), true);
	editor.selection.collapse(!previous);
	table.remove();
}

function change(editor: Editor, cell: Cell, apply: TableEdit): void {
	const table = tableOf(cell);
	const grid = new Grid(table);
	const area = grid.areaOf(cell);
	const { startContainer, startOffset } = editor.selection.getRng();
	edit(editor, () => {
		const target = area && apply(grid, area);
		// A browser puts no caret into an empty cell.
		table.querySelectorAll('td:empty,th:empty').forEach((one) => (one.innerHTML = PADDING));
		if (!target) {
			removeTable(editor, table);
		} else if (target.contains(startContainer)) {
			editor.selection.setCursorLocation(startContainer, startOffset);
		} else {
			putCaretIn(editor, target);
		}
	});
}

function insert({ editor, notify }: Host, { rows, columns, header }: Request): void {
	const [height, width] = [Number(rows), Number(columns)];
	const isWithin = (count: number, most: number) =>
		Number.isInteger(count) && count > 0 && count <= most;
	if (!isWithin(height, MAX_ROWS) || !isWithin(width, MAX_COLUMNS)) {
		/* translators: 1: a number of rows, 2: a number of columns */
		const text = __('No table was made. Choose 1 to %1$d rows and 1 to %2$d columns.');
		notify({ type: 'warning', text: sprintf(text, MAX_ROWS, MAX_COLUMNS) });
		return;
	}
	const row = (tag: string, name = tag) => `<tr>${`<${tag}></${name}>`.repeat(width)}</tr>`;
	const head = header ? `<thead>${row('th scope="col"', 'th')}</thead>` : '';
	const body = row('td').repeat(height - (header ? 1 : 0));
	edit(editor, () => {
		// A selection would be replaced, and its words lost.
		editor.selection.collapse(false);
		editor.insertContent(
			`<table ${NEW_TABLE}="1">${head}${body && `<tbody>${body}</tbody>`}</table>`,
		);
		const table = editor.getBody().querySelector(`[${NEW_TABLE}]`);
		table?.removeAttribute(NEW_TABLE);
		const cells = [...(table?.querySelectorAll('td,th') ?? [])];
		cells.forEach((cell) => (cell.innerHTML = PADDING));
		putCaretIn(editor, cells[0] ?? editor.getBody());
	});
}

function askForSize(host: Host): void {
	host.openDialog({
		title: __('Insert table'),
		fields: [
			{ type: 'text', name: 'rows', label: __('Rows') },
			{ type: 'text', name: 'columns', label: __('Columns') },
			{ type: 'checkbox', name: 'header', label: __('The first row has headers') },
		],
		values: { rows: '3', columns: '2', header: true },
		onSubmit: (size) => void host.editor.execCommand(COMMAND, false, { action: 'insert', ...size }),
	});
}

export function runTableCommand(host: Host, value: unknown): void {
	const request: Request = Object(value);
	const { action = 'insert', rows, columns } = request;
	const cell = cellAtCaret(host.editor);
	const [, apply] = Object.entries(TABLE_EDITS).find(([name]) => name === action) ?? [];
	if (action === 'insert' && rows === undefined && columns === undefined) {
		askForSize(host);
	} else if (action === 'insert') {
		insert(host, request);
	} else if (apply && cell) {
		change(host.editor, cell, apply);
	}
}
