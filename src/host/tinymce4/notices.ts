import type { Editor } from 'tinymce';
import { placeNotices } from '../notice-place';

/**
 * TinyMCE 4.9 puts notices on the first lines of the text, and on WordPress's post screen those
 * scroll away. Later versions have their own place.
 */
export function moveNoticesOffText(editor: Editor): void {
	const text = editor.inline ? editor.getElement() : editor.getContentAreaContainer();
	if (text?.offsetWidth) {
		placeNotices([...document.querySelectorAll<HTMLElement>('.mce-notification')], text);
	}
}
