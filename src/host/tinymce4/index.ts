import { openPageDialog } from '../dialog/page';
import type { Adapter, ButtonSpec } from '../types';
import { disableFormatControls } from './format-controls';
import { addIcon } from './icon';
import { addMenu } from './menu';
import type { Control, Editor4 } from './types';

function addButton(editor: Editor4, name: string, spec: ButtonSpec): void {
	const { label, command, shortcut, state } = spec;
	addIcon(name, spec.icon);

	const shared = {
		icon: name,
		onclick: () => editor.execCommand(command),
		onPostRender(this: Control) {
			const update = () => {
				const { active, enabled = true } = (editor.initialized && state?.()) || {};
				if (active !== undefined) {
					this.active(active);
				}
				// 4.9 leaves `readonly` undefined, and `disabled(undefined)` would only read the state.
				this.disabled(!enabled || Boolean(editor.readonly));
			};
			if (state) {
				update();
				editor.on('NodeChange', update);
			}
		},
	};
	editor.addButton(name, { ...shared, tooltip: label });
	editor.addMenuItem(name, { ...shared, text: label, shortcut, context: 'tools' });
}

export const tinymce4Adapter = (editor: Editor4): Adapter => ({
	addButton: (name, spec) => addButton(editor, name, spec),
	addMenu: (name, spec) => addMenu(editor, name, spec),
	openDialog: (spec) => openPageDialog(spec, editor),
	disableFormats: (isDisabled) => disableFormatControls(editor, isDisabled),
	emit: <T extends object>(name: string, data: T) => editor.fire(name, data) as T,
});
