import type { Editor } from 'tinymce';

/** The one way to change the document: as a single step of undo, and never while it is read-only. */
export function edit(editor: Editor, change: () => void): void {
	const { undoManager } = editor;
	if (editor.readonly) {
		return;
	}
	// What came just before is a step of its own. TinyMCE sees to that only for text that keys typed.
	if (!undoManager.typing) {
		undoManager.add();
	}
	undoManager.transact(change);
	editor.nodeChanged();
}
