import { hasHeader } from '../../core/table/edits';
import { __, type Feature, type Host, type MenuItem } from '../../host';
import { cellAtCaret, COMMAND, runTableCommand, tableOf } from './commands';
import { addTableKeys } from './keys';
import { hasTablePlugin, keepItsEditsLocal } from './other-plugin';

const NAME = 'verbatim_table';
const ICON = 'M3 4h18v16H3zm2 5v4h6V9zm8 0v4h6V9zm-8 6v3h6v-3zm8 0v3h6v-3z';
/** Room to click into an empty cell. */
const STYLE = '.mce-content-body td,.mce-content-body th{min-width:2em}';

function menuItems({ editor }: Host): MenuItem[] {
	const cell = cellAtCaret(editor);
	const labels = {
		insert: __('Insert table'),
		rowBefore: __('Add row above'),
		rowAfter: __('Add row below'),
		columnBefore: __('Add column before'),
		columnAfter: __('Add column after'),
		header: __('Header row'),
		deleteRow: __('Delete row'),
		deleteColumn: __('Delete column'),
		delete: __('Delete table'),
	};
	return Object.entries(labels).map(([action, label]) => ({
		label,
		isDisabled: !cell && action !== 'insert',
		isOn: action === 'header' ? Boolean(cell && hasHeader(tableOf(cell))) : undefined,
		run: () => void editor.execCommand(COMMAND, false, { action }),
	}));
}

export const table: Feature = {
	buttons: [NAME],
	setUpEditor(host) {
		const { editor } = host;
		host.addCommand(COMMAND, (value) => runTableCommand(host, value));
		if (hasTablePlugin(editor)) {
			keepItsEditsLocal(editor);
			return;
		}
		host.addMenu(NAME, { label: __('Table'), icon: ICON, items: () => menuItems(host) });
		host.addContentStyle(STYLE);
		addTableKeys(editor);
	},
};
