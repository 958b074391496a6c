import type { Feature } from '../../host';
import { isClassicBlock } from '../../host/wordpress/classic-blocks';
import { guardBlockEditor, reportText } from './block-editor';
import { Lock, onShownMarker } from './lock';
import { guardTextTabs } from './text-tab';
import { lockLabel } from './wording';

const PADLOCK =
	'M12 3a5 5 0 0 0-5 5v2H5v11h14V10h-2V8a5 5 0 0 0-5-5zm3 7H9V8a3 3 0 0 1 6 0zm-8 2h10v7H7zm4 2v3h2v-3z';

export const guard: Feature = {
	setUpEditor(host) {
		const { editor, config, addButton } = host;
		if (isClassicBlock(editor)) {
			onShownMarker(editor, (typed) => editor.inline && typed === ']' && reportText(host));
			return;
		}
		const lock = new Lock(editor);
		editor.addCommand('VerbatimLock', () => lock.toggle());
		if (config.guard_button !== false) {
			addButton('verbatim_guard', { label: lockLabel(), icon: PADLOCK, command: 'VerbatimLock' });
		}
	},
	setUpPage() {
		guardTextTabs();
		document.addEventListener('DOMContentLoaded', guardBlockEditor);
	},
};
