import type { Editor } from 'tinymce';

/** Asks `take` about each key before TinyMCE and every plugin. A key that it took goes no further. */
export function claimKeys(editor: Editor, take: (event: KeyboardEvent) => boolean): void {
	const onKeyDown = (event: KeyboardEvent) => {
		if (take(event)) {
			event.preventDefault();
			event.stopImmediatePropagation();
		}
	};
	editor.on('init', () => editor.on('keydown', onKeyDown, true));
}
