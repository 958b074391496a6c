/**
 * The block editor. What it holds is the user's, or that of plugins at their command, but for what
 * has been through our hands: the edits of a Classic block, what we convert it to, and the text that
 * we give the code editor.
 */

import type { BlockEditor } from '../../../host/wordpress/block-editor';
import type { Block } from '../../../host/wordpress/block-library';
import {
	blocksOfTypes,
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
	let hasOpened = false;
	let shown: Block[] | undefined;
	editor.watch(() => {
		const { content, blocks } = editor.post();
		if (!hasOpened && typeof content === 'string') {
			hasOpened = true;
			// Undo can bring back a script that a save has since taken out of the stored post.
			declarations.accept(content);
		}
		if (blocks && blocks !== shown && editor.showsCode()) {
			shown = blocks;
			acceptPost(editor);
			declarations.doubt(editor.text());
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
			if (block.name === CUSTOM_HTML || isEditedAsHtml(block)) {
				declarations.declare(after, before);
			} else {
				declarations.accept(before);
				declarations.doubt(after);
			}
		}
	});
}

/** Accepts what the block editor holds now. */
export function acceptPost(editor: BlockEditor): void {
	const { blocks, content } = editor.post();
	declarations.accept(blocks ? serialize(blocks) : String(content));
}
