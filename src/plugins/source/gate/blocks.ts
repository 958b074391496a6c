/**
 * The block editor. What it holds is the user's, or that of plugins at their command, but for what
 * has been through our hands: the edits of a Classic block, and the source that we give the code editor.
 */

import type { BlockEditor } from '../../../host/wordpress/block-editor';
import {
	blocksOfTypes,
	CLASSIC,
	isEditedAsHtml,
	serialize,
	type Block,
} from '../../../host/wordpress/classic-blocks';
import { declarations } from './declarations';

const CUSTOM_HTML = 'core/html';

export function declareInBlocks(editor: BlockEditor): void {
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
