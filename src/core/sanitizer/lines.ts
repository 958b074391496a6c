import { isBlock, isElement, isText } from './dom';
import { keyword, perStyle } from './style';

export const isShownAsBlock = perStyle((style) =>
	/^(?:block|flex|grid|flow-root|list-item|table(?:-row|-caption)?)(?: |!|$)/.test(
		keyword(style, 'display'),
	),
);

export const floats = perStyle((style) => /left|right/.test(keyword(style, 'float')));

const isFlex = perStyle((style) => keyword(style, 'display').includes('flex'));
const isGrid = perStyle((style) => keyword(style, 'display') === 'grid');
const hasColumn = perStyle((style) =>
	/column/.test(keyword(style, 'flex-direction') + keyword(style, 'flex-flow')),
);

/** Whether its children stand one below the other, whatever they are. */
export const stacksChildren = (element: Element): boolean =>
	isFlex(element) ? hasColumn(element) : isGrid(element) && element.matches('pre,code');

const isNamedLine = (element: Element | null): boolean =>
	/(?:^|[\s-])line(?!\S)/.test(element?.getAttribute('class') ?? '');

/** Whether an inline element is a line: by its style or, where that was not copied, by its class. */
function isStyledLine(node: Node | null): boolean {
	if (!isElement(node) || floats(node)) {
		return false;
	}
	const { parentElement: parent, previousElementSibling, nextElementSibling } = node;
	if (parent && (isFlex(parent) || stacksChildren(parent))) {
		return stacksChildren(parent);
	}
	return (
		isShownAsBlock(node) ||
		(isNamedLine(node) && [previousElementSibling, nextElementSibling].some(isNamedLine))
	);
}

/** The text of a tree with a line for each block and `br`, and its other white space untouched. */
export function linesOf(root: Node): string {
	const parts: string[] = [];
	/** The line feeds to write if more text follows. */
	let owed = '';
	/** Highlighters may put a line feed of their own after a styled line. */
	let mayFollow = false;
	const add = (text: string) => {
		if (text) {
			parts.push(mayFollow && text[0] === '\n' ? text : owed + text);
			owed = '';
		}
	};
	const endLine = (isSoft = false) => {
		owed ||= parts.at(-1)?.endsWith('\n') === false ? '\n' : '';
		mayFollow = isSoft;
	};
	const visit = (parent: Node) => {
		for (let node = parent.firstChild; node; node = node.nextSibling) {
			if (isText(node)) {
				// A line feed between two blocks only lays out the HTML.
				const isLayout = isBlock(node.previousSibling) || isBlock(node.nextSibling);
				add(isLayout && /^\n[\n\t ]*$/.test(node.data) ? '' : node.data);
			} else if (node.nodeName === 'BR') {
				add('\n');
			} else if (isElement(node) && (isBlock(node) || isStyledLine(node))) {
				const { length } = parts;
				endLine();
				visit(node);
				endLine(!isBlock(node));
				// An empty one among its like is a blank line.
				const isLike = node.previousElementSibling?.localName === node.localName;
				if (length && length === parts.length && isLike && node.matches('div,span')) {
					owed += '\n';
				}
			} else {
				visit(node);
			}
		}
	};
	visit(root);
	return parts.join('');
}
