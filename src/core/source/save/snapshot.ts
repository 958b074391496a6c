import { escapeText } from '../../html/entities';
import type { Span } from '../../html/markup';
import { isOneRun, type Dialect } from '../dialect';
import { BOUNDARY, offsetIn } from '../load/boundaries';
import type { Block } from '../load/pieces';

/** Some neighbouring children of a long container, as they were loaded. */
export interface Section {
	/** The container's name. */
	parent: string;
	/** Where they are in the HTML of their top-level node. */
	html: Span;
	/** Where they are in the post, with the gap after them. */
	source: Span;
}

/** A top-level node of the editor's document, or all of one that is one run of text. */
export interface Shown {
	node: Node;
	html: string;
	sections?: Section[];
}

/** Source blocks and the nodes they became. Mostly one of each; a gallery splits its paragraph. */
export interface Group {
	blocks: Block[];
	nodes: Shown[];
}

export const nodesOf = (groups: Group[]): Shown[] => groups.flatMap(({ nodes }) => nodes);

export const htmlOf = (nodes: Shown[]): string[] => nodes.map(({ html }) => html);

/** The same nodes, each with the HTML that stands at its place in a list. */
export const withHtml = (nodes: Shown[], html: string[]): Shown[] =>
	nodes.map(({ node }, at) => ({ node, html: html[at] ?? '' }));

export function groupsWithHtml(groups: Group[], html: string[]): Group[] {
	let taken = 0;
	return groups.map(({ blocks, nodes }) => ({
		blocks,
		nodes: withHtml(nodes, html.slice(taken, (taken += nodes.length))),
	}));
}

const SHOW_COMMENT = 128;

function readHtml(node: Node, dialect: Dialect): string {
	const text = node.nodeValue ?? '';
	if (node.nodeType === node.ELEMENT_NODE) {
		return dialect.isTransient(node as Element) ? '' : (node as Element).outerHTML;
	}
	if (node.nodeType === node.COMMENT_NODE) {
		return `<!--${text}-->`;
	}
	return text.trim() && escapeText(text);
}

export function snapshot(root: Element, dialect: Dialect): Shown[] {
	if (isOneRun(dialect)) {
		return root.innerHTML ? [{ node: root, html: root.innerHTML }] : [];
	}
	const nodes: Shown[] = [];
	for (let node = root.firstChild; node; node = node.nextSibling) {
		const html = readHtml(node, dialect);
		if (html) {
			nodes.push({ node, html });
		}
	}
	return nodes;
}

/** Notes what lies between each two sibling boundaries inside a node, and takes them out of its HTML. */
function withSections({ node, html }: Shown, comments: Node[]): Shown {
	const parts = html.split(BOUNDARY);
	const sections: Section[] = [];
	const previous = new Map<Node | null, { at: number; offset: number }>();
	// If the HTML and the document disagree on the boundaries, there are no sections.
	const boundaries = parts.length === comments.length + 1 ? comments : [];
	let at = 0;
	for (const [index, comment] of boundaries.entries()) {
		const [parent, offset = 0] = [comment.parentElement, offsetIn(comment)];
		const from = previous.get(parent);
		at += parts[index]?.length ?? 0;
		if (parent && from && from.offset < offset) {
			const source = { start: from.offset, end: offset };
			sections.push({ parent: parent.localName, html: { start: from.at, end: at }, source });
		}
		previous.set(parent, { at, offset });
	}
	sections.sort((one, other) => one.html.start - other.html.start);
	return { node, html: parts.join(''), sections };
}

/** The boundaries of a document, by the top-level node that each is or lies in. */
function findBoundaries(root: Element): Map<Node, Node[]> {
	const byTopLevel = new Map<Node, Node[]>();
	const walker = root.ownerDocument.createTreeWalker(root, SHOW_COMMENT);
	for (let comment; (comment = walker.nextNode());) {
		let top = comment;
		while (top.parentNode && top.parentNode !== root) {
			top = top.parentNode;
		}
		if (offsetIn(comment) !== undefined) {
			const comments = byTopLevel.get(top) ?? [];
			comments.push(comment);
			byTopLevel.set(top, comments);
		}
	}
	return byTopLevel;
}

/**
 * Learns from the loaded document which nodes each block became, and removes the boundaries. Where
 * the editor moved a boundary or dropped a block, neighbours share a group.
 */
export function takeGroups(root: Element, blocks: Block[], dialect: Dialect): Group[] {
	const boundaries = findBoundaries(root);
	const blockAt = new Map<number | undefined, number>(blocks.map(({ start }, at) => [start, at]));
	const groups: Group[] = [];
	let nodes: Shown[] = [];
	let [firstBlock, nextBlock] = [0, 0];
	for (const one of snapshot(root, dialect)) {
		const inside = boundaries.get(one.node);
		const isBoundary = inside?.[0] === one.node;
		if (isBoundary) {
			nextBlock = blockAt.get(offsetIn(one.node)) ?? nextBlock;
			continue;
		}
		// A boundary with no node before it follows blocks that were dropped, which stay in this group.
		if (nextBlock > firstBlock && nodes.length) {
			groups.push({ blocks: blocks.slice(firstBlock, nextBlock), nodes });
			[firstBlock, nodes] = [nextBlock, []];
		}
		// A boundary counts only for the node right after it.
		nextBlock = firstBlock;
		nodes.push(inside ? withSections(one, inside) : one);
	}
	[...boundaries.values()].flat().forEach((comment) => comment.parentNode?.removeChild(comment));
	return nodes.length ? [...groups, { blocks: blocks.slice(firstBlock), nodes }] : groups;
}
