import { addUnstoredAttribute } from '../../../host/wordpress/block-hooks';
import { CLASSIC, CUSTOM_HTML } from '../../../host/wordpress/classic-blocks';
import { rawHandler } from '../convert';
import { noteCopy, pasteClassicBlocks } from './clipboard';
import { drawClassicBlocks } from './content-step';
import { STORED } from './held';
import { followOpenPost, parse, serialize, serializePost, WHOLE_POST } from './library';

/** Call it before the block editor starts. */
export function keepSourceInBlockEditor(): void {
	const library = window.verbatimEditorBlocks;
	if (!library) {
		return;
	}
	addUnstoredAttribute(CLASSIC, STORED, true);
	addUnstoredAttribute(CUSTOM_HTML, WHOLE_POST);
	drawClassicBlocks();
	document.addEventListener('DOMContentLoaded', followOpenPost);
	// All at once and last, because a text that is parsed our way must be saved our way.
	library.changes = {
		parse,
		serialize(blocks, options) {
			const text = serialize(blocks, options);
			noteCopy([blocks].flat(), text);
			return text;
		},
		__unstableSerializeAndClean: serializePost,
		pasteHandler: pasteClassicBlocks(parse),
		rawHandler,
	};
}
