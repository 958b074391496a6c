import type { Editor, Ui } from 'tinymce';
import { iconSvg } from '../icon';
import type { MenuItem, MenuSpec } from '../types';

function specOf({ label, run, isOn, isDisabled, look }: MenuItem): Ui.Menu.NestedMenuItemContents {
	const shared = { text: label, onAction: run, enabled: !isDisabled };
	const meta = look ? { style: { tag: 'span', styles: look } } : {};
	return isOn === undefined
		? { type: 'menuitem', ...shared }
		: { type: 'togglemenuitem', ...shared, active: isOn, meta };
}

export function addMenu(editor: Editor, name: string, { label, icon, items }: MenuSpec): void {
	const { registry } = editor.ui;
	const getSubmenuItems = () => items().map(specOf);
	registry.addIcon(name, iconSvg(icon, 24));
	registry.addMenuButton(name, {
		icon: name,
		tooltip: label,
		fetch: (show) => show(getSubmenuItems()),
	});
	registry.addNestedMenuItem(name, { icon: name, text: label, getSubmenuItems });
}
