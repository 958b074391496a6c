import type { Editor, TinyMCE } from 'tinymce';

/** `tinymce.html`, also where a bundler has left no global. */
export const htmlApiOf = (editor: Editor): TinyMCE['html'] =>
	(editor.editorManager as TinyMCE).html;
