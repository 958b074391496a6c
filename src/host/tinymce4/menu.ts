import { closest } from '../../core/regions';
import type { MenuItem, MenuSpec } from '../types';
import { addIcon } from './icon';
import type { Editor4 } from './types';

interface MenuButton {
	menu?: { visible: () => boolean };
	state: { set: (name: string, value: unknown) => void };
	showMenu: (toggle?: boolean) => void;
}

interface Theme4 {
	ui: { FloatPanel: { hideAll: () => void } };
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

/** With any menu open, the key would go on to the Classic block's dialog, and close that with all that was typed in it. */
function closeMenusOnEscape(event: KeyboardEvent): void {
	const isInDialog =
		event.key === 'Escape' && closest(event.target as Node, '.components-modal__frame');
	if (
		isInDialog &&
		[...document.querySelectorAll<HTMLElement>('.mce-menu')].some((menu) => menu.offsetWidth)
	) {
		event.preventDefault();
		event.stopPropagation();
		(window.tinymce as unknown as Theme4).ui.FloatPanel.hideAll();
		window.tinymce?.activeEditor?.focus();
	}
}

export function addMenu(editor: Editor4, name: string, { label, icon, items }: MenuSpec): void {
	addIcon(name, icon);
	window.addEventListener('keydown', closeMenusOnEscape, true);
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
		},
	});
}
