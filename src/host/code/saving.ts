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

const mayBeShortcode = (name: string): boolean => /\p{L}/u.test(name);

const isInBlock = ({ parent }: AstNode): boolean =>
	!!parent && (parent.name === 'pre' || isInBlock(parent));

const isInlineCode = (node: AstNode): boolean =>
	(node.name !== 'span' || /(^| )tt( |$)/.test(node.attr('class') ?? '')) && !isInBlock(node);

/**
 * Stores shortcodes in code, and bare URLs in code blocks, so that WordPress leaves them alone.
 *
 * In a new block that is all that could be a shortcode. A stored block does not say who made it,
 * so there a name keeps the spelling it was loaded in, and a new one is escaped if the site has it.
 *
 * Inline code is all written like a new block, since the merge gives each stored bracket its own
 * spelling back. Without the source plugin there is no merge, so a name keeps its loaded spelling.
 */
export function storeCodeInert({ editor, config }: Host): void {
	if (served.has(editor)) {
		return;
	}
	served.add(editor);
	const known = [BARE_URL, config.code_shortcodes].flat();
	let inBlocks: Map<string, boolean> | undefined;
	let inline: typeof inBlocks;

	addContentStep(editor, 'code', {
		load(text) {
			inBlocks = spellingsIn(text, 'pre');
			inline = editor.plugins.verbatim_source ? undefined : spellingsIn(text, 'code');
		},
	});
	editor.on('PreInit', () => {
		editor.serializer.addNodeFilter('pre,code,tt,span', (nodes) => {
			for (const node of nodes) {
				if (node.attr(NEW_BLOCK) !== undefined) {
					node.attr(NEW_BLOCK, null);
					makeInert(node, (name) => mayBeShortcode(name) || name === BARE_URL);
				} else if (node.name === 'pre') {
					if (node.firstChild?.name === 'code') {
						makeInert(node, (name) => inBlocks?.get(name) ?? known.includes(name));
					}
				} else if (isInlineCode(node)) {
					makeInert(node, (name) => inline?.get(name) ?? mayBeShortcode(name));
				}
			}
		});
	});
}
