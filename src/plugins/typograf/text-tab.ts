import { findChanges, type Changes } from '../../core/typograf';
import { applyEdits, editedSpans, shiftOffset, type Edit } from '../../core/edits';
import { pageConfig } from '../../host/wordpress/globals';
import { replaceRange } from '../../host/wordpress/quicktags';
import { optionsFor } from './options';
import { report } from './report';
import { highlight, notify } from './text-feedback';

/** Replaces all from the first edit to the last, which makes them one undo step. */
function write(textarea: HTMLTextAreaElement, edits: Edit[]): void {
	const { value } = textarea;
	const result = applyEdits(value, edits);
	const start = edits[0]?.start ?? 0;
	const tailLength = value.length - (edits.at(-1)?.end ?? 0);
	replaceRange(
		textarea,
		start,
		value.length - tailLength,
		result.slice(start, result.length - tailLength),
	);
}

function typeset(textarea: HTMLTextAreaElement): Changes {
	const { value, selectionStart: start, selectionEnd: end, selectionDirection } = textarea;
	const options = optionsFor(pageConfig(textarea.id), textarea);
	const changes = findChanges(value, options, start < end ? { start, end } : undefined);
	const { edits } = changes;
	textarea.focus({ preventScroll: true });
	if (edits.length) {
		const { scrollX, scrollY } = window;
		const { scrollTop } = textarea;
		write(textarea, edits);
		textarea.setSelectionRange(
			shiftOffset(start, edits),
			shiftOffset(end, edits),
			selectionDirection,
		);
		textarea.scrollTop = scrollTop;
		window.scrollTo(scrollX, scrollY);
		highlight(textarea, editedSpans(edits));
	}
	return changes;
}

export function typesetTextarea(textarea: HTMLTextAreaElement): void {
	if (!textarea.readOnly) {
		report(
			() => typeset(textarea),
			(notice) => notify(textarea, notice),
		);
	}
}

/** TinyMCE's `access+y`. Like TinyMCE, it goes by the key code, which Cyrillic layouts keep. */
export function runOnShortcut(this: HTMLTextAreaElement, event: KeyboardEvent): void {
	const isMac = navigator.userAgent.includes('Mac');
	const isAccess = event.altKey && event.ctrlKey === isMac && event.shiftKey !== isMac;
	if (isAccess && event.keyCode === 'Y'.charCodeAt(0)) {
		event.preventDefault();
		typesetTextarea(this);
	}
}
