import { ink, SHOW_TEXT } from '../../core/sanitizer/dom';

/** Returns a function that selects the same words again after their elements were replaced. */
export function holdSelection(body: Element, range: Range): () => Range {
	const before = range.cloneRange();
	before.collapse(true);
	before.setStart(body, 0);
	const start = ink(before.toString()).length;
	const end = start + ink(range.toString()).length;

	/** The position after `count` characters that are not white space. */
	const find = (count: number): [Node, number] => {
		const walker = body.ownerDocument.createTreeWalker(body, SHOW_TEXT);
		let left = count;
		while (walker.nextNode()) {
			const characters = [...(walker.currentNode.nodeValue ?? '').matchAll(/\S/g)];
			const found = characters[left - 1];
			if (found) {
				return [walker.currentNode, found.index + 1];
			}
			left -= characters.length;
		}
		return [body.firstChild ?? body, 0];
	};
	return () => {
		const restored = body.ownerDocument.createRange();
		const [node, offset] = find(end > start ? start + 1 : start);
		restored.setStart(node, end > start ? Math.max(offset - 1, 0) : offset);
		restored.setEnd(...find(end));
		return restored;
	};
}
