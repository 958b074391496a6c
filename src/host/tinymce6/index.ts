import type { Editor, Ui } from 'tinymce';
import { iconSvg } from '../icon';
import { isReadOnly } from '../read-only';
import type { Adapter, ButtonSpec } from '../types';
import { openDialog } from './dialog';
import { addMenu } from './menu';

const STATE_EVENTS = 'NodeChange SwitchMode DisabledStateChange';

function addButton(editor: Editor, name: string, spec: ButtonSpec): void {
	const { label, command, shortcut, state } = spec;
	const onAction = () => editor.execCommand(command);
	const onSetup = (
		control: Pick<Ui.Toolbar.ToolbarToggleButtonInstanceApi, 'setActive' | 'setEnabled'>,
	) => {
		const update = () => {
			const { active = false, enabled = true } = (editor.initialized && state?.()) || {};
			control.setActive(active);
			control.setEnabled(enabled && !isReadOnly(editor));
		};
		update();
		editor.on(STATE_EVENTS, update);
		return () => editor.off(STATE_EVENTS, update);
	};
	const { registry } = editor.ui;
	registry.addIcon(name, iconSvg(spec.icon, 24));
	if (state) {
		registry.addToggleButton(name, { icon: name, tooltip: label, onAction, onSetup });
		registry.addToggleMenuItem(name, { icon: name, text: label, shortcut, onAction, onSetup });
	} else {
		registry.addButton(name, { icon: name, tooltip: label, onAction });
		registry.addMenuItem(name, { icon: name, text: label, shortcut, onAction });
	}
}

export const tinymce6Adapter = (editor: Editor): Adapter => ({
	addButton: (name, spec) => addButton(editor, name, spec),
	addMenu: (name, spec) => addMenu(editor, name, spec),
	openDialog: (spec) => openDialog(editor, spec),
	// Its buttons cannot be reached from outside. The commands behind them are refused all the same.
	disableFormats: () => undefined,
	emit: <T extends object>(name: string, data: T) => editor.dispatch(name, data) as T,
});
