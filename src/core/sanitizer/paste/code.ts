import { withLineFeeds } from '../../line-ends';
import { create, ink, isBlank, isBlock, isElement, select, wrap } from '../dom';
import { isShownAsBlock, linesOf } from '../lines';
import { keyword, perStyle, styleOf } from '../style';
import {
	gatherCodeBoxes,
	gatherGutterTables,
	gatherMonospacedParagraphs,
	LANGUAGE,
	MONOSPACE,
} from './code-layouts';
import type { Stylesheet } from './stylesheet';

/** What a clipboard says about code besides its HTML. */
export interface CodeHints {
	/** The plain-text form. It has the tabs that editors turn into spaces in HTML. */
	text?: string;
	language?: string;
}

const isMonospaced = perStyle((style) =>
	MONOSPACE.test(keyword(style, 'font-family') + keyword(style, 'font')),
);

/** A monospaced font alone is a look. Editors also ask for white space to be kept. */
function looksLikeCode(node: Node | null): node is HTMLElement {
	if (!isElement(node) || !(node.localName === 'code' || isMonospaced(node))) {
		return false;
	}
	const space = keyword(styleOf(node), 'white-space');
	const keepsSpace = space === 'pre' || (node.localName === 'div' && /pre|nowrap/.test(space));
	if (node.localName === 'code' && isShownAsBlock(node) && !node.querySelector('br')) {
		return true;
	}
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
		if (
			isBlock(first) ||
			isShownAsBlock(first) ||
			run.some((part) => isElement(part) && part.textContent?.includes('\n'))
		) {
			blocks.add(wrap(run, create(root, 'pre')));
		}
	}
	return blocks;
}

/** No paragraph or phrase can hold a block, so each one around it is cut in two. */
function liftOutOfText(block: Element, root: Element): void {
	let parent;
	while (
		(parent = block.parentElement) &&
		parent !== root &&
		(parent.localName === 'p' || !isBlock(parent))
	) {
		const rest = parent.cloneNode() as Element;
		rest.removeAttribute('id');
		while (block.nextSibling) {
			rest.append(block.nextSibling);
		}
		parent.after(block, rest);
		[parent, rest]
			.filter((half) => [...half.childNodes].every(isBlank))
			.forEach((half) => half.remove());
	}
}

/** Rewrites code from editors and highlighted code from web pages as `pre` > `code` > text. */
export function makeCodeBlocks(root: Element, hints: CodeHints, sheet: Stylesheet): void {
	gatherGutterTables(root, sheet);
	const gathered = gatherEditorCode(root);
	gatherCodeBoxes(root).forEach((pre) => gathered.add(pre));
	gatherMonospacedParagraphs(root, sheet);
	const blocks = select(root, 'pre').filter((pre) => !pre.parentElement?.closest('pre'));
	for (const pre of blocks) {
		let text = linesOf(pre);
		// Where lines are elements, no-break spaces stand in for the indentation.
		if (gathered.has(pre) || (pre.querySelector('br') && !pre.textContent?.includes('\n'))) {
			text = text.replaceAll('\xa0', ' ');
		}
		const isAll = blocks.length === 1 && ink(root.textContent) === ink(text);
		if (isAll && hints.text && ink(hints.text) === ink(text)) {
			text = withLineFeeds(hints.text).replace(/\n$/, '');
		}
		const box = gathered.has(pre) ? pre.firstElementChild : null;
		const classes = [pre.querySelector('code'), box, pre, pre.parentElement].map(
			(one) => one?.className,
		);
		const language = LANGUAGE.exec(classes.join(' '))?.[1] ?? (isAll && hints.language);

		const code = create(root, 'code');
		code.textContent = text;
		if (language && /^[\w+#-]+$/.test(language)) {
			code.className = `language-${language}`;
		}
		pre.replaceChildren(code, ...select(pre, 'img'));
		if (gathered.has(pre)) {
			liftOutOfText(pre, root);
		}
	}
}
