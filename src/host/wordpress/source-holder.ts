/** Who has an editor's text now: Visual, the Text tab, or a Classic block whose editor was left. */

import type { Editor } from 'tinymce';
import { applyEdits, type Edit } from '../../core/edits';
import { findBlockEditor } from './block-editor';
import { blockWithId, clientIdOf, isClassicBlock } from './classic-blocks';

const DIALOG_SAVE = '.block-editor-freeform-modal__actions .is-primary';

type Insert = (source: string) => Edit;

interface SourceHolder {
	/** The editor, or the one that has been opened in its place, if the author is working in it. */
	visual: () => Editor | undefined;
	/** Inserts into the source, where there is no such editor. Says whether it could. */
	change: (insert: Insert) => boolean;
	release: () => void;
}

export function sourceHolder(first: Editor): SourceHolder {
	const isBlock = isClassicBlock(first);
	/** A dialog's text is given up unless Save is pressed, of which the editor is not told. */
	let isKept = !isBlock || first.inline;
	const noteSave = ({ target }: Event) => {
		isKept ||= !first.removed && Boolean((target as Element).closest?.(DIALOG_SAVE));
	};
	document.addEventListener('click', noteSave, true);

	function changeBlock(insert: Insert): boolean {
		const block = isKept && blockWithId(clientIdOf(first));
		if (block) {
			const source = String(block.attributes.content ?? '');
			const content = applyEdits(source, [insert(source)]);
			findBlockEditor()?.updateBlock(block.clientId, { content });
		}
		return Boolean(block);
	}

	function changeField(insert: Insert): boolean {
		const field = document.getElementById(first.id);
		if (!(field instanceof HTMLTextAreaElement)) {
			return false;
		}
		const { start, end, text } = insert(field.value);
		const isAtCaret = field.selectionStart >= start && field.selectionEnd <= end;
		field.setRangeText(text, start, end, isAtCaret ? 'end' : 'preserve');
		field.dispatchEvent(new Event('input', { bubbles: true }));
		return true;
	}

	return {
		visual() {
			const editor = window.tinymce?.get(first.id);
			// Focusing a block's editor would take the block editor's selection from where the author is.
			const isLeft = editor?.inline && isBlock && window.tinymce?.focusedEditor !== editor;
			const isOpen = editor?.initialized && !editor.isHidden() && (isKept || editor === first);
			return isOpen && !isLeft ? editor : undefined;
		},
		change: isBlock ? changeBlock : changeField,
		release: () => document.removeEventListener('click', noteSave, true),
	};
}
