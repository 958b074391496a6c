import type { Editor } from 'tinymce';
import { closest, closestCode } from '../../core/regions';

export const isInCode = (editor: Editor): boolean =>
	editor.getBody().contains(closestCode(editor.selection.getRng().commonAncestorContainer));

/** Replaces a selection inside code with exactly `text`. */
export function insertIntoCode(editor: Editor, text: string): void {
	const { dom, selection, undoManager } = editor;
	const range = selection.getRng();
	const block = closest(range.commonAncestorContainer, 'pre');
	const exact = text.replace(/\r\n?/g, '\n');
	const content = editor.getDoc().createDocumentFragment();
	// Outside a block, a line feed would be shown as a space.
	(block ? [exact] : exact.split('\n')).forEach((line, index) =>
		content.append(...(index ? [dom.create('br'), line] : [line])),
	);
	const last = content.lastChild as Text;

	// Closes the step of what was typed before.
	undoManager.add();
	undoManager.transact(() => {
		range.deleteContents();
		range.insertNode(content);
		if (block && exact.endsWith('\n')) {
			range.setStartAfter(last);
			range.setEnd(block, block.childNodes.length);
			// A browser shows no line after a final line feed, so the caret could not go there.
			if (!range.toString() && !range.cloneContents().querySelector('br')) {
				last.after(dom.create('br', { 'data-mce-bogus': '1' }));
			}
		}
		selection.setCursorLocation(last, last.length);
	});
	editor.nodeChanged();
}
