/** Knows the editor's own copies when they come back. */

import type { Editor } from 'tinymce';
import { CODE_SELECTOR, closestCode } from '../../core/regions';
import { ink } from '../../core/sanitizer/dom';
import { linesOf } from '../../core/sanitizer/lines';
import { seal } from '../../core/seal';
import { CHIP } from '../../core/source/stand-ins/marks';
import { chipSource } from '../../core/source/stand-ins/chips';
import { LastCopy } from '../../host/last-copy';

const TINYMCE_TYPE = 'x-tinymce/html';
export const TINYMCE_MARK = `<!-- ${TINYMCE_TYPE} -->`;
const PROOF_TYPE = 'application/x-verbatim-editor';

export type Origin =
	/** An editor of this site. */
	| 'own'
	/** This editor, where copying and pasting are the browser's work. */
	| 'native'
	/** Anything else that has TinyMCE's mark. */
	| 'tinymce'
	| 'foreign';

/** Any page can write TinyMCE's mark, and our own copies are not cleaned. Only this site knows this. */
const proof = (): string => seal(PROOF_TYPE, '');

/** Firefox may keep no type of ours. */
const lastCopy = new LastCopy('verbatim-editor-copy');

/** Returns the function that tells where clipboard data comes from. */
export function watchCopies(editor: Editor): (data: DataTransfer) => Origin {
	let code: string | undefined;
	let nativeCopy: string | undefined;

	// First, as a cut deletes the selection. TinyMCE's own text form collapses indentation.
	const readSelection = () => {
		const range = editor.selection.getRng();
		const content = range.cloneContents();
		const hasCode =
			closestCode(range.commonAncestorContainer) ?? content.querySelector(CODE_SELECTOR);
		nativeCopy = ink(content.textContent);
		content.querySelectorAll(`[${CHIP}]`).forEach((chip) => chip.replaceWith(chipSource(chip)));
		code = hasCode ? linesOf(content).replaceAll('\ufeff', '') : undefined;
	};
	editor.on('copy cut', readSelection, true);

	editor.on('init', () => {
		editor.on('copy cut', ({ clipboardData }: Partial<ClipboardEvent>) => {
			// Without TinyMCE's paste plugin, as in a teeny editor, the browser writes the clipboard.
			if (clipboardData?.types.includes(TINYMCE_TYPE)) {
				nativeCopy = undefined;
				clipboardData.setData(PROOF_TYPE, proof());
				lastCopy.set(clipboardData.getData('text/html'));
				if (code) {
					clipboardData.setData('text/plain', code);
				}
			}
		});
	});

	return (data) => {
		const html = data.getData('text/html');
		if (data.getData(PROOF_TYPE) === proof() || lastCopy.is(html)) {
			return 'own';
		}
		if (nativeCopy && nativeCopy === ink(data.getData('text/plain'))) {
			return 'native';
		}
		const isMarked = data.getData(TINYMCE_TYPE) || html.includes(TINYMCE_MARK);
		return isMarked ? 'tinymce' : 'foreign';
	};
}
