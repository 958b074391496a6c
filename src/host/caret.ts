/** Where the caret is among blocks, and putting it elsewhere. */

import type { Editor } from 'tinymce';
import { isElement } from '../core/sanitizer/dom';
import { isVacant } from '../core/vacant';

export type Side = 'before' | 'after';

/** A browser puts no caret into an empty block. */
export const PADDING = '<br data-mce-bogus="1">';

/** The nearest element of the post that holds a node, or is that node, and passes a test. */
export const ancestorOf = (
	editor: Editor,
	node: Node,
	test: (element: HTMLElement) => boolean,
): HTMLElement | null =>
	editor.dom.getParent(
		node,
		(one): one is HTMLElement => isElement(one) && test(one),
		editor.getBody(),
	);

export const blockAt = (editor: Editor, node: Node): HTMLElement | null =>
	ancestorOf(editor, node, (one) => editor.dom.isBlock(one));

/** The child of the editor's body that holds a node. */
export const topLevelOf = (editor: Editor, node: Node): HTMLElement | null =>
	ancestorOf(editor, node, ({ parentNode }) => parentNode === editor.getBody());

/** The nearest sibling that is content, and no caret or handle of the editor's. */
export function siblingOf(element: Element, side: Side): Element | null {
	const next = element[side === 'after' ? 'nextElementSibling' : 'previousElementSibling'];
	return next?.matches('[data-mce-bogus]') ? siblingOf(next, side) : next;
}

/** From the selection to one end of an element that holds it. */
export function restOf({ selection }: Editor, element: Element, side: Side): Range {
	const rest = selection.getRng().cloneRange();
	rest.collapse(side === 'before');
	if (side === 'after') {
		rest.setEnd(element, element.childNodes.length);
	} else {
		rest.setStart(element, 0);
	}
	return rest;
}

/** Whether the caret is on the first or last line that an element shows. */
export function isOnOuterLine(editor: Editor, element: Element, side: Side): boolean {
	const { selection } = editor;
	const caret =
		selection.getRng().getClientRects()[0] ?? selection.getStart().getBoundingClientRect();
	return [...restOf(editor, element, side).getClientRects()].every(({ top, bottom }) =>
		side === 'after' ? top < caret.bottom - 2 : bottom > caret.top + 2,
	);
}

/** Whether the caret is at the very start or end of an element. */
export const isAtEdge = (editor: Editor, element: Element, side: Side): boolean =>
	isVacant(restOf(editor, element, side).cloneContents()) && isOnOuterLine(editor, element, side);

/** Puts the caret at the start of an element's first line, or at the end of its last. */
export function putCaretIn({ selection }: Editor, element: Element, isAtEnd = false): void {
	selection.select(element, true);
	selection.collapse(!isAtEnd || isVacant(element));
}

/** Does something that moves the selected nodes, which a range does not follow. */
export function keepingSelection({ selection }: Editor, move: () => void): void {
	const bookmark = selection.getBookmark();
	move();
	selection.moveToBookmark(bookmark);
}
