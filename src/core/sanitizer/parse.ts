import { markupReader, type Tag } from '../html/markup';
import { OpenElements, opensElement } from '../html/nesting';
import { LimitError, MAX_DEPTH } from '../limits';
import { isText, select } from './dom';
import type { SanitizeOptions } from './options';

export const MAX_MEGABYTES = 20;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const FAR_TOO_DEEP = MAX_DEPTH * 8;

export function checkSize(text: string): void {
	const { length } = text;
	if (length > MAX_BYTES || (length * 3 > MAX_BYTES && new Blob([text]).size > MAX_BYTES)) {
		throw new LimitError('size', `The input is larger than ${MAX_MEGABYTES} MB.`);
	}
}

const tooDeep = () => new LimitError('depth', `The input is nested over ${MAX_DEPTH} levels deep.`);

/** A quick count that lets most input skip `checkTagDepth`. */
function hasManyOpenTags(html: string): boolean {
	let open = 0;
	for (
		let at = html.indexOf('<');
		at >= 0 && open <= FAR_TOO_DEEP;
		at = html.indexOf('<', at + 1)
	) {
		if (html[at + 1] !== '!') {
			open = Math.max(0, open + (html[at + 1] === '/' ? -1 : 1));
		}
	}
	return open > FAR_TOO_DEEP;
}

/** Parsers take quadratic time on deep nesting, so what is far too deep is refused unparsed. */
function checkTagDepth(html: string): void {
	const read = markupReader(html);
	const elements = new OpenElements<Tag>();
	for (let at = html.indexOf('<'); at >= 0;) {
		const token = read(at);
		at = html.indexOf('<', token.end);
		if ('name' in token) {
			elements.endAt(token);
			if (opensElement(token)) {
				elements.open(token);
			}
		}
		if (elements.path.length > FAR_TOO_DEEP) {
			throw tooDeep();
		}
	}
}

function checkDepth(parent: ParentNode, depth: number): void {
	for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
		if (depth > MAX_DEPTH) {
			throw tooDeep();
		}
		checkDepth(child, depth + 1);
	}
}

/** Makes a tree safe to walk, or throws a `LimitError`. */
export function checkTree(root: Element | DocumentFragment): void {
	// A field named "firstChild" or "remove" would hide that member of its form.
	if (root.querySelector('form')) {
		const form = root.ownerDocument.createElement('form');
		for (const attribute of ['name', 'id']) {
			select(root, `[${attribute}]`)
				.filter((field) => field.localName !== 'form' && `${field.getAttribute(attribute)}` in form)
				.forEach((field) => field.removeAttribute(attribute));
		}
	}
	checkDepth(root, 1);
}

/** In quirks mode a parser lets a table into a paragraph, which no editor's parser does. */
export const STANDARDS_MODE = '<!doctype html><body>';

/**
 * Gives a `body` in a document where nothing loads or runs. Throws a `LimitError` for input that is
 * too large or too deep.
 */
export function parse(
	html: string,
	{ window = globalThis.window }: SanitizeOptions = {},
): HTMLElement {
	if (!window) {
		throw new TypeError('The sanitizer needs a DOM. In Node.js, pass a jsdom `window` option.');
	}
	checkSize(html);
	if (hasManyOpenTags(html)) {
		checkTagDepth(html);
	}
	const inert = new window.DOMParser().parseFromString(STANDARDS_MODE + html, 'text/html');
	// While it is in the document, an image named "body" or "createElement" hides that member.
	const root: HTMLElement = Reflect.get(Object.getPrototypeOf(inert), 'body', inert);
	root.remove();
	checkTree(root);
	return root;
}

/** Like `innerHTML`, but parsing the result gives the same white space back. */
export function serialize(root: Element): string {
	// A parser drops the line feed that follows these start tags.
	const padded = ['pre', 'textarea']
		.flatMap((name) => [...root.getElementsByTagName(name)])
		.map((element) => element.firstChild)
		.filter((node): node is Text => isText(node) && node.data.startsWith('\n'));
	padded.forEach((text) => text.insertData(0, '\n'));
	const html = root.innerHTML;
	padded.forEach((text) => text.deleteData(0, 1));
	return html.replaceAll('\r', '&#13;');
}
