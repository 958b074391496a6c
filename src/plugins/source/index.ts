import type { Feature } from '../../host';
import { keepSpacesInCode } from '../../host/codec';
import { controlAutop } from '../../host/wordpress/autop';
import { warnInBlockEditor } from './block-editor-warning';
import { setUpChips } from './chips';
import { repeatMergeFailure } from './faults';
import { warnOfKses } from './kses-warning';
import { keepSourceOnSave } from './saving';
import { startSession } from './session';
import { STYLE } from './style';
import { guardTyping } from './typing';

export const source: Feature = {
	setUpEditor(host) {
		const { editor } = host;
		const autop = controlAutop(editor);
		keepSourceOnSave(host, startSession(host, autop), autop);
		setUpChips(host);
		guardTyping(editor);
		host.addContentStyle(STYLE);
		editor.on('PreInit', () => keepSpacesInCode(editor));
		editor.on('init', () => repeatMergeFailure(host));
	},
	setUpPage() {
		document.addEventListener('DOMContentLoaded', warnOfKses);
		document.addEventListener('DOMContentLoaded', warnInBlockEditor);
	},
};
