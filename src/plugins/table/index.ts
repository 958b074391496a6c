import { isLocked, isSpanned } from '../../core/table/grid';
import { hasHeader } from '../../core/table/lines';
import { __, type Feature, type Host, type MenuItem } from '../../host';
import { dropResizeBars, selectedCells } from '../../host/cells';
import { selectCells } from '../../host/tinymce4/cell-selection';
import { keepWaysOut } from '../../host/way-out';
import { watchClipboard } from './clipboard';
import { COMMAND, runTableCommand } from './commands';
import { guardDeleting } from './deleting';
import { keepCaretOutOfFigures } from './figure';
import { addTableKeys } from './keys';
import { hasTablePlugin, keepItsEditsLocal } from './other-plugin';

const NAME = 'verbatim_table';
const ICON = 'M3 4h18v16H3zm2 5v4h6V9zm8 0v4h6V9zm-8 6v3h6v-3zm8 0v3h6v-3z';
/** Room to click into an empty cell, and the plain look of the Table block, which any theme's outranks. */
const STYLE =
	'.mce-content-body td,.mce-content-body th{min-width:2em}' +
	':where(.mce-content-body .wp-block-table){margin:1em 0}' +
	':where(.mce-content-body .wp-block-table>table){width:100%;border-collapse:collapse}' +
	':where(.mce-content-body .wp-block-table :is(td,th)){padding:.5em}';

function menuItems({ editor }: Host): MenuItem[] {
	const selected = selectedCells(editor);
	const areas = selected?.grid.within(selected.area) ?? [];
	const applies: Record<string, boolean> = {
		insert: true,
		merge: areas.length > 1 && !selected?.cells.some(isLocked),
		split: areas.some(isSpanned),
	};
	const labels = {
		insert: __('Insert table'),
		rowBefore: __('Add row above'),
		rowAfter: __('Add row below'),
		columnBefore: __('Add column before'),
		columnAfter: __('Add column after'),
		merge: __('Merge table cells'),
		split: __('Split table cell'),
		header: __('Header row'),
		deleteRow: __('Delete row'),
		deleteColumn: __('Delete column'),
		delete: __('Delete table'),
	};
	return Object.entries(labels).map(([action, label]) => ({
		label,
		isDisabled: !(applies[action] ?? selected),
		isOn: action === 'header' ? Boolean(selected && hasHeader(selected.grid.table)) : undefined,
		run: () => void editor.execCommand(COMMAND, false, { action }),
	}));
}

export const table: Feature = {
	buttons: [NAME],
	setUpEditor(host) {
		const { editor } = host;
		host.addCommand(COMMAND, (value) => runTableCommand(host, value));
		watchClipboard(host);
		if (hasTablePlugin(editor)) {
			keepItsEditsLocal(editor);
			return;
		}
		host.addMenu(NAME, { label: __('Table'), icon: ICON, items: () => menuItems(host) });
		host.addContentStyle(STYLE);
		selectCells(host);
		addTableKeys(editor);
		guardDeleting(editor);
		dropResizeBars(editor);
		keepWaysOut(editor);
		keepCaretOutOfFigures(editor);
	},
};
