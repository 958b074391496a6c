/**
 * The block editor. What it holds is the user's, or that of plugins at their command, but for what is
 * stored, what a collaborator sends, and what has been through our hands: the edits of a Classic
 * block, what we convert it to, and the text that we give the code editor.
 */

import type { BlockEditor, EditedPost } from '../../../host/wordpress/block-editor';
import { stockBlocks, type Block } from '../../../host/wordpress/block-library';
import {
	blocksOfTypes,
	blocksOnCanvas,
	CLASSIC,
	CUSTOM_HTML,
	isEditedAsHtml,
	serialize,
} from '../../../host/wordpress/classic-blocks';
import { declarations } from './declarations';

const CODE_EDITOR = 'textarea.editor-post-text-editor';

/** What is typed there is the user's, even where the same text is in doubt. */
function declareInCodeEditor(): void {
	let before = '';
	const fieldOf = ({ target }: Event) =>
		target instanceof HTMLTextAreaElement && target.matches(CODE_EDITOR) ? target : undefined;
	document.addEventListener('beforeinput', (event) => void (before = fieldOf(event)?.value ?? ''));
	document.addEventListener('input', (event) => {
		const field = fieldOf(event);
		if (field && event instanceof InputEvent && event.inputType.startsWith('insert')) {
			declarations.declare(field.value, before);
		}
	});
}

function followPost(editor: BlockEditor): void {
	let stored: unknown;
	let shown: Block[] | undefined;
	editor.watch(() => {
		const [{ blocks }, text] = [editor.post(), editor.stored()];
		if (typeof text === 'string' && text !== stored) {
			stored = text;
			declarations.notePost(text);
		}
		if (blocks && blocks !== shown && editor.showsCode()) {
			shown = blocks;
			acceptPost(editor);
			declarations.doubt(editor.text());
		}
	});
}

/**
 * A collaborator's edits have not passed kses. They reach the post first and the canvas later,
 * whereas the user's own start on the canvas.
 */
function doubtCollaborators(editor: BlockEditor): void {
	let last: EditedPost = {};
	editor.watch(() => {
		if (!window._wpCollaborationEnabled) {
			return;
		}
		const [before, { blocks, content }] = [last, (last = editor.post())];
		const hasNewBlocks = blocks && blocks !== before.blocks && blocks !== blocksOnCanvas();
		const hasNewText = typeof content === 'string' && content !== before.content;
		if (hasNewBlocks || hasNewText) {
			declarations.accept(serialize(blocksOnCanvas()));
		}
		if (hasNewBlocks) {
			declarations.doubt(serialize(blocks));
		}
		if (hasNewText) {
			// The canvas may spell the same code in another way.
			declarations.doubt(content);
			declarations.doubt(serialize(stockBlocks().parse(content)));
		}
	});
}

export function declareInBlocks(editor: BlockEditor): void {
	declareInCodeEditor();
	followPost(editor);
	const seen = new Map<string, Block>();
	editor.watch(() => {
		for (const block of blocksOfTypes([CLASSIC, CUSTOM_HTML])) {
			const old = seen.get(block.clientId) ?? block;
			seen.set(block.clientId, block);
			if (old === block) {
				continue;
			}
			const [before, after] = [serialize([old]), serialize([block])];
			if (block.name !== CUSTOM_HTML && !isEditedAsHtml(block)) {
				declarations.accept(before);
				declarations.doubt(after);
			} else if (window._wpCollaborationEnabled) {
				declarations.accept(after, () => [before]);
			} else {
				declarations.declare(after, before);
			}
		}
	});
	// Last, so that a Classic block's edit is in doubt before the canvas is accepted.
	doubtCollaborators(editor);
}

/** Accepts what the block editor holds now. */
export function acceptPost(editor: BlockEditor): void {
	const { blocks, content } = editor.post();
	declarations.accept(blocks ? serialize(blocks) : String(content));
}
