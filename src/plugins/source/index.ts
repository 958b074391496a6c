import { __, type Feature } from '../../host';
import { addContentStep } from '../../host/content';
import { describeKeys } from '../../host/key-help';
import { keepSpacesInCode } from '../../host/serializer';
import { isBlockLibraryChanged } from '../../host/wordpress/block-library';
import { isClassicBlock } from '../../host/wordpress/classic-blocks';
import { isEnabled } from '../../host/wordpress/globals';
import { setUpChips } from './chips';
import { inClassicBlock } from './classic-block/content-step';
import { keepSourceInBlockEditor } from './classic-block';
import { keepSource } from './content-step';
import { refuseLargeSources, repeatMergeFailure } from './faults';
import { guardFormats } from './formats';
import { startGateFor, startGateOnPage } from './gate';
import { withDeclarations } from './gate/content-step';
import { keepCodeApart } from './joins';
import { warnOfKses } from './kses-warning';
import { STYLE } from './style';
import { guardTyping } from './typing';
import { keepBlocksWhole } from './whole-blocks';

export const source: Feature = {
	setUpEditor(host) {
		const { editor } = host;
		// Only WordPress has a gate to declare anything to.
		const hasGate = Boolean(window.verbatimEditorConfig ?? window.wp?.editor);
		if (hasGate) {
			startGateFor(editor);
		}
		const step = hasGate ? withDeclarations(host, keepSource(host)) : keepSource(host);
		const holdsSource = isClassicBlock(editor) && isBlockLibraryChanged();
		addContentStep(editor, 'source', holdsSource ? inClassicBlock(host, step) : step);
		setUpChips(host);
		describeKeys(editor, [
			['← →', __('Beside a chip of HTML: select it')],
			['Enter', __('On a chip: edit its source')],
		]);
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
		document.addEventListener('DOMContentLoaded', startGateOnPage);
		document.addEventListener('DOMContentLoaded', warnOfKses);
		if (isEnabled('verbatim_source')) {
			keepSourceInBlockEditor();
		}
	},
};
