/** Deleting across the edge of a code block would join it to a paragraph, and so flatten it. */

import type { Editor } from 'tinymce';
import { closest, closestCode } from '../../core/regions';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { ancestorOf, blockAt } from '../../host/caret';
import { offsetOf, padLastLine, rangeOf, textOf } from '../../host/code/lines';
import { edit } from '../../host/edit';
import { claimDeleting } from '../../host/keys';

/** Whether a block is code that would lose something as a paragraph. */
export const isLaidOutCode = (block: Element): boolean =>
	block.nodeName === 'PRE' &&
	textOf(block) !== '' &&
	(block.matches(`[${LITERAL}],:has(>code)`) || /\n.|\t| {2}/.test(textOf(block)));

/** The second block's text would move into the first. A literal can hold no prose either. */
const mustStayApart = (first: Element, second: Element): boolean =>
	first !== second &&
	([first, second].some((block) => block.matches(`[${LITERAL}],pre:has(>[${LITERAL}])`)) ||
		(isLaidOutCode(second) && first.nodeName !== 'PRE'));

/** The block that has the line above or below. */
function neighbourOf(editor: Editor, block: Element, isForward: boolean): Element | null {
	const { dom } = editor;
	const side = isForward ? 'nextElementSibling' : 'previousElementSibling';
	// At the start of an item Backspace means to leave it, and at the start of a cell nothing.
	const endsSearch = (one: Element) => !isForward && one.matches('li,dd,dt,td,th');
	const from = ancestorOf(editor, block, (one) => Boolean(one[side]) || endsSearch(one));
	let next = from && (from === block || !endsSearch(from)) ? from[side] : null;
	for (let inner; (inner = next?.[isForward ? 'firstChild' : 'lastChild']) && dom.isBlock(inner);) {
		next = inner as Element;
	}
	return next && dom.isBlock(next) ? next : null;
}

/** With a caret at the edge, an empty paragraph goes, and else the caret only steps over. */
function stepOver(editor: Editor, range: Range, isForward: boolean): boolean {
	const block = blockAt(editor, range.startContainer);
	const other = block && neighbourOf(editor, block, isForward);
	if (
		!block ||
		!other ||
		!(isForward ? mustStayApart(block, other) : mustStayApart(other, block))
	) {
		return false;
	}
	const text = textOf(block);
	const caret = offsetOf(block, range.startContainer, range.startOffset);
	if ((isForward ? text.slice(caret) : text.slice(0, caret)).replace(/\ufeff/g, '')) {
		return false;
	}
	const empty = [block, other].find((one) => one.matches('p,pre') && !textOf(one).trim());
	edit(editor, () => {
		if (empty !== other) {
			editor.selection.setRng(rangeOf(other, isForward ? 0 : textOf(other).length));
		}
		empty?.remove();
	});
	return true;
}

/** Deletes a selection that has one end in code, and leaves the two blocks apart. */
function deleteApart(editor: Editor, range: Range, isReplaced: boolean): boolean {
	const { startContainer, startOffset, endContainer, endOffset } = range;
	const [first, second] = [blockAt(editor, startContainer), blockAt(editor, endContainer)];
	if (!first || !second || first.contains(second) || !mustStayApart(first, second)) {
		return false;
	}
	if (
		!textOf(second)
			.slice(offsetOf(second, endContainer, endOffset))
			.trim()
	) {
		return false;
	}
	const caret = offsetOf(first, startContainer, startOffset);
	edit(editor, () => {
		range.deleteContents();
		const goes = !caret && !isReplaced && first.parentNode === second.parentNode;
		if (goes) {
			first.remove();
		} else if (!caret) {
			padLastLine(first);
		}
		editor.selection.setRng(goes ? rangeOf(second, 0) : rangeOf(first, caret));
	});
	return true;
}

/** TinyMCE does not see a line end at the edge of inline code, and would take a letter on its other side. */
function deleteLineEnd(
	editor: Editor,
	{ startContainer: text, startOffset }: Range,
	isForward: boolean,
): boolean {
	const at = isForward ? startOffset : startOffset - 1;
	const isLineEnd = text.nodeValue?.[at] === '\n' && closestCode(text) && !closest(text, 'pre');
	if (isLineEnd) {
		edit(editor, () => (text as Text).deleteData(at, 1));
	}
	return Boolean(isLineEnd);
}

export function keepCodeApart(editor: Editor): void {
	const deleteSafely = (isForward: boolean) => {
		const range = editor.selection.getRng();
		return range.collapsed
			? deleteLineEnd(editor, range, isForward) || stepOver(editor, range, isForward)
			: deleteApart(editor, range, false);
	};
	const clearSafely = () => {
		const range = editor.selection.getRng();
		return void (range.collapsed || deleteApart(editor, range, true));
	};
	claimDeleting(editor, 'edge of a code block', { remove: deleteSafely, clear: clearSafely });
	editor.on('BeforeExecCommand', ({ command }) => {
		if (command.toLowerCase() === 'mceinsertcontent') {
			clearSafely();
		}
	});
}
