/** A Classic block is copied as bare HTML, which a paste would convert. So we know our own copy again. */

import { LastCopy, unwrapped } from '../../../host/last-copy';
import { stockBlocks, type Block, type BlockLibrary } from '../../../host/wordpress/block-library';
import { CLASSIC } from '../../../host/wordpress/classic-blocks';

/** The block's menu copies on a click. */
const COPYING_EVENT = /^(?:copy|cut|click)$/;

const lastCopy = new LastCopy('verbatim-editor-copied-block');

/** In this tab, the blocks themselves, whose source has no paragraph tags added. */
let copied: { text: string; blocks: Block[] } | undefined;

/** Call it with each text that blocks are serialized to. */
export function noteCopy(blocks: Block[], text: string): void {
	if (COPYING_EVENT.test(window.event?.type ?? '') && blocks.some(({ name }) => name === CLASSIC)) {
		copied = { text: unwrapped(text), blocks };
		lastCopy.set(text);
	}
}

export function pasteClassicBlocks(parse: (text: string) => Block[]): BlockLibrary['pasteHandler'] {
	return (pasted) => {
		const text = pasted.mode === 'INLINE' ? '' : unwrapped(pasted.HTML || pasted.plainText || '');
		if (text && text === copied?.text) {
			return copied.blocks.map((block) => stockBlocks().cloneBlock(block));
		}
		return (text && lastCopy.is(text)) || text.includes('<!-- wp:freeform')
			? parse(text)
			: stockBlocks().pasteHandler(pasted);
	};
}
