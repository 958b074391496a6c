import { names } from '../../core/html/elements';
import type { Control, Editor4 } from './types';

/** A button's icon has the button's name. */
const ICONS = names(
	'bold italic underline strikethrough superscript subscript forecolor backcolor link ' +
		'alignleft aligncenter alignright alignjustify indent outdent',
);

interface Panel {
	find: (selector: string) => { each: (visit: (control: ToolbarControl) => void) => void };
}

type ToolbarControl = Control & { type: string; settings: { icon?: string } };

/** Greys out the buttons and menus that format text, or brings them back. */
export function disableFormatControls(editor: Editor4, isDisabled: boolean): void {
	(editor.theme as { panel?: Panel } | null)?.panel?.find('toolbar *').each((control) => {
		if (control.type === 'listbox' || ICONS.has(control.settings.icon ?? '')) {
			control.disabled(isDisabled);
		}
	});
}
