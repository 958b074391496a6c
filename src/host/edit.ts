import type { Editor } from 'tinymce';
import { isReadOnly } from './read-only';

/** The one way to change the document: as a single step of undo, and never while it is read-only. */
export function edit(editor: Editor, change: () => void): void {
	const { undoManager } = editor;
	if (isReadOnly(editor)) {
		return;
	}
	// `transact` closes a run of typing as a step of its own. Any other pending change would join ours.
	if (!undoManager.typing) {
		undoManager.add();
	}
	undoManager.transact(change);
	editor.nodeChanged();
}
