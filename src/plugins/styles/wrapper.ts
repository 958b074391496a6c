/** A wrapper style makes one box around all that is selected. TinyMCE's formatter would make one in each list item. */

import type { Editor } from 'tinymce';
import type { Style } from '../../core/house/declaration';
import { isBlock, unwrap, wrap } from '../../core/sanitizer/dom';
import { keepingSelection } from '../../host/caret';
import { isBox } from './boxes';

/** The siblings that hold the selection, in the nearest element that can have a box among its blocks. */
function selectedSiblings(editor: Editor): ChildNode[] {
	const range = editor.selection.getRng();
	const { endContainer, endOffset } = range;
	// A triple click ends at the start of the next block.
	const reaches = (node: Node) =>
		range.intersectsNode(node) &&
		(range.collapsed || endOffset > 0 || !isStartOf(node, endContainer));
	const holdsBlocks = (one: Element) =>
		one.matches('blockquote,td,th') || (isBox(editor, one) && !one.matches('figure,details'));
	for (
		let parent: Node | null = range.commonAncestorContainer;
		parent;
		parent = parent.parentNode
	) {
		const nodes = [...parent.childNodes].filter(reaches);
		const areBlocks =
			nodes.length > 0 &&
			nodes.every((node) => isBlock(node) || !node.textContent?.trim()) &&
			nodes.some(isBlock);
		if (parent === editor.getBody() || (areBlocks && holdsBlocks(parent as Element))) {
			return nodes;
		}
	}
	return [];
}

const isStartOf = (node: Node | null, inner: Node): boolean =>
	node === inner || (node !== null && isStartOf(node.firstChild, inner));

export function wrapSelection(editor: Editor, { selector, classes }: Style): void {
	const nodes = selectedSiblings(editor);
	const box = editor.dom.create(selector, { class: classes.join(' ') });
	keepingSelection(editor, () => {
		wrap(nodes, box);
		// Boxes of this style that were selected too become part of the new one.
		[...box.children]
			.filter((one) => one.localName === selector && one.className === box.className)
			.forEach(unwrap);
	});
}
