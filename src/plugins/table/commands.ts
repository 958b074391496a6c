import type { Editor } from 'tinymce';
import { isBlank, isText } from '../../core/sanitizer/dom';
import { TABLE_EDITS } from '../../core/table/edits';
import type { TableEdit } from '../../core/table/lines';
import { isInOneGroup } from '../../core/table/spans';
import { __, sprintf, type Host } from '../../host';
import { PADDING, putCaretIn, siblingOf } from '../../host/caret';
import { markCells, selectedCells, type CellSelection } from '../../host/cells';
import { edit } from '../../host/edit';
import { inFigure, withFigure } from './figure';

export const COMMAND = 'VerbatimTable';

const [MAX_ROWS, MAX_COLUMNS] = [200, 30];
const NEW_TABLE = 'data-verbatim-table';

interface Request {
	action?: unknown;
	rows?: unknown;
	columns?: unknown;
	header?: unknown;
}

export function padCells(table: Element): void {
	table.querySelectorAll('td:empty,th:empty').forEach((cell) => (cell.innerHTML = PADDING));
}

function removeTable(editor: Editor, table: Element): void {
	const whole = withFigure(table);
	if ([whole.previousSibling, whole.nextSibling].some((one) => isText(one) && !isBlank(one))) {
		// Bare text in a box closes up, with a line between its halves.
		const line = editor.dom.create('br');
		whole.replaceWith(line);
		editor.selection.select(line);
		editor.selection.collapse(true);
		return;
	}
	const [previous, next] = [siblingOf(whole, 'before'), siblingOf(whole, 'after')];
	const heir = next ?? previous ?? editor.dom.create('p', {}, PADDING);
	whole.replaceWith(...(heir.isConnected ? [] : [heir]));
	putCaretIn(editor, heir, heir === previous);
}

function change(editor: Editor, { grid, area }: CellSelection, apply: TableEdit): void {
	const { startContainer, startOffset } = editor.selection.getRng();
	edit(editor, () => {
		markCells(editor, []);
		const target = apply(grid, area);
		padCells(grid.table);
		if (!target) {
			removeTable(editor, grid.table);
		} else if (target.contains(startContainer)) {
			editor.selection.setCursorLocation(startContainer, startOffset);
		} else {
			putCaretIn(editor, target);
		}
	});
}

function insert(host: Host, { rows, columns, header }: Request): void {
	const { editor, notify } = host;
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
		markCells(editor, []);
		editor.selection.collapse(false);
		editor.insertContent(
			inFigure(host, `<table ${NEW_TABLE}="1">${head}${body && `<tbody>${body}</tbody>`}</table>`),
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
	const selected = selectedCells(host.editor);
	const [, apply] = Object.entries(TABLE_EDITS).find(([name]) => name === action) ?? [];
	if (action === 'insert' && rows === undefined && columns === undefined) {
		askForSize(host);
	} else if (action === 'insert') {
		insert(host, request);
	} else if (action === 'merge' && selected && !isInOneGroup(selected.grid, selected.area)) {
		const text = __(
			'Cells of the header or footer cannot be merged with those of other rows. Select fewer rows.',
		);
		host.notify({ type: 'warning', text, timeoutMs: 8000 });
	} else if (apply && selected) {
		change(host.editor, selected, apply);
	}
}
