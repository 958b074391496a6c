import { isBlock, isText } from './dom';

/** The text of a tree with a line for each block and `br`, and its other white space untouched. */
export function linesOf(root: Node): string {
	const parts: string[] = [];
	let owesBreak = false;
	const add = (text: string) => {
		if (text) {
			parts.push(owesBreak ? `\n${text}` : text);
			owesBreak = false;
		}
	};
	const endLine = () => (owesBreak = parts.at(-1)?.endsWith('\n') === false);
	const visit = (parent: Node) => {
		for (let node = parent.firstChild; node; node = node.nextSibling) {
			if (isText(node)) {
				// A line feed between two blocks only lays out the HTML.
				const isLayout = isBlock(node.previousSibling) || isBlock(node.nextSibling);
				add(isLayout && /^\n[\n\t ]*$/.test(node.data) ? '' : node.data);
			} else if (node.nodeName === 'BR') {
				add('\n');
			} else if (isBlock(node)) {
				endLine();
				visit(node);
				endLine();
			} else {
				visit(node);
			}
		}
	};
	visit(root);
	return parts.join('');
}
