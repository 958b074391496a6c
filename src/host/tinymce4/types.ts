import type { Editor } from 'tinymce';

export interface Control {
	active: (state: boolean) => void;
	disabled: (state: boolean) => void;
}

/** The parts of TinyMCE 4.9 that later versions renamed or dropped. */
export type Editor4 = Editor & {
	settings: Record<string, unknown>;
	addButton: (name: string, settings: object) => void;
	addMenuItem: (name: string, settings: object) => void;
};

export const asEditor4 = (editor: Editor): Editor4 | undefined =>
	editor.editorManager.majorVersion === '4' ? (editor as Editor4) : undefined;
