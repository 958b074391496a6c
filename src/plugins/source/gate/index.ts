/** Starts the browser's half of the gate, which also tells the server that the gate applies. */

import type { Editor } from 'tinymce';
import { findBlockEditor } from '../../../host/wordpress/block-editor';
import { isClassicBlock } from '../../../host/wordpress/classic-blocks';
import { isEnabled } from '../../../host/wordpress/globals';
import { declareInBlocks } from './blocks';
import { declareInPostForm, POST_EDITOR } from './post-form';
import { showReportsOfHeartbeat } from './report';
import { declareInRequests } from './requests';

let followsBlocks = false;

function declareInBlockEditor(): void {
	const editor = findBlockEditor();
	if (editor && !followsBlocks) {
		followsBlocks = true;
		declareInBlocks(editor);
		declareInRequests(editor);
	}
}

export function startGateOnPage(): void {
	showReportsOfHeartbeat();
	// In stock Visual nothing would be declared.
	if (isEnabled('verbatim_source', POST_EDITOR)) {
		declareInPostForm();
	}
	if (isEnabled('verbatim_source')) {
		declareInBlockEditor();
	}
}

/** TinyMCE loads the bundle by itself where a site has dequeued or delayed it. That editor's saves are gated too. */
export function startGateFor(editor: Editor): void {
	if (editor.id === POST_EDITOR) {
		declareInPostForm();
	} else if (isClassicBlock(editor)) {
		declareInBlockEditor();
	}
}
