/** Where a template goes, and where typing goes on after it. */

import type { Editor } from 'tinymce';
import { wordsOf, type Template } from '../../core/house/declaration';
import { BLOCKS, TEXT_BLOCKS } from '../../core/html/elements';
import { attributeOf, tokenize } from '../../core/html/markup';
import { closest } from '../../core/regions';
import { SHOW_TEXT } from '../../core/sanitizer/dom';
import { isVacant } from '../../core/vacant';
import {
	ancestorOf,
	blockAt,
	isAtEdge,
	PADDING,
	putCaretIn,
	restOf,
	topLevelOf,
} from '../../host/caret';
import { rangeOf, textOf } from '../../host/code/lines';
import { insertSource } from '../../host/content';
import { edit } from '../../host/edit';

/** Holds the caret outside an element, and is never stored. */
const CARET_HOLDER = '\uFEFF';

/** The name and classes of the element that a template starts with. */
function firstElementOf({ content }: Template): { name: string; classes: string[] } | undefined {
	const tag = tokenize(content).find(({ type }) => type === 'open');
	return tag?.type === 'open'
		? { name: tag.name, classes: wordsOf(attributeOf(content.slice(tag.start, tag.end), 'class')) }
		: undefined;
}

/** The box, list or table that a new block is to follow: a template that the caret is in, or one that it ends. */
function blockToFollow(editor: Editor, all: Template[]): Element | undefined {
	const start = editor.selection.getStart();
	const [block, top] = [blockAt(editor, start), topLevelOf(editor, start)];
	// An empty line is a place that the author has made for it.
	if (!block || !top || TEXT_BLOCKS.has(top.localName) || (block.matches('p') && isVacant(block))) {
		return undefined;
	}
	const firsts = all
		.flatMap((one) => firstElementOf(one) ?? [])
		.filter(({ name, classes }) => classes.length && BLOCKS.has(name) && !TEXT_BLOCKS.has(name));
	const isTemplate = ({ localName, classList }: Element) =>
		firsts.some(
			({ name, classes }) => localName === name && classes.every((one) => classList.contains(one)),
		);
	return (
		ancestorOf(editor, start, isTemplate) ?? (isAtEdge(editor, top, 'after') ? top : undefined)
	);
}

/** How much follows the selection in its block. A chip counts as a letter. */
function lengthAhead(editor: Editor): number {
	const block = blockAt(editor, editor.selection.getRng().endContainer);
	return block
		? textOf(restOf(editor, block, 'after').cloneContents()).replaceAll(CARET_HOLDER, '').length
		: 0;
}

/** Takes the caret out of the inline elements that a template ends with. */
function stepOut(editor: Editor, content: string): void {
	const tokens = tokenize(content.trim()).reverse();
	const depth = tokens.findIndex((token) => token.type !== 'close' || BLOCKS.has(token.name));
	let left: Element | null = null;
	let element: Element | null = closest(editor.selection.getRng().startContainer, '*');
	for (
		let count = 0;
		count < depth && element && !editor.dom.isBlock(element) && isAtEdge(editor, element, 'after');
		count++
	) {
		[left, element] = [element, element.parentElement];
	}
	if (left) {
		const holder = editor.getDoc().createTextNode(CARET_HOLDER);
		left.after(holder);
		editor.selection.setCursorLocation(holder, 1);
	}
}

/** After a load, the caret leans towards the next word, which may be in the next item or cell. */
function stepBack(editor: Editor): void {
	const { startContainer } = editor.selection.getRng();
	const block = blockAt(editor, startContainer);
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), SHOW_TEXT);
	walker.currentNode = startContainer;
	while (block && !isVacant(block) && isAtEdge(editor, block, 'before') && walker.previousNode()) {
		const text = walker.currentNode as Text;
		if (text.data.trim()) {
			editor.selection.setCursorLocation(text, text.length);
			return;
		}
	}
}

export function insertTemplate(editor: Editor, template: Template, all: Template[]): void {
	const isBlock = BLOCKS.has(firstElementOf(template)?.name ?? '');
	const previous = isBlock && editor.selection.isCollapsed() && blockToFollow(editor, all);
	const ahead = lengthAhead(editor);
	edit(editor, () => {
		if (previous) {
			const place = editor.dom.create('p', {}, PADDING);
			previous.after(place);
			putCaretIn(editor, place);
		}
		insertSource(editor, template.content);
		const block = !isBlock && blockAt(editor, editor.selection.getRng().startContainer);
		if (block) {
			editor.selection.setRng(rangeOf(block, Math.max(textOf(block).length - ahead, 0)));
			stepOut(editor, template.content);
		} else if (
			tokenize(template.content).some(
				({ type, start, end }) => type === 'text' && template.content.slice(start, end).trim(),
			)
		) {
			stepBack(editor);
		}
	});
}
