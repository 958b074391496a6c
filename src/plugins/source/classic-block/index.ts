import { findBlockEditor } from '../../../host/wordpress/block-editor';
import { addUnstoredAttribute } from '../../../host/wordpress/block-hooks';
import { canChangeBlockLibrary } from '../../../host/wordpress/block-library';
import { CLASSIC, CUSTOM_HTML } from '../../../host/wordpress/classic-blocks';
import { convertSafely } from '../convert';
import { declareInBlocks } from '../gate/blocks';
import { declareInRequests } from '../gate/requests';
import { pasteClassicBlocks } from './clipboard';
import { drawClassicBlocks } from './content-step';
import { STORED } from './held';
import { holdSources, parse, WHOLE_POST } from './library';

/** Call it before the block editor starts. */
export function keepSourceInBlockEditor(): void {
	if (canChangeBlockLibrary()) {
		addUnstoredAttribute(CLASSIC, STORED);
		addUnstoredAttribute(CUSTOM_HTML, WHOLE_POST);
		holdSources();
		pasteClassicBlocks(parse);
		drawClassicBlocks();
		convertSafely();
	}
	document.addEventListener('DOMContentLoaded', () => {
		const editor = findBlockEditor();
		if (editor) {
			declareInBlocks(editor);
			declareInRequests(editor);
		}
	});
}
