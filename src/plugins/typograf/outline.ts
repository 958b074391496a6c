import { BLOCKS, VOID } from '../../core/html/elements';
import { escapeAttribute, escapeText } from '../../core/html/entities';
import type { Span } from '../../core/html/markup';
import { ALIAS } from '../../core/source/stand-ins/marks';

/** A stretch of an outline that is the text of a node, from `offset` on. */
export interface Slice extends Span {
	node: Text;
	offset: number;
}

interface Outline {
	source: string;
	slices: Slice[];
	/** Where the range is in `source`, unless it is only a caret. */
	selected?: Span;
}

const NOT_TEXT =
	'[contenteditable=false],[data-mce-object],[data-mce-placeholder],[data-mce-bogus=all]';

function startTag(element: Element, name: string): string {
	const attributes = ['class', 'lang', 'xml:lang'].map((attribute) => {
		const value = element.getAttribute(attribute);
		return value === null ? '' : ` ${attribute}="${escapeAttribute(value)}"`;
	});
	return `<${name}${attributes.join('')}>`;
}

/**
 * Writes an editor's document as source that can be traced back to its text nodes. Each block and
 * `<br>` starts a line, so fences and code shortcodes are found in plain paragraphs too.
 */
export function outline(body: HTMLElement, range: Range): Outline {
	const slices: Slice[] = [];
	const selected = { start: 0, end: 0 };
	const { startContainer, startOffset, endContainer, endOffset } = range;
	let source = '';

	/** Notes the range's ends when the walk is at a child, or at a run of characters, of a node. */
	function notePosition(node: Node, from: number, to = from): void {
		if (node === startContainer && startOffset >= from && startOffset <= to) {
			selected.start = source.length + startOffset - from;
		}
		if (node === endContainer && endOffset >= from && endOffset <= to) {
			selected.end = source.length + endOffset - from;
		}
	}

	function addText(node: Text): void {
		let offset = 0;
		for (const part of node.data.split(/([&<])/)) {
			notePosition(node, offset, offset + part.length);
			const start = source.length;
			source += part === '&' || part === '<' ? escapeText(part) : part;
			slices.push({ node, offset, start, end: source.length });
			offset += part.length;
		}
	}

	function addChildren(parent: Node): void {
		let index = 0;
		for (let child = parent.firstChild; child; child = child.nextSibling) {
			notePosition(parent, index++);
			if (child.nodeType === Node.TEXT_NODE) {
				addText(child as Text);
			} else if (child.nodeType === Node.COMMENT_NODE) {
				source += `<!--${child.nodeValue}-->`;
			} else if (child.nodeType === Node.ELEMENT_NODE) {
				addElement(child as Element);
			}
		}
		notePosition(parent, index);
	}

	function addElement(element: Element): void {
		const name = element.getAttribute(ALIAS) ?? element.localName;
		const gap = BLOCKS.has(element.localName) ? '\n\n' : '';
		if (name === 'br') {
			source += '\n';
		} else if (element.matches(NOT_TEXT)) {
			source += `${gap}<img>${gap}`;
		} else {
			source += startTag(element, name) + gap;
			addChildren(element);
			source += VOID.has(name) ? '' : `${gap}</${name}>`;
		}
	}

	addChildren(body);
	return { source, slices, selected: range.collapsed ? undefined : selected };
}
