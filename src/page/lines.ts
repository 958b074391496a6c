/** Gives each line an element, so that its number stays beside it however the theme wraps. */

/** The nodes of each line, with its line end. An element that spans lines is in each of them. */
function linesIn(parent: Node): Node[][] {
	const lines: Node[][] = [[]];
	for (const node of [...parent.childNodes]) {
		const [first = [], ...rest] = linesOf(node);
		lines.at(-1)?.push(...first);
		rest.forEach((line) => lines.push(line));
	}
	return lines;
}

function linesOf(node: Node): Node[][] {
	if (node instanceof Text) {
		return node.data
			.split('\n')
			.map((line, at, all) => (at < all.length - 1 ? `${line}\n` : line))
			.map((line) => (line ? [new Text(line)] : []));
	}
	if (!(node instanceof Element && node.hasChildNodes())) {
		return node instanceof HTMLBRElement ? [[node], []] : [[node]];
	}
	return linesIn(node).map((nodes, at) => {
		const part = at ? (node.cloneNode() as Element) : node;
		if (at) {
			part.removeAttribute('id');
		}
		part.replaceChildren(...nodes);
		return nodes.length ? [part] : [];
	});
}

export function markLines(code: Element, { linenumber, line, digits }: DOMStringMap): void {
	const first = /^\d+$/.test(linenumber ?? '') ? Number(linenumber) : 1;
	const marked = (line ?? '').split(',').map((range) => range.split('-').map(Number));
	const lines = linesIn(code).filter((nodes) => nodes.length);
	code.replaceChildren();
	lines.forEach((nodes, at) => {
		const element = code.appendChild(document.createElement('span'));
		const isMarked = marked.some(([from = 0, to = from]) => from <= at + 1 && at < to);
		element.className = `verbatim-code-line${isMarked ? ' verbatim-code-marked' : ''}`;
		if (digits) {
			element.dataset.number = String(first + at);
		}
		element.append(...nodes);
	});
}
