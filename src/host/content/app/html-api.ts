import type { Editor, TinyMCE } from 'tinymce';

/** `tinymce.html`, also where a bundler has left no global. */
export const htmlApiOf = (editor: Editor): TinyMCE['html'] =>
	(editor.editorManager as TinyMCE).html;

/** A `div` with some HTML, in a document that has no window, where nothing loads or runs. */
export const inertElement = (html: string): HTMLElement =>
	Object.assign(document.implementation.createHTMLDocument('').createElement('div'), {
		innerHTML: html,
	});
