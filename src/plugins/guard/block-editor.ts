import type { Host } from '../../host';
import { findBlockEditor } from '../../host/wordpress/block-editor';
import { isMarked, withoutMarker } from './marker';
import { focusAfterMarker } from './text-tab';
import { unlockLabel, whyLocked } from './wording';

const NOTICE = 'verbatim-guard';

/** React draws the code editor later, and focuses its title. An observer runs after that, and before the next key. */
function focusCodeEditor(): void {
	new MutationObserver((_, observer) => {
		const textarea = document.querySelector<HTMLTextAreaElement>('.editor-post-text-editor');
		if (textarea) {
			observer.disconnect();
			focusAfterMarker(textarea);
		}
	}).observe(document, { childList: true, subtree: true });
}

/**
 * Has a Classic block that is edited in place give its text to the post now. By itself it waits for a
 * pause in typing, when the caret is some words past the marker.
 */
export function reportText({ editor, emit }: Host): void {
	// The lock removes the editor, but WordPress's typing shortcuts still read its selection from a timer.
	const destroy = editor.destroy.bind(editor);
	editor.destroy = () => setTimeout(destroy);
	emit('blur', {});
}

/** Keeps the block editor in code mode for as long as the post starts with the marker. */
export function guardBlockEditor(): void {
	let wasLocked = false;
	const editor = findBlockEditor();
	editor?.watch(() => {
		const opening = editor.settings().verbatimGuard ? editor.opening() : undefined;
		if (opening === undefined) {
			return;
		}
		const isLocked = isMarked(opening);
		const hasChanged = isLocked !== wasLocked;
		// Each call below brings us here again before it returns.
		wasLocked = isLocked;
		if (isLocked && !editor.showsCode()) {
			focusCodeEditor();
		}
		if (isLocked ? editor.settings().richEditingEnabled : hasChanged) {
			editor.allowVisual(!isLocked);
		}
		if (hasChanged && isLocked) {
			const onClick = () => editor.changeContent(withoutMarker);
			editor.showNotice(NOTICE, whyLocked(), { label: unlockLabel(), onClick });
		} else if (hasChanged) {
			editor.removeNotice(NOTICE);
		}
	});
}
