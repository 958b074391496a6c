/** Turns a selection into one code block, and a code block into paragraphs. */
import { BLOCKS, TEXT_BLOCKS } from '../../core/html/elements';
import { closest } from '../../core/regions';
import { LITERAL, RIDER } from '../../core/source/stand-ins/marks';
import { padLastLine, rangesOf, textOf } from './lines';

/** On a block made since the post was loaded. It is never stored. */
export const NEW_BLOCK = 'data-verbatim-code';

const BLOCK = [...BLOCKS].join();
/** What the Inline code button writes and removes. `kbd` and `samp` mean more than code, and stay. */
export const BUTTON_CODE = 'code,tt,span.tt,span.crayon-inline';
/** What may hold a `pre`, and what a selection is never split through. */
const HOLDER = 'li,dd,td,th,div,blockquote,figure,figcaption,section,article,aside,details';
/** An image with its caption. */
export const CAPTIONED = '.wp-caption,figure:has(>figcaption)';
/** What cannot become lines of text without loss. */
const OBSTACLE = `[${LITERAL}],td,th,hr,div[contenteditable=false],${CAPTIONED}`;

const unwrap = (element: Element) => element.replaceWith(...element.childNodes);

const isBlank = (node: Node): boolean =>
	node.nodeType === node.TEXT_NODE
		? /^[ \n\uFEFF]*$/.test(node.nodeValue ?? '')
		: node.nodeName === 'BR' ||
			((node as Element).matches?.('[data-mce-bogus]') && [...node.childNodes].every(isBlank));

function siblings(node: Node, side: 'previousSibling' | 'nextSibling'): ChildNode[] {
	const found = [];
	for (let next = node[side]; next; next = next[side]) {
		found.push(next);
	}
	return found;
}

/** Moves a marker up into `holder`. Elements are split only where there is content on both sides. */
function hoist(marker: ChildNode, holder: Element, prefersAfter: boolean): void {
	for (let parent; (parent = marker.parentElement) && parent !== holder;) {
		const after = siblings(marker, 'nextSibling');
		const isFirst = siblings(marker, 'previousSibling').every(isBlank);
		const isLast = after.every(isBlank);
		if (isLast && (prefersAfter || !isFirst)) {
			parent.after(marker);
		} else if (isFirst) {
			parent.before(marker);
		} else {
			const rest = parent.cloneNode() as Element;
			['id', RIDER].forEach((name) => rest.removeAttribute(name));
			rest.append(...after);
			parent.after(marker, rest);
		}
	}
}

/** The block's edge ends the line now, so a break or space beside it would be one too many. */
function trimEdge(neighbour: Node | null, side: 'firstChild' | 'lastChild'): void {
	neighbour?.normalize();
	const edge = neighbour?.nodeName === 'P' ? neighbour[side] : null;
	if (edge?.nodeName === 'BR' && neighbour?.textContent) {
		edge.remove();
	} else if (edge?.nodeName === '#text') {
		edge.nodeValue = (edge as Text).data.replace(side === 'firstChild' ? /^ / : / $/, '');
	}
}

/** Rewrites blocks and breaks as lines. Links, emphasis, images and chips stay. */
function flatten(code: Element): void {
	for (const block of [...code.querySelectorAll(BLOCK)].reverse()) {
		block.normalize();
		const last = block.lastChild;
		if (last?.nodeName === 'BR' || block.textContent === '\u00a0') {
			last?.remove();
		}
		const previous = block.previousSibling;
		if (previous && isBlank(previous)) {
			previous.remove();
		}
		const follows =
			block.previousSibling && !BLOCKS.has(block.previousSibling.nodeName.toLowerCase());
		block.replaceWith(
			follows ? '\n' : '',
			...block.childNodes,
			textOf(block).endsWith('\n') ? '' : '\n',
		);
	}
	code.querySelectorAll('br').forEach((br) => br.replaceWith(br.dataset.mceBogus ? '' : '\n'));
	code.querySelectorAll(BUTTON_CODE).forEach(unwrap);
	code.normalize();
	const walker = code.ownerDocument.createTreeWalker(code, 4 /* SHOW_TEXT */);
	for (let text; (text = walker.nextNode() as Text | null);) {
		// Paragraphs hold indentation as no-break spaces, which no compiler takes.
		text.data = text.data.replace(/\u00a0/g, ' ').replace(/\uFEFF/g, '');
		if (text === code.lastChild) {
			text.data = text.data.replace(/\n$/, '');
		}
	}
}

/** Whether a range has text on more than one line: in several blocks, or around a break. */
export function spansLines(range: Range): boolean {
	const copy = range.cloneContents();
	copy.querySelectorAll(BLOCK).forEach((block) => {
		block.before('\n');
		block.after('\n');
	});
	return textOf(copy).trim().includes('\n');
}

/** Whether a range holds some of an element's content, and does not merely touch its edge. */
export function overlaps(range: Range, element: Element): boolean {
	if (!range.intersectsNode(element)) {
		return false;
	}
	const shared = range.cloneRange();
	if (!element.contains(range.startContainer)) {
		shared.setStartBefore(element);
	}
	if (!element.contains(range.endContainer)) {
		shared.setEndAfter(element);
	}
	const isCut = element.contains(range.startContainer) || element.contains(range.endContainer);
	return !isCut || textOf(shared.cloneContents()) !== '';
}

/** Gives the new block, or nothing, with the document untouched, where there cannot be one. */
export function toCodeBlock(range: Range, root: HTMLElement): HTMLElement | undefined {
	const nearest = closest(range.commonAncestorContainer, HOLDER);
	const holder = nearest && root.contains(nearest) ? nearest : root;
	const isBlocked = [...holder.querySelectorAll(OBSTACLE)].some((one) => overlaps(range, one));
	if (isBlocked || TEXT_BLOCKS.has(holder.localName)) {
		return undefined;
	}
	const create = (name: string) => root.ownerDocument.createElement(name);
	const block = create('pre');
	const end = create('hr');
	const endPoint = range.cloneRange();
	endPoint.collapse(false);
	endPoint.insertNode(end);
	range.collapse(true);
	range.insertNode(block);
	hoist(end, holder, true);
	hoist(block, holder, false);

	const code = block.appendChild(create('code'));
	while (block.nextSibling && block.nextSibling !== end) {
		code.append(block.nextSibling);
	}
	end.remove();
	trimEdge(block.previousSibling, 'lastChild');
	trimEdge(block.nextSibling, 'firstChild');
	flatten(code);
	if (!textOf(block)) {
		padLastLine(block);
	}
	block.setAttribute(NEW_BLOCK, '');
	return block;
}

/** One paragraph for each line that has text. Indentation stays, as no-break spaces. */
export function toParagraphs(block: HTMLElement): HTMLElement[] {
	const create = () => block.ownerDocument.createElement('p');
	block.querySelectorAll(BUTTON_CODE).forEach(unwrap);
	const lines = [...textOf(block).matchAll(/^[^\S\n]*\S.*/gm)];
	const spans = lines.map(({ index, 0: line }): [number, number] => [index, index + line.length]);
	const paragraphs = rangesOf(block, spans).map((range) => {
		const paragraph = create();
		let content: Node = range.cloneContents();
		// A range inside one element is cloned without that element.
		for (
			let around = closest(range.commonAncestorContainer, '*');
			around && around !== block;
			around = around.parentElement
		) {
			const copy = around.cloneNode();
			copy.appendChild(content);
			content = copy;
		}
		paragraph.append(content);
		const walker = block.ownerDocument.createTreeWalker(paragraph, 4 /* SHOW_TEXT */);
		for (let text; (text = walker.nextNode() as Text | null);) {
			text.data = text.data
				.replace(/\t/g, '    ')
				.replace(/ {2,}/g, (run) => '\u00a0'.repeat(run.length));
		}
		return paragraph;
	});
	if (!paragraphs.length) {
		paragraphs.push(create());
		paragraphs.forEach(padLastLine);
	}
	block.replaceWith(...paragraphs);
	return paragraphs;
}
