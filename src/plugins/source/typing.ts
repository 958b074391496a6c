/** Keeps the editor from changing text around the caret while the author types. */

import type { Editor } from 'tinymce';
import { closestCode } from '../../core/regions';
import { offsetOf, textOf } from '../../host/code/lines';
import { edit } from '../../host/edit';
import { claimKeys } from '../../host/keys';
import { suspendTextPatterns } from '../../host/patches/text-patterns';

const isSolid = (character = ' ') => /\S/.test(character);
const folded = (text: string) => text.replace(/\u00a0/g, ' ');

/**
 * Browsers and TinyMCE swap spaces and no-break spaces all over the text being typed in. That is
 * needed next to the edit, where a space could collapse, and is put back everywhere else.
 */
function keepKindsOfSpace(editor: Editor): void {
	/** The text and the caret when this run of typing began, and where it has got to. */
	let run: { node: Node; before: string; caret: number; after?: string; end?: number } | undefined;

	const noteRun = ({ isComposing }: InputEvent) => {
		const { startContainer: node, startOffset: caret } = editor.selection.getRng();
		const goesOn = run?.node === node && run.after === node.nodeValue && run.end === caret;
		if (isComposing || !goesOn) {
			run = isComposing ? undefined : { node, before: node.nodeValue ?? '', caret };
		}
	};
	const body = editor.getBody();
	body.addEventListener('beforeinput', noteRun);
	editor.on('remove', () => body.removeEventListener('beforeinput', noteRun));
	editor.on('input', () => {
		const { startContainer: node, startOffset: end } = editor.selection.getRng();
		if (run?.node !== node) {
			return;
		}
		const { before } = run;
		const after = node.nodeValue ?? '';
		const start = (run.caret = Math.min(run.caret, end));
		const growth = after.length - before.length;
		if (!before || folded(after.slice(end)) !== folded(before.slice(end - growth))) {
			return;
		}
		// No-break spaces come back first, since a plain one can come back only beside no other.
		for (const { 0: space, index } of [...after.matchAll(/ /g), ...after.matchAll(/\u00a0/g)]) {
			const was = index < start ? index : index - growth;
			const old = before.charAt(was);
			const wouldCollapse =
				old === ' ' && [-1, 1].some((by) => node.nodeValue?.[index + by] === ' ');
			if ((index >= start && index < end) || old === space || isSolid(old) || wouldCollapse) {
				continue;
			}
			const isAtEdit = index === start - 1 || index === end;
			const wasBetweenWords = isSolid(before[was - 1]) && isSolid(before[was + 1]);
			const typedNeighbour = end > start ? after[index === end ? end - 1 : start] : undefined;
			if (!isAtEdit || (old === ' ' ? isSolid(typedNeighbour) : wasBetweenWords)) {
				(node as Text).replaceData(index, 1, old);
				editor.selection.setCursorLocation(node, end);
			}
		}
		Object.assign(run, { after: node.nodeValue, end });
	});
}

/** In inline code of several lines, Enter would split the paragraph, and the code with it. */
function addLineToInlineCode(editor: Editor): boolean {
	const code = closestCode(editor.selection.getStart());
	if (!code || code.closest('pre') || !code.textContent?.includes('\n')) {
		return false;
	}
	// At either end there is nothing to split.
	const { startContainer, startOffset } = editor.selection.getRng();
	const [text, caret] = [textOf(code), offsetOf(code, startContainer, startOffset)];
	if (![text.slice(0, caret), text.slice(caret)].every((side) => /[^\ufeff]/.test(side))) {
		return false;
	}
	edit(editor, () => {
		const range = editor.selection.getRng();
		const lineFeed = editor.getDoc().createTextNode('\n');
		range.deleteContents();
		range.insertNode(lineFeed);
		editor.selection.setCursorLocation(lineFeed, 1);
	});
	return true;
}

export function guardTyping(editor: Editor): void {
	// Typing shortcuts would eat code's own backticks and asterisks.
	suspendTextPatterns(editor, () =>
		Boolean(editor.initialized && closestCode(editor.selection.getStart())),
	);
	claimKeys(
		editor,
		'lines of inline code',
		({ key }) => key === 'Enter' && addLineToInlineCode(editor),
	);
	// On `init`, to stand after the handlers of TinyMCE and of every plugin.
	editor.on('init', () => keepKindsOfSpace(editor));
}
