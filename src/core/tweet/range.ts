/** Tweet links in a DOM selection. */
import { BLOCKS } from '../html/elements';
import { closest, closestCode } from '../regions';
import { isTweetLink } from './link';

/** Why a selection cannot become a link. */
export type Obstacle = 'empty' | 'blocks' | 'code' | 'link' | 'markup';

const BLOCK = [...BLOCKS].join();
const LOCKED = '[contenteditable=false]';
/** Where the browser lacks an emoji, WordPress shows an image with the emoji as its `alt`. */
const EMOJI = 'img.emoji';

const isText = (node: Node): node is Text => node.nodeType === node.TEXT_NODE;

function* nodesIn(range: Range): Generator<Node> {
	const { commonAncestorContainer: root, startContainer, startOffset } = range;
	const walker = (root.ownerDocument ?? document).createTreeWalker(root);
	walker.currentNode = startContainer.childNodes[startOffset] ?? startContainer;
	for (let node: Node | null = walker.currentNode; node; node = walker.nextNode()) {
		if (range.intersectsNode(node)) {
			yield node;
		} else if (range.comparePoint(node, 0) > 0) {
			return;
		}
	}
}

/** The range from the first to the last visible character. It stops early in a second block. */
function trim(selection: Range): Range | 'empty' | 'blocks' {
	const range = selection.cloneRange();
	let first: Node | undefined;
	for (const node of nodesIn(selection)) {
		if (isText(node)) {
			const from = node === selection.startContainer ? selection.startOffset : 0;
			const to = node === selection.endContainer ? selection.endOffset : node.length;
			const text = node.data.slice(from, to);
			if (!text.trim()) {
				continue;
			}
			if (!first) {
				range.setStart(node, to - text.trimStart().length);
			}
			range.setEnd(node, from + text.trimEnd().length);
		} else if ((node as Element).matches?.(EMOJI)) {
			if (!first) {
				range.setStartBefore(node);
			}
			range.setEndAfter(node);
		} else {
			continue;
		}
		first ??= node;
		if (closest(node, BLOCK) !== closest(first, BLOCK)) {
			return 'blocks';
		}
	}
	return first ? range : 'empty';
}

const lengthOf = (node: Node) => (isText(node) ? node.length : node.childNodes.length);

/** Takes in the elements that a range covers to their edge, so that none is split into nothing. */
function widen(range: Range): void {
	const root = range.commonAncestorContainer;
	while (range.startContainer !== root && range.startOffset === 0) {
		range.setStartBefore(range.startContainer);
	}
	while (range.endContainer !== root && range.endOffset === lengthOf(range.endContainer)) {
		range.setEndAfter(range.endContainer);
	}
}

/** The tweet link that a selection is in, else the range to make one of, else what prevents it. */
export function targetOf(selection: Range): HTMLAnchorElement | Range | Obstacle {
	const range = trim(selection);
	const link = closest(
		(typeof range === 'string' ? selection : range).commonAncestorContainer,
		'a',
	);
	if (isTweetLink(link)) {
		return link;
	}
	if (typeof range === 'string') {
		return range;
	}
	widen(range);
	const ends = [range.startContainer, range.endContainer];
	const contents = range.cloneContents();
	if (ends.some((end) => closestCode(end) ?? closest(end, LOCKED))) {
		return 'code';
	}
	if (link || contents.querySelector('a')) {
		return 'link';
	}
	return contents.querySelector(BLOCK) ? 'blocks' : range;
}

export function touchesTweetLink(selection: Range): boolean {
	return [...nodesIn(selection)].some((node) => isText(node) && isTweetLink(closest(node, 'a')));
}

/** The text that a reader sees in some inline content, which is used up. */
export function quoteOf(contents: DocumentFragment): string {
	// Stands for a line break while the white space of the source is collapsed.
	const lineBreak = '\u2028';
	contents.querySelectorAll(`${LOCKED},rt,rp`).forEach((hidden) => hidden.remove());
	for (const element of contents.querySelectorAll(`br,${EMOJI}`)) {
		element.replaceWith(element.getAttribute('alt') ?? lineBreak);
	}
	return (contents.textContent ?? '')
		.replace(/[\ufeff\xad]/g, '')
		.replace(/[ \t\r\n]+/g, ' ')
		.replace(/ ?\u2028 ?/g, '\n')
		.trim();
}

/** Puts one link around a range. TinyMCE's formatter would make one for each stretch of formatting. */
export function wrap(range: Range, link: Element): void {
	link.append(range.extractContents());
	// An element that was split keeps its id on the half that stays.
	for (const element of link.querySelectorAll('[id]')) {
		if (link.ownerDocument.getElementById(element.id)) {
			element.removeAttribute('id');
		}
	}
	range.insertNode(link);
}
