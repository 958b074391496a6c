/** Keeps formats out of the places where they cannot be stored. */

import type { Editor } from 'tinymce';
import { closest, closestCode, CODE_SELECTOR } from '../../core/regions';
import { shortcodeTagsIn } from '../../core/source/load/shortcode-tags';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { __, type Host } from '../../host';
import { around } from '../../host/code/blocks';
import { offsetOf, rangeOf, rangesOf, textOf } from '../../host/code/lines';

const INLINE_COMMAND =
	/^(?:bold|italic|underline|strikethrough|su(?:b|per)script|(?:fore|hilite|back)color|font(?:name|size)|mceApplyTextcolor|mce(?:Insert)?Link|WP_Link)$/i;
const BLOCK_COMMAND = /^(?:justify.*|formatBlock|indent|outdent)$/i;
const NOTICE_MS = 4000;

/** Whether a command formats words or whole blocks. A quote goes around its blocks, and is neither. */
function reachOf(editor: Editor, command: string, value: unknown): 'inline' | 'block' | undefined {
	if (command.toLowerCase() === 'mcetoggleformat') {
		const [format = {}] = [editor.formatter.get(String(value)) ?? []].flat();
		if ('wrapper' in format && format.wrapper) {
			return undefined;
		}
		return 'block' in format || /^align/.test(String(value)) ? 'block' : 'inline';
	}
	if (INLINE_COMMAND.test(command)) {
		return 'inline';
	}
	return BLOCK_COMMAND.test(command) ? 'block' : undefined;
}

const shortcodeTagAround = (node: Node, offset: number) =>
	shortcodeTagsIn(node.nodeValue ?? '').find(({ start, end }) => start < offset && offset < end);

/** Widens the selection to whole shortcode tags. Says whether it lies inside one. */
function isInShortcodeTag({ selection }: Editor): boolean {
	const range = selection.getRng().cloneRange();
	const { startContainer, startOffset, endContainer, endOffset } = range;
	const first = shortcodeTagAround(startContainer, startOffset);
	const last = shortcodeTagAround(endContainer, endOffset);
	if (first && startContainer === endContainer && first.start === last?.start) {
		return true;
	}
	if (first || last) {
		range.setStart(startContainer, first?.start ?? startOffset);
		range.setEnd(endContainer, last?.end ?? endOffset);
		selection.setRng(range);
	}
	return false;
}

function obstacleTo(editor: Editor, reach: 'inline' | 'block'): string | undefined {
	const literal = around(editor, `[${LITERAL}]`);
	// Indenting an item moves the code along with it.
	if (literal && (reach === 'inline' || (literal.nodeName === 'PRE' && !closest(literal, 'li')))) {
		return __('This code is stored as plain text, so it cannot be formatted.');
	}
	return reach === 'inline' && isInShortcodeTag(editor)
		? __('Formatting inside the brackets would break this shortcode.')
		: undefined;
}

/**
 * With a caret in a word, TinyMCE formats from space to space, and takes a line end in inline code
 * for a letter. So this selects the word, and gives the function that brings the caret back.
 */
function selectWordInLine({ selection }: Editor): (() => void) | undefined {
	const { collapsed, startContainer, startOffset } = selection.getRng();
	const code = closestCode(startContainer);
	if (!collapsed || !code || code.closest('pre')) {
		return undefined;
	}
	const [text, caret] = [textOf(code), offsetOf(code, startContainer, startOffset)];
	const start = text.slice(0, caret).search(/\S*$/);
	const end = caret + text.slice(caret).search(/\s|$/);
	if (start === caret || end === caret || (text[start - 1] !== '\n' && text[end] !== '\n')) {
		return undefined;
	}
	selection.setRng(rangeOf(code, start, end));
	return () => selection.setRng(rangeOf(code, caret));
}

/** Outside code a line feed is only a space, so the selected ones of inline code become breaks. */
function breakSelectedLines(editor: Editor): void {
	const range = editor.selection.getRng().cloneRange();
	for (const code of editor.getBody().querySelectorAll(CODE_SELECTOR)) {
		const text = range.intersectsNode(code) && !code.closest('pre') ? textOf(code) : '';
		const spans = [...text.matchAll(/\n/g)].map(({ index }): [number, number] => [
			index,
			index + 1,
		]);
		for (const line of rangesOf(code, spans)) {
			const isSelected =
				range.isPointInRange(line.startContainer, line.startOffset) &&
				range.isPointInRange(line.endContainer, line.endOffset);
			if (isSelected && String(line) === '\n') {
				line.deleteContents();
				line.insertNode(editor.dom.create('br'));
				editor.selection.setRng(range);
			}
		}
	}
}

export function guardFormats({ editor, notify, disableFormats }: Host): void {
	let restoreCaret: (() => void) | undefined;
	editor.on('BeforeExecCommand', (event) => {
		const reach = reachOf(editor, event.command, event.value);
		const text = reach && obstacleTo(editor, reach);
		if (text) {
			event.preventDefault();
			notify({ text, type: 'info', timeoutMs: NOTICE_MS });
		} else if (/^removeFormat$/i.test(event.command) && !event.isDefaultPrevented()) {
			breakSelectedLines(editor);
		} else if (reach === 'inline' && !/link/i.test(event.command)) {
			restoreCaret ??= selectWordInLine(editor);
			// The command may be refused after all.
			queueMicrotask(() => (restoreCaret = undefined));
		}
	});
	editor.on('ExecCommand', ({ command, value }) => {
		if (restoreCaret && reachOf(editor, command, value)) {
			restoreCaret();
		}
	});
	let wasInCode = false;
	editor.on('NodeChange', () => {
		const isInCode = Boolean(around(editor, `pre[${LITERAL}]`));
		if (isInCode !== wasInCode) {
			disableFormats((wasInCode = isInCode));
		}
	});
}
