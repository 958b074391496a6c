import { names, PHRASES } from '../../html/elements';
import { isCode } from '../apply';
import { isBlank, isBlock, isElement, moveChildren, unwrap } from '../dom';
import type { Policy } from '../options';
import { setStyle, styleOf } from '../style';

const CELLS = names('li td th dt dd caption figcaption summary h1 h2 h3 h4 h5 h6');

const attributeNames = (element: Element, { isEditors }: Policy): string[] =>
	element.hasAttributes() ? element.getAttributeNames().filter((name) => !isEditors?.(name)) : [];

/** Joins `node` to the phrase before it if both have the same tag, and so on inwards. */
export function joinTwins(node: Node | null): void {
	const before = node?.previousSibling ?? null;
	if (
		isElement(node) &&
		isElement(before) &&
		before.localName === node.localName &&
		PHRASES.has(node.localName) &&
		!/^(?:q|rt|rp|abbr|bdi)$/.test(node.localName) &&
		!isCode(node) &&
		node.getAttribute('contenteditable') !== 'false' &&
		before.cloneNode().isEqualNode(node.cloneNode())
	) {
		const seam = node.firstChild;
		moveChildren(node, before);
		node.remove();
		joinTwins(seam);
	}
}

/** A list item, cell or heading with one paragraph needs no `p`. Its alignment and direction move up. */
function unwrapOnlyParagraph(cell: Element, policy: Policy): void {
	const [paragraph, ...others] = [...cell.childNodes].filter((node) => !isBlank(node));
	const onlyListsFollow = others.every((node) => /^[OU]L$/.test(node.nodeName));
	if (!paragraph || !isElement(paragraph) || paragraph.localName !== 'p' || !onlyListsFollow) {
		return;
	}
	const attributes = attributeNames(paragraph, policy);
	if (attributes.every((name) => !others.length && (name === 'style' || name === 'dir'))) {
		styleOf(paragraph).forEach((value, name) => setStyle(cell, name, value));
		if (paragraph.dir) {
			cell.setAttribute('dir', paragraph.dir);
		}
		unwrap(paragraph);
	}
}

/** Removes the elements that say nothing once their looks are gone. */
export function tidyElements(parent: Element, policy: Policy): void {
	let next: Element | null;
	for (let element = parent.firstElementChild; element; element = next) {
		next = element.nextElementSibling;
		const name = element.localName;
		const spared = policy.spare?.(element);
		if (!spared && (name === 'span' || name === 'a') && !attributeNames(element, policy).length) {
			next = element.firstElementChild ?? next;
			unwrap(element);
		} else if (spared !== 'whole') {
			if (element.firstElementChild) {
				tidyElements(element, policy);
				if (CELLS.has(name) && !policy.spare?.(element.firstElementChild ?? element)) {
					unwrapOnlyParagraph(element, policy);
				}
			}
			if (!isBlock(element)) {
				joinTwins(element);
			}
		}
	}
}
