/** Lists and headings rename every block in the selection. This gives code and chips their own back. */

import type { Editor } from 'tinymce';
import { BOX, LITERAL } from '../../core/source/stand-ins/marks';
import { isLaidOutCode } from './joins';

const LIST_COMMAND = /^Insert\w+List$/i;
const BLOCK_COMMAND = /^(?:formatBlock|mceToggleFormat)$/i;
/** Follows an element through the command. */
const TRACE = 'data-verbatim-whole';

function restore(renamed: Element, original: Element): void {
	renamed.removeAttribute(TRACE);
	if (renamed.nodeName === original.nodeName) {
		return;
	}
	original.append(...renamed.childNodes);
	if (renamed.matches('li,dd,dt')) {
		original.getAttributeNames().forEach((name) => renamed.removeAttribute(name));
		renamed.append(original);
	} else {
		renamed.replaceWith(original);
	}
}

export function keepBlocksWhole(editor: Editor): void {
	let originals: Element[] = [];

	editor.on('BeforeExecCommand', (event) => {
		const isList = LIST_COMMAND.test(event.command);
		if (
			event.isDefaultPrevented() ||
			originals.length ||
			!(isList || BLOCK_COMMAND.test(event.command))
		) {
			return;
		}
		const range = editor.selection.getRng();
		// Making a heading or a paragraph of a `pre` is the author's choice.
		const mustStay = (block: Element) =>
			block.matches(`[${BOX}],[${LITERAL}]`) || (isList && isLaidOutCode(block));
		originals = [...editor.getBody().querySelectorAll(`pre,[${BOX}]`)]
			.filter((block) => range.intersectsNode(block) && mustStay(block))
			.map((block, index) => {
				const original = block.cloneNode() as Element;
				block.setAttribute(TRACE, String(index));
				return original;
			});
		// The command may be refused after all, or fail.
		queueMicrotask(finish);
	});

	function finish(): void {
		if (originals.length) {
			const bookmark = editor.selection.getBookmark();
			for (const element of editor.getBody().querySelectorAll(`[${TRACE}]`)) {
				const original = originals[Number(element.getAttribute(TRACE))] ?? element;
				restore(element, original.cloneNode() as Element);
			}
			originals = [];
			editor.selection.moveToBookmark(bookmark);
		}
	}

	// Before the undo level is taken.
	editor.on('ExecCommand', finish, true);
}
