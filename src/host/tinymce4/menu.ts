import type { MenuItem, MenuSpec } from '../types';
import { addIcon } from './icon';
import type { Editor4 } from './types';

interface MenuButton {
	menu?: { visible: () => boolean };
	hideMenu: () => void;
	state: { set: (name: string, value: unknown) => void };
	showMenu: (toggle?: boolean) => void;
}

const settingsOf = ({ label, run, isOn, isDisabled, look = {} }: MenuItem) => ({
	text: label,
	onclick: run,
	disabled: isDisabled,
	selectable: isOn !== undefined,
	active: isOn,
	textStyle: Object.entries({ ...look })
		.map((pair) => pair.join(':'))
		.join(';'),
});

/** The key would go on to the Classic block's dialog, and close that with all that was typed in it. */
function closeOnEscape(editor: Editor4, button: MenuButton): void {
	const close = (event: KeyboardEvent) => {
		if (event.key === 'Escape' && button.menu?.visible()) {
			event.preventDefault();
			event.stopPropagation();
			button.hideMenu();
			editor.focus();
		}
	};
	window.addEventListener('keydown', close, true);
	editor.on('remove', () => window.removeEventListener('keydown', close, true));
}

export function addMenu(editor: Editor4, name: string, { label, icon, items }: MenuSpec): void {
	addIcon(name, icon);
	editor.addButton(name, {
		type: 'menubutton',
		icon: name,
		tooltip: label,
		menu: [],
		onPostRender(this: MenuButton) {
			// It builds its menu only once, and ours depends on the caret.
			const showMenu = this.showMenu.bind(this);
			this.showMenu = (toggle) => {
				if (!this.menu?.visible()) {
					this.state.set('menu', items().map(settingsOf));
				}
				showMenu(toggle);
			};
			closeOnEscape(editor, this);
		},
	});
}
