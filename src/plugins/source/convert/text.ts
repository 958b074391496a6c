/** Paragraphs, headings and lists: HTML that a block holds as rich text. */

import { BLOCKS } from '../../../core/html/elements';
import { closestCode } from '../../../core/regions';
import { inertElement } from '../../../host/inert';
import { stockBlocks, type Block } from '../../../host/wordpress/block-library';
import { isWellFormed, suitsRichText, type Proposal } from './checks';
import { imageBlock } from './image';
import { tableBlock } from './table';

const BLOCK = [...BLOCKS].join();
const TEXT = 'p,div,h1,h2,h3,h4,h5,h6';

const endsLine = (node: Node | null): boolean =>
	node instanceof Element && node.matches(`${BLOCK},br`);

/** To a browser a line feed is a space, and to rich text a break. */
function collapseSpaces(root: Element): void {
	const walker = root.ownerDocument.createTreeWalker(root, 4 /* SHOW_TEXT */);
	for (let text; (text = walker.nextNode() as Text | null);) {
		const { previousSibling: before, nextSibling: after, parentNode: parent } = text;
		if (!closestCode(text)) {
			const data = text.data.replace(/[ \t\n]+/g, ' ');
			const rest = endsLine(before ?? parent) ? data.replace(/^ /, '') : data;
			text.data = endsLine(after ?? parent) ? rest.replace(/ $/, '') : rest;
		}
	}
}

/** Rich text drops an empty anchor, so its name becomes that of the block. */
function liftAnchor(block: Element): void {
	const anchor = block.querySelector('a:empty:not([href],[class])');
	const [name, other] = new Set([anchor?.getAttribute('name'), anchor?.id].filter(Boolean));
	if (name && !other && !block.id) {
		block.id = name;
		anchor?.remove();
	}
}

/** An Image block is centred by itself, and not by a paragraph around it. */
function proposeImage(paragraph: Element): Proposal | undefined {
	const copy = paragraph.cloneNode(true) as HTMLElement;
	if ((copy.style.textAlign || copy.getAttribute('align')) === 'center') {
		copy.style.removeProperty('text-align');
		copy.removeAttribute('align');
		copy.querySelector('img:not(.alignleft,.alignright)')?.classList.add('aligncenter');
	}
	const block = imageBlock(copy);
	return block && { blocks: [block], expected: copy.outerHTML };
}

/** WordPress's conversion reads the tag's attributes, but would take images and shortcodes out of its text. */
function textBlock(element: Element): Block | undefined {
	const library = stockBlocks();
	const shell = Object.assign(element.cloneNode() as Element, { textContent: '.' });
	const isPlain = element.matches('p,div') && !element.attributes.length;
	const [model] = isPlain
		? [{ name: 'core/paragraph', attributes: {} }]
		: library.rawHandler({ HTML: shell.outerHTML });
	return (
		model &&
		library.createBlock(model.name, {
			...model.attributes,
			content: element.innerHTML,
			anchor: element.id || undefined,
		})
	);
}

/** From the most fitting on. */
export function* proposeText(html: string): Generator<Proposal | undefined> {
	const root = inertElement(html);
	const [first, second] = root.children;
	const isText = first?.matches(TEXT) && !second && !first.querySelector(BLOCK);
	if (first && isText) {
		liftAnchor(first);
	}
	// WordPress has a block for each of these.
	const isSpecial = /^(?:https:\S+|<!--(?:more[^>]*|nextpage)-->)$/.test(first?.innerHTML ?? '');
	if (!isWellFormed(html) || !(isSpecial || suitsRichText(root))) {
		return;
	}
	// A shortcode must be compared with its own bytes, which the DOM would respell.
	const expected = html.includes('[') && !first?.id ? html : root.innerHTML;
	collapseSpaces(root);
	if (first && isText && !isSpecial) {
		yield first.textContent?.trim() ? undefined : proposeImage(first);
		const block = textBlock(first);
		yield block && { blocks: [block], expected };
	}
	const table = first && !second && tableBlock(first);
	yield table ? { blocks: [table], expected } : undefined;
	if (!first?.matches('blockquote,div')) {
		yield { blocks: stockBlocks().rawHandler({ HTML: root.innerHTML }), expected };
	}
}
