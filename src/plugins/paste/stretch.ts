/** Cuts a selection into runs of whole siblings, which can be cleaned without touching the rest. */

import { CODE_SELECTOR } from '../../core/regions';
import { isBlock, isElement, isText } from '../../core/sanitizer/dom';
import { spare } from './spare';

const sizeOf = (node: Node) => (isText(node) ? node.length : node.childNodes.length);

export const indexOf = (node: Node): number =>
	Array.prototype.indexOf.call(node.parentNode?.childNodes, node);

const isIndivisible = (node: Node) =>
	isElement(node) && (spare(node) === 'whole' || node.matches(`a,${CODE_SELECTOR}`));

/** Puts `marker` at a position, as high up as it goes by splitting phrases but no block. */
function plant(
	root: Node,
	[container, start]: [Node, number],
	marker: Comment,
	isEnd: boolean,
): void {
	let [node, offset] = [container, start];
	for (let above = container; above !== root; above = above.parentNode as Node) {
		if (isIndivisible(above)) {
			[node, offset] = [above, isEnd ? sizeOf(above) : 0];
		}
	}
	for (; node !== root; node = node.parentNode as Node) {
		const isInside = offset > 0 && offset < sizeOf(node);
		if (isInside && isBlock(node)) {
			break;
		}
		if (isInside && isText(node)) {
			node.splitText(offset);
		} else if (isInside && isElement(node)) {
			const rest = node.cloneNode() as Element;
			rest.append(...[...node.childNodes].slice(offset));
			node.after(rest);
		}
		offset = indexOf(node) + (offset ? 1 : 0);
	}
	node.insertBefore(marker, node.childNodes[offset] ?? null);
}

/** Calls `visit` with each run between two positions, and gives the nodes that follow the cuts. */
export function forEachRun(
	root: Element,
	[from, to]: [[Node, number], [Node, number]],
	visit: (run: ChildNode[], parent: Element) => void,
): Array<Node | null> {
	const [start, end] = [root.ownerDocument.createComment(''), root.ownerDocument.createComment('')];
	// The later one first, so that the earlier position stays true.
	plant(root, to, end, true);
	plant(root, from, start, false);

	const runs: Array<[ChildNode[], Element]> = [];
	let isSelected = false;
	let isDone = false;
	const collect = (parent: Element) => {
		const run: ChildNode[] = [];
		for (const child of parent.childNodes) {
			if (child === start || child === end) {
				isDone ||= child === end;
				isSelected = !isDone;
			} else if (isElement(child) && (child.contains(start) || child.contains(end))) {
				collect(child);
			} else if (isSelected) {
				run.push(child);
			}
		}
		runs.push([run, parent]);
	};
	collect(root);
	runs.forEach(([run, parent]) => run.length && visit(run, parent));

	return [end, start].map((marker) => {
		const { nextSibling } = marker;
		marker.remove();
		return nextSibling;
	});
}
