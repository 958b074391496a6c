import { findBlockEditor } from '../../host/wordpress/block-editor';
import { isMarked, withoutMarker } from './marker';
import { unlockLabel, whyLocked } from './wording';

const NOTICE = 'verbatim-guard';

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
