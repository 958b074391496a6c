/** Keeps the editor from changing text around the caret while the author types. */

import type { Editor } from 'tinymce';
import { closestCode } from '../../core/regions';

const isSolid = (character = ' ') => /\S/.test(character);
const folded = (text: string) => text.replace(/\u00a0/g, ' ');

/**
 * Browsers and TinyMCE swap spaces and no-break spaces all over the text being typed in. That is
 * needed next to the edit, where a space could collapse, and is put back everywhere else.
 */
function keepKindsOfSpace(editor: Editor): void {
	let typedIn: { node: Node; before: string; caret: number } | undefined;

	editor.getBody().addEventListener('beforeinput', ({ isComposing }) => {
		const { startContainer: node, startOffset: caret } = editor.selection.getRng();
		typedIn = isComposing ? undefined : { node, before: node.nodeValue ?? '', caret };
	});
	editor.on('input', () => {
		const { startContainer: node, startOffset: end } = editor.selection.getRng();
		const { before = '', caret = 0 } = typedIn?.node === node ? typedIn : {};
		const after = node.nodeValue ?? '';
		const start = Math.min(caret, end);
		const growth = after.length - before.length;
		typedIn = undefined;
		if (!before || folded(after.slice(end)) !== folded(before.slice(end - growth))) {
			return;
		}
		for (const { 0: space, index } of after.matchAll(/[ \u00a0]/g)) {
			const was = index < start ? index : index - growth;
			const old = before.charAt(was);
			if ((index >= start && index < end) || old === space || isSolid(old)) {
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
	});
}

/** Typing shortcuts, such as `x` for inline code and *x* for italics, would eat code's own marks. */
function keepShortcutsOutOfCode(editor: Editor): void {
	const inCode = () => closestCode(editor.selection.getStart());
	editor.on(
		'keydown',
		(event) => {
			const code = (event.keyCode === 13 || event.key === '`') && inCode();
			if (code && event.key === '`') {
				event.stopImmediatePropagation();
				editor.setDirty(true);
			} else if (code && !code.closest('pre') && code.textContent?.includes('\n')) {
				// Enter would split the paragraph, and the code with it.
				event.preventDefault();
				event.stopImmediatePropagation();
				editor.undoManager.transact(() => {
					const range = editor.selection.getRng();
					const lineFeed = editor.getDoc().createTextNode('\n');
					range.deleteContents();
					range.insertNode(lineFeed);
					editor.selection.setCursorLocation(lineFeed, 1);
				});
			}
		},
		true,
	);
}

export function guardTyping(editor: Editor): void {
	// On `init`, to stand before and after the handlers of TinyMCE and of every plugin.
	editor.on('init', () => {
		keepKindsOfSpace(editor);
		keepShortcutsOutOfCode(editor);
	});
}
