import type { Editor } from 'tinymce';
import { withLineFeeds } from '../../core/line-ends';
import { closest, closestCode, regions } from '../../core/regions';
import { edit } from '../../host/edit';

/** A Markdown `span` is ordinary text in the editor, so its line has to be read. */
function isInBackticks(range: Range): boolean {
	const block = closest(range.commonAncestorContainer, 'p,li,td,th,dd,dt,h1,h2,h3,h4,h5,h6');
	const text = block?.textContent ?? '';
	if (!block || !text.includes('`')) {
		return false;
	}
	const before = range.cloneRange();
	before.setStart(block, 0);
	const end = before.toString().length;
	const start = end - range.toString().length;
	// Shown text is not markup.
	return regions(text.replace(/[<[]/g, '_')).some(
		(code) => code.kind === 'backticks' && code.contentStart <= start && end <= code.contentEnd,
	);
}

export function isInCode(editor: Editor): boolean {
	const range = editor.selection.getRng();
	return (
		editor.getBody().contains(closestCode(range.commonAncestorContainer)) || isInBackticks(range)
	);
}

/** Replaces a selection inside code with exactly `text`. */
export function insertIntoCode(editor: Editor, text: string): void {
	const { dom, selection } = editor;
	const range = selection.getRng();
	const block = closest(range.commonAncestorContainer, 'pre');
	const exact = withLineFeeds(text);
	const content = editor.getDoc().createDocumentFragment();
	// Outside a block, a line feed would be shown as a space.
	(block ? [exact] : exact.split('\n')).forEach((line, index) =>
		content.append(...(index ? [dom.create('br'), line] : [line])),
	);
	const last = content.lastChild as Text;

	edit(editor, () => {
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
}
