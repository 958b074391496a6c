/** A Classic block is copied as bare HTML, which a paste would convert. So we know our own copy again. */

import { withLineFeeds } from '../../../core/line-ends';
import { fingerprint } from '../../../core/seal';
import { withStorage } from '../../../core/storage';
import { changeBlockLibrary, stockBlocks, type Block } from '../../../host/wordpress/block-library';
import { CLASSIC } from '../../../host/wordpress/classic-blocks';

/** For the site's other tabs. */
const STORAGE_KEY = 'verbatim-editor-copied-block';
/** The block's menu copies on a click. */
const COPYING_EVENT = /^(?:copy|cut|click)$/;
/** What browsers put around HTML in the clipboard. */
const WRAPPING = /^(?:\s|<(?:html|body|meta)[^>]*>|<!--StartFragment-->)+|<!--EndFragment-->[^]*/g;

let copied: { mark: string; blocks: Block[] } | undefined;

const markOf = (html: string) => fingerprint(withLineFeeds(html).replace(WRAPPING, '').trim());

/** Call it with each text that blocks are serialized to. */
export function noteCopy(blocks: Block[], text: string): void {
	if (COPYING_EVENT.test(window.event?.type ?? '') && blocks.some(({ name }) => name === CLASSIC)) {
		const mark = markOf(text);
		copied = { mark, blocks };
		withStorage('localStorage', (storage) => storage.setItem(STORAGE_KEY, mark));
	}
}

export function pasteClassicBlocks(parse: (text: string) => Block[]): void {
	changeBlockLibrary({
		pasteHandler(pasted) {
			const text = pasted.HTML || pasted.plainText || '';
			const mark = pasted.mode === 'INLINE' ? undefined : markOf(text);
			if (copied && mark === copied.mark) {
				return copied.blocks.map((block) => stockBlocks().cloneBlock(block));
			}
			const isOurs =
				mark && mark === withStorage('localStorage', (one) => one.getItem(STORAGE_KEY));
			return isOurs || (mark && text.includes('<!-- wp:freeform'))
				? parse(text.replace(WRAPPING, ''))
				: stockBlocks().pasteHandler(pasted);
		},
	});
}
