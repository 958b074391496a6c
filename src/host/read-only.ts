import type { Editor } from 'tinymce';
import { asEditor4 } from './tinymce4/types';

export function setReadOnly(editor: Editor, isReadOnly: boolean): void {
	const mode = isReadOnly ? 'readonly' : 'design';
	if (asEditor4(editor)) {
		(editor as Editor & { setMode: (name: string) => void }).setMode(mode);
	} else {
		editor.mode.set(mode);
	}
}
