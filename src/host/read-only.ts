import type { Editor } from 'tinymce';
import { asEditor4 } from './tinymce4/types';

/** Whether an app has switched the editor off. TinyMCE knows the option from 7.6 on. */
export const isDisabled = (editor: Editor): boolean =>
	!asEditor4(editor) &&
	editor.options.isRegistered('disabled') &&
	editor.options.get('disabled') === true;

/** Whether nothing may change at the selection: the editor is read-only or off, or the place is locked. */
export const isReadOnly = (editor: Editor): boolean =>
	Boolean(editor.readonly) || isDisabled(editor) || editor.selection?.isEditable?.() === false;

export function setReadOnly(editor: Editor, isOn: boolean): void {
	const mode = isOn ? 'readonly' : 'design';
	if (asEditor4(editor)) {
		(editor as Editor & { setMode: (name: string) => void }).setMode(mode);
	} else {
		editor.mode.set(mode);
	}
}
