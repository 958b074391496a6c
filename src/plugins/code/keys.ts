/** The keyboard in any `pre`, fences included, and the three backticks that start and end one. */
import type { Editor } from 'tinymce';
import { indent, newLine, outdent, spaceStepOf } from '../../core/code/indent';
import { editText, offsetOf, padLastLine, rangeOf, textOf } from '../../host/code/lines';
import { shiftOffset, type Edit } from '../../core/edits';
import { closest, CODE_SELECTOR, endsWithCloser } from '../../core/regions';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { __ } from '../../host';
import { announce } from '../../host/announce';
import { around, removeBlock } from '../../host/code/blocks';
import { NEW_BLOCK } from '../../host/code/convert';
import { edit } from '../../host/edit';
import { describeKeys } from '../../host/key-help';
import { claimKeys, followsEscape } from '../../host/keys';
import { leave } from '../../host/way-out';
import { COMMAND } from './commands';

/** A selection within one block, as offsets into the block's text. */
interface Place {
	block: HTMLElement;
	text: string;
	start: number;
	end: number;
}

/** The mark of a new block while backticks may close it. Unlike a variable, it survives undo. */
const FENCED = 'fenced';

const HANDLED_KEYS = /^(?:Enter|Tab|Backspace|Delete|ArrowUp|ArrowDown)$/;

function placeIn(editor: Editor, selector: string): Place | undefined {
	const { startContainer, startOffset, endContainer, endOffset } = editor.selection.getRng();
	const block = around(editor, selector);
	if (
		!block?.contains(startContainer) ||
		closest(editor.selection.getNode(), '[contenteditable=false]')
	) {
		return undefined;
	}
	const start = offsetOf(block, startContainer, startOffset);
	return { block, text: textOf(block), start, end: offsetOf(block, endContainer, endOffset) };
}

/** Remembered, because indenting every line hides what the step was. */
const steps = new WeakMap<Element, string | undefined>();

function stepIn({ block, text }: Place): string {
	steps.set(block, steps.get(block) ?? spaceStepOf(text));
	return steps.get(block) ?? '\t';
}

/** TinyMCE would scroll to the block, which may be taller than the window. */
function scrollTo(block: HTMLElement, offset: number): void {
	const probe = block.ownerDocument.createElement('span');
	probe.textContent = '\u200B';
	rangeOf(block, offset).insertNode(probe);
	probe.scrollIntoView({ block: 'nearest' });
	probe.remove();
	block.normalize();
}

function change(
	editor: Editor,
	{ block, start, end }: Place,
	edits: Edit[],
	keepsSelection = false,
) {
	edit(editor, () => {
		editText(block, edits);
		const to = shiftOffset(end, edits, true);
		const text = textOf(block);
		if (to === text.length && (!text || text.endsWith('\n'))) {
			padLastLine(block);
		}
		if (!keepsSelection) {
			scrollTo(block, to);
		}
		editor.selection.setRng(rangeOf(block, keepsSelection ? shiftOffset(start, edits) : to, to));
	});
}

function startBlock(editor: Editor): boolean {
	const place = placeIn(editor, 'p');
	const fence =
		place &&
		place.start === place.text.length &&
		/(?:^|\n)\uFEFF?```\s*([\w+#.-]*)\s*$/.exec(place.text);
	if (!place || !fence || around(editor, CODE_SELECTOR)) {
		return false;
	}
	edit(editor, () => {
		editText(place.block, [{ start: fence.index, end: place.text.length, text: '' }]);
		if (!fence.index) {
			padLastLine(place.block);
		}
		editor.selection.setRng(rangeOf(place.block, fence.index));
		editor.execCommand(COMMAND, false, { language: fence[1] });
		around(editor, 'pre')?.setAttribute(NEW_BLOCK, FENCED);
	});
	return true;
}

/** Where the closing backticks start. In a block that none opened they are code, as in a sample of Markdown. */
function closingFence({ block, text, start }: Place): number {
	const isAtEnd = block.getAttribute(NEW_BLOCK) === FENCED && !text.slice(start).trim();
	return isAtEnd ? text.search(/(?:^|\n)[ \t\u00a0]*```\s*$/) : -1;
}

function endBlock(editor: Editor, place: Place): void {
	const { block, text } = place;
	edit(editor, () => {
		editText(block, [{ start: closingFence(place), end: text.length, text: '' }]);
		if (textOf(block)) {
			block.querySelector('br[data-mce-bogus]')?.remove();
		} else {
			padLastLine(block);
		}
		block.setAttribute(NEW_BLOCK, '');
		leave(editor, block, 'after');
	});
}

/** A line after the closing fence or [/code] would be shown as code, but not stored as code. */
function followsCloser({ block, text, start }: Place): boolean {
	return start === text.length && block.hasAttribute(LITERAL) && endsWithCloser(text);
}

/** Gives the action for a key in a block, if it is one that we handle there. */
function actionFor(editor: Editor, event: KeyboardEvent, place: Place): (() => void) | false {
	const { key, shiftKey } = event;
	const { block, text, start, end } = place;
	if (event.ctrlKey || event.metaKey || (key === 'Enter' && followsCloser(place))) {
		return key === 'Enter' && (() => leave(editor, block, 'after'));
	}
	switch (key) {
		case 'Enter': {
			if (!shiftKey && closingFence(place) >= 0) {
				return () => endBlock(editor, place);
			}
			// Shift+Enter is the editor's way out of a plain `pre`.
			const isLeaving = shiftKey && !block.matches(`[${LITERAL}],:has(>code)`);
			return !isLeaving && (() => change(editor, place, newLine(text, start, end)));
		}
		case 'Tab':
			return () =>
				change(
					editor,
					place,
					(shiftKey ? outdent : indent)(text, start, end, stepIn(place)),
					start < end,
				);
		case 'ArrowUp':
			return (
				!shiftKey && !end && !block.previousElementSibling && (() => leave(editor, block, 'before'))
			);
		case 'ArrowDown':
			return (
				!shiftKey &&
				/^\n?$/.test(text.slice(start)) &&
				!block.nextElementSibling &&
				(() => leave(editor, block, 'after'))
			);
	}
	if (block.hasAttribute(LITERAL)) {
		return false;
	}
	if (!text) {
		return () => edit(editor, () => removeBlock(editor, block));
	}
	// With the last character, browsers remove the `code` and so the language.
	const isLastCharacter = text.length === 1 && start === (key === 'Backspace' ? 1 : 0);
	const emptiesBlock = isLastCharacter || end - start === text.length;
	return emptiesBlock && (() => change(editor, place, [{ start: 0, end: text.length, text: '' }]));
}

export function handleKeys(editor: Editor): void {
	let hasToldWayOut = false;

	describeKeys(editor, [
		['``` Enter', __('Start a code block, or end one that was started so')],
		['Tab', __('In a code block: indent')],
		['Shift+Tab', __('In a code block: outdent')],
		['meta+Enter', __('In a code block: go on below it')],
		[__('Esc, then Tab'), __('Leave the editor')],
	]);
	claimKeys(editor, 'code block', (event) => {
		const { key } = event;
		if (!HANDLED_KEYS.test(key) || event.altKey) {
			return false;
		}
		const place = placeIn(editor, 'pre');
		if (!place) {
			return key === 'Enter' && !event.shiftKey && startBlock(editor);
		}
		if (key === 'Tab' && followsEscape(editor)) {
			// Lists and tables around the block have uses for Tab too.
			return 'browser';
		}
		const action = actionFor(editor, event, place);
		if (!action) {
			return false;
		}
		action();
		if (key === 'Tab' && !hasToldWayOut) {
			hasToldWayOut = true;
			announce(__('Tab indents code. To leave the editor, press Esc, then Tab.'));
		}
		return true;
	});
}
