import { create, ink, isBlank, isBlock, isElement, isText, select, wrap } from '../dom';
import { keyword, perStyle, styleOf } from '../style';

/** What a clipboard says about code besides its HTML. */
export interface CodeHints {
	/** The plain-text form. It has the tabs that editors turn into spaces in HTML. */
	text?: string;
	language?: string;
}

const MONOSPACE = /mono(?!type)|consol|courier|menlo|monaco|\bcode\b/;
const LANGUAGE = /(?:^|\s)(?:lang(?:uage)?-|highlight-source-|brush:\s*)([\w+#-]+)/;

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

const isMonospaced = perStyle((style) =>
	MONOSPACE.test(keyword(style, 'font-family') + keyword(style, 'font')),
);

/** A monospaced font alone is a look. Editors also ask for white space to be kept. */
function looksLikeCode(node: Node | null): node is HTMLElement {
	if (!isElement(node) || !isMonospaced(node)) {
		return false;
	}
	const space = keyword(styleOf(node), 'white-space');
	const keepsSpace = space === 'pre' || (node.localName === 'div' && /pre|nowrap/.test(space));
	// Xcode and Terminal write a paragraph of class p1, p2… for each line.
	return keepsSpace || /^p\d+$/.test(node.className);
}

/** Wraps each run of siblings that look like code in a `pre`. */
function gatherEditorCode(root: Element): Set<Element> {
	const blocks = new Set<Element>();
	const seen = new Set<Node>();
	for (const first of select(root, '[style]')) {
		if (
			!looksLikeCode(first) ||
			!first.matches('div,p,span,code') ||
			seen.has(first) ||
			first.closest('pre')
		) {
			continue;
		}
		const run: ChildNode[] = [];
		let node: ChildNode | null = first;
		for (; node && (isBlank(node) || looksLikeCode(node)); node = node.nextSibling) {
			run.push(node);
			seen.add(node);
		}
		if (isBlock(first) || run.some((part) => isElement(part) && part.textContent?.includes('\n'))) {
			blocks.add(wrap(run, create(root, 'pre')));
		}
	}
	return blocks;
}

/** Rewrites code from editors and highlighted code from web pages as `pre` > `code` > text. */
export function makeCodeBlocks(root: Element, hints: CodeHints): void {
	const gathered = gatherEditorCode(root);
	const blocks = select(root, 'pre').filter((pre) => !pre.parentElement?.closest('pre'));
	for (const pre of blocks) {
		let text = linesOf(pre);
		// Where lines are elements, no-break spaces stand in for the indentation.
		if (gathered.has(pre) || (pre.querySelector('br') && !pre.textContent?.includes('\n'))) {
			text = text.replaceAll('\xa0', ' ');
		}
		const isAll = blocks.length === 1 && ink(root.textContent) === ink(text);
		if (isAll && hints.text && ink(hints.text) === ink(text)) {
			text = hints.text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
		}
		const classes = [pre.querySelector('code'), pre, pre.parentElement].map(
			(one) => one?.className,
		);
		const language = LANGUAGE.exec(classes.join(' '))?.[1] ?? (isAll && hints.language);

		const code = create(root, 'code');
		code.textContent = text;
		if (language && /^[\w+#-]+$/.test(language)) {
			code.className = `language-${language}`;
		}
		pre.replaceChildren(code, ...select(pre, 'img'));
	}
}
