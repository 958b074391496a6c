import type { Editor } from 'tinymce';

/** Not chips, placeholders, emoji, or the pictures in a preview. */
export const POST_IMAGE =
	'img:not([data-mce-placeholder],[data-mce-object],.emoji,.wp-smiley,.wpview *,[data-mce-bogus=all] *)';

export const imagesOf = (editor: Editor): HTMLImageElement[] => [
	...editor.getBody().querySelectorAll<HTMLImageElement>(POST_IMAGE),
];

/** Calls back when an image may have come, gone, changed or loaded, by whatever means. */
export function watchImages(editor: Editor, onChange: () => void): void {
	editor.on('init', () => {
		const body = editor.getBody();
		const observer = new MutationObserver(onChange);
		const attributeFilter = ['alt', 'height', 'role', 'src', 'style', 'width'];
		observer.observe(body, { subtree: true, childList: true, attributeFilter });
		body.addEventListener('load', onChange, true);
		// An inline editor's element outlives it.
		editor.on('remove', () => {
			observer.disconnect();
			body.removeEventListener('load', onChange, true);
		});
		onChange();
	});
}
