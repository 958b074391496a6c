import { escapeText } from '../html/entities';
import type { Group, Shown } from './changes';
import { BOUNDARY } from './output';
import type { Block } from './shield';

/** Carets, resize handles and the like, which the editor keeps among the blocks. */
const TRANSIENT = '[data-mce-bogus="all"],[data-mce-caret][data-mce-bogus]';

function shown(node: Node): Shown | undefined {
	const text = node.nodeValue ?? '';
	if (node.nodeType === node.ELEMENT_NODE) {
		return (node as Element).matches(TRANSIENT)
			? undefined
			: { node, html: (node as Element).outerHTML };
	}
	if (node.nodeType === node.COMMENT_NODE) {
		return { node, html: `<!--${text}-->` };
	}
	return text.trim() ? { node, html: escapeText(text) } : undefined;
}

export function snapshot(root: Element): Shown[] {
	const nodes: Shown[] = [];
	for (let node = root.firstChild; node; node = node.nextSibling) {
		const one = shown(node);
		if (one) {
			nodes.push(one);
		}
	}
	return nodes;
}

/** The HTML to load, with a numbered comment before each block but the first. */
export const withBoundaries = (blocks: Block[]): string =>
	blocks.map(({ html }, index) => (index ? `<!--${BOUNDARY}${index}-->${html}` : html)).join('');

/**
 * Learns from the loaded document which nodes each block became, and removes the comments. Where
 * the editor moved a comment or dropped a block, neighbours share a group.
 */
export function takeGroups(root: Element, blocks: Block[]): Group[] {
	const starts = new Map<Node, number>();
	const comments: Node[] = [];
	const walker = root.ownerDocument.createTreeWalker(root, 128 /* SHOW_COMMENT */);
	while (walker.nextNode()) {
		comments.push(walker.currentNode);
	}
	for (const comment of comments) {
		if (comment.nodeValue?.startsWith(BOUNDARY)) {
			if (comment.parentNode === root && comment.nextSibling) {
				starts.set(comment.nextSibling, Number(comment.nodeValue.slice(BOUNDARY.length)));
			}
			comment.parentNode?.removeChild(comment);
		}
	}

	const groups: Group[] = [];
	let nodes: Shown[] = [];
	let firstBlock = 0;
	for (const one of snapshot(root)) {
		const start = starts.get(one.node) ?? 0;
		if (start > firstBlock && nodes.length) {
			groups.push({ blocks: blocks.slice(firstBlock, start), nodes });
			firstBlock = start;
			nodes = [];
		}
		nodes.push(one);
	}
	return nodes.length ? [...groups, { blocks: blocks.slice(firstBlock), nodes }] : groups;
}
