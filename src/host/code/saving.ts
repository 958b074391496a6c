import type { AstNode, Editor } from 'tinymce';
import { NEW_BLOCK } from './convert';
import { BARE_URL, inertHtml, spellingsIn } from '../../core/code/inert';
import { addContentStep } from '../content';
import type { Host } from '../types';

const served = new WeakSet<Editor>();

function makeInert(parent: AstNode, isWanted: (name: string) => boolean): void {
	for (let node = parent.firstChild; node; node = node.next) {
		const html = node.type === 3 && !node.raw && inertHtml(node.value ?? '', isWanted);
		if (html) {
			Object.assign(node, { value: html, raw: true });
		}
		makeInert(node, isWanted);
	}
}

/**
 * Stores shortcodes and bare URLs in code blocks so that WordPress leaves them alone.
 *
 * In a new block that is all that could be a shortcode. A stored block does not say who made it,
 * so there a name keeps the spelling it was loaded in, and a new one is escaped if the site has it.
 */
export function storeCodeInert({ editor, config }: Host): void {
	if (served.has(editor)) {
		return;
	}
	served.add(editor);
	const known = [BARE_URL, config.code_shortcodes].flat();
	let loaded = new Map<string, boolean>();

	addContentStep(editor, 'code', { load: (text) => void (loaded = spellingsIn(text)) });
	editor.on('PreInit', () => {
		editor.serializer.addNodeFilter('pre', (blocks) => {
			for (const block of blocks) {
				if (block.attr(NEW_BLOCK) !== undefined) {
					block.attr(NEW_BLOCK, null);
					makeInert(block, (name) => /\p{L}/u.test(name) || name === BARE_URL);
				} else if (block.firstChild?.name === 'code') {
					makeInert(block, (name) => loaded.get(name) ?? known.includes(name));
				}
			}
		});
	});
}
