/** A code block as one string with offsets, whatever markup it holds. A `<br>` is a line feed. */

import type { Edit } from '../../core/edits';

type Point = [node: Node, offset: number];

const isText = (node: Node): node is Text => node.nodeType === node.TEXT_NODE;

/** Stands for an image or a chip, which take one place and are never split. */
const OBJECT = '\uFFFC';

function leaves(root: Node, found: Node[] = []): Node[] {
	for (const node of root.childNodes) {
		if (isText(node) || (node as Element).matches?.('br,img,[contenteditable=false]')) {
			found.push(node);
		} else {
			leaves(node, found);
		}
	}
	return found;
}

function textOfLeaf(leaf: Node): string {
	if (leaf.nodeName === 'BR') {
		return (leaf as Element).hasAttribute('data-mce-bogus') ? '' : '\n';
	}
	return isText(leaf) ? leaf.data : OBJECT;
}

export const textOf = (block: Node): string => leaves(block).map(textOfLeaf).join('');

export function offsetOf(block: Element, ...point: Point): number {
	const before = block.ownerDocument.createRange();
	before.setStart(block, 0);
	before.setEnd(...point);
	return textOf(before.cloneContents()).length;
}

/** The `code` that holds a block's text, or the block itself. */
export const contentOf = (block: Element): Element =>
	block.querySelector(':scope>code:only-of-type') ?? block;

/** Returns a function that finds the places of ascending offsets, in one pass over the block. */
function pointFinder(block: Element): (offset: number) => Point {
	const all = leaves(block);
	let index = 0;
	let leafStart = 0;
	return (offset) => {
		for (let leaf; (leaf = all[index]); index++) {
			const { length } = textOfLeaf(leaf);
			if (isText(leaf) && offset <= leafStart + length) {
				return [leaf, offset - leafStart];
			}
			if (offset === leafStart || (index === all.length - 1 && !isText(leaf))) {
				const parent = leaf.parentNode as Node;
				return [parent, [...parent.childNodes].indexOf(leaf as ChildNode) + offset - leafStart];
			}
			leafStart += length;
		}
		return [contentOf(block), 0];
	};
}

/** The ranges between pairs of offsets, which must be in order. They follow later edits. */
export function rangesOf(block: Element, spans: Array<[number, number]>): Range[] {
	const pointAt = pointFinder(block);
	return spans.map(([start, end]) => {
		const range = block.ownerDocument.createRange();
		range.setStart(...pointAt(start));
		range.setEnd(...pointAt(end));
		return range;
	});
}

export const rangeOf = (block: Element, start: number, end = start): Range =>
	rangesOf(block, [[start, end]])[0] as Range;

/** Applies edits to a block's text, and leaves all other nodes as they are. */
export function editText(block: Element, edits: Edit[]): void {
	const ranges = rangesOf(
		block,
		edits.map(({ start, end }) => [start, end]),
	);
	ranges.forEach((range, index) => {
		range.deleteContents();
		range.insertNode(block.ownerDocument.createTextNode(edits[index]?.text ?? ''));
	});
	block.normalize();
	// Parsers drop a line feed right after <pre>, and undo parses the block again.
	const first = block.firstChild;
	if (first && isText(first) && first.data.startsWith('\n')) {
		first.deleteData(0, 1);
		first.before(block.ownerDocument.createElement('br'));
	}
}

/** An empty last line shows, and takes the caret, only with a `<br>` that is never stored. */
export function padLastLine(block: Element): void {
	if (!block.querySelector('br[data-mce-bogus]')) {
		const padding = block.ownerDocument.createElement('br');
		padding.setAttribute('data-mce-bogus', '1');
		contentOf(block).append(padding);
	}
}
