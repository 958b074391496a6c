import { BLOCKS } from '../html/elements';

// Node's constants are not global under Node.js.
export const isElement = (node: Node | null): node is HTMLElement => node?.nodeType === 1;
export const isText = (node: Node | null): node is Text => node?.nodeType === 3;
export const isComment = (node: Node | null): node is Comment => node?.nodeType === 8;
export const SHOW_TEXT = 4;
const SHOW_COMMENT = 128;

export const isBlock = (node: Node | null): boolean =>
	isElement(node) && BLOCKS.has(node.localName);

export const isBlank = (node: Node): boolean =>
	isComment(node) || (isText(node) && !/\S/.test(node.data));

/** A text without its white space. */
export const ink = (text: string | null): string => text?.replace(/\s+/g, '') ?? '';

/**
 * Attributes that editors act on. `cleanPaste` promises to let none in, also where it runs without
 * a host, so this is the one place where `core` names theirs.
 */
export const RESERVED = /data-(?:verbatim|mce|wp)/i;

export function select(root: ParentNode, selector: string): HTMLElement[] {
	const found = root.querySelectorAll<HTMLElement>(selector);
	// Several times as fast as the list's iterator.
	return Array.from({ length: found.length }, (_, index) => found[index] as HTMLElement);
}

export const create = (near: Element, name: string): HTMLElement =>
	near.ownerDocument.createElement(name);

export function moveChildren(from: Node, to: Node): void {
	while (from.firstChild) {
		to.appendChild(from.firstChild);
	}
}

export function unwrap(element: Element): void {
	const parent = element.parentNode;
	while (parent && element.firstChild) {
		parent.insertBefore(element.firstChild, element);
	}
	element.remove();
}

/** Puts adjacent siblings into `wrapper`, in their place. */
export function wrap(nodes: ChildNode[], wrapper: HTMLElement): HTMLElement {
	nodes[0]?.before(wrapper);
	nodes.forEach((node) => wrapper.appendChild(node));
	return wrapper;
}

/** Replaces an element with one of another name. Our marks describe the old one, so they stay behind. */
export function rename(element: Element, name: string): HTMLElement {
	const renamed = create(element, name);
	for (const attribute of [...element.attributes]) {
		if (!attribute.name.startsWith('data-verbatim-')) {
			renamed.setAttributeNode(element.removeAttributeNode(attribute));
		}
	}
	moveChildren(element, renamed);
	element.replaceWith(renamed);
	return renamed;
}

/** The nearest sibling that is neither white space nor a comment. */
export function neighbour(node: Node, side: 'previousSibling' | 'nextSibling'): ChildNode | null {
	let sibling = node[side];
	while (sibling && isBlank(sibling)) {
		sibling = sibling[side];
	}
	return sibling;
}

export function dropComments(root: Element | DocumentFragment): void {
	const walker = root.ownerDocument.createTreeWalker(root, SHOW_COMMENT);
	const comments: Comment[] = [];
	while (walker.nextNode()) {
		comments.push(walker.currentNode as Comment);
	}
	comments.forEach((comment) => comment.remove());
}

export function dropReservedAttributes(root: ParentNode): void {
	for (const element of select(root, '*')) {
		for (const name of element.getAttributeNames()) {
			if (RESERVED.test(name)) {
				element.removeAttribute(name);
			}
		}
	}
}
