import type { Feature } from '../../host';
import { addContentStep } from '../../host/patches/content';
import { keepSpacesInCode } from '../../host/serializer';
import { warnInBlockEditor } from './block-editor-warning';
import { setUpChips } from './chips';
import { keepSource } from './content-step';
import { refuseLargeSources, repeatMergeFailure } from './faults';
import { guardFormats } from './formats';
import { keepCodeApart } from './joins';
import { warnOfKses } from './kses-warning';
import { STYLE } from './style';
import { guardTyping } from './typing';
import { keepBlocksWhole } from './whole-blocks';

export const source: Feature = {
	setUpEditor(host) {
		const { editor } = host;
		addContentStep(editor, 'source', keepSource(host));
		setUpChips(host);
		guardTyping(editor);
		guardFormats(host);
		keepCodeApart(editor);
		keepBlocksWhole(editor);
		host.addContentStyle(STYLE);
		editor.on('PreInit', () => keepSpacesInCode(editor));
		editor.on('init', () => repeatMergeFailure(host));
	},
	setUpPage() {
		document.addEventListener('DOMContentLoaded', refuseLargeSources);
		document.addEventListener('DOMContentLoaded', warnOfKses);
		document.addEventListener('DOMContentLoaded', warnInBlockEditor);
	},
};
