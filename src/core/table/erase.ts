/** Deletes a range that leads into or out of a table. A browser would join or drop cells. */

import { isElement, isText } from '../sanitizer/dom';

export const TABLE_PARTS = 'caption,colgroup,col,thead,tbody,tfoot,tr,td,th';

/** Deletes only what is selected, and gives the elements that lost content and are still there. */
export function erase(range: Range): Element[] {
	const { startContainer, startOffset, endContainer, endOffset } = range;
	const root = range.commonAncestorContainer;
	const selected = (parent: Node) =>
		[...parent.childNodes].filter((one) => range.intersectsNode(one));
	const changes: Array<() => void> = [];
	const touched: Element[] = [];

	function visit(node: ChildNode): void {
		const holdsEnd = node.contains(startContainer) || node.contains(endContainer);
		if (isText(node) && holdsEnd) {
			const from = node === startContainer ? startOffset : 0;
			const to = node === endContainer ? endOffset : node.length;
			changes.push(() => node.deleteData(from, to - from));
		} else if (isElement(node) && (holdsEnd || node.matches(TABLE_PARTS))) {
			touched.push(node);
			selected(node).forEach(visit);
		} else {
			changes.push(() => node.remove());
		}
	}

	selected(root).forEach(visit);
	// Only now, as the range follows each change.
	changes.forEach((change) => change());
	return touched;
}
