/** Keeps the caret's place across a switch between WordPress's tabs. */

import type { Editor } from 'tinymce';
import type { Span } from '../../core/html/markup';
import type { Baseline } from '../../core/source';
import { locate } from '../../core/source/caret';
import { leavingMarkers, placeCaretMarker } from '../../host/wordpress/caret-markers';

/** WordPress waits as long for the textarea to be laid out. */
const SETTLE_MS = 100;

/** What finding the caret in a source takes. */
interface Markable {
	source: (asSave: boolean) => string | undefined;
	/** A character that is neither in the source nor on screen. */
	sentinel: () => string;
}

export function restoreCaret(
	editor: Editor,
	{ source, groups }: Baseline,
	{ start, end }: Span,
): void {
	const from = locate(source, groups, start);
	const to = end > start ? locate(source, groups, end) : undefined;
	// The end goes in first: it leaves the text before it in the same node.
	if (from && to) {
		placeCaretMarker(editor, 'end', ...to);
	}
	if (from) {
		placeCaretMarker(editor, 'start', ...from);
	}
}

/**
 * WordPress looks for its markers in the editor's own output, where offsets are not those of the
 * kept source. So we merge the markers in as if they were typed, and see where they land.
 * Returns a function for `getContent`, which says whether the call is WordPress's search.
 */
export function carryCaretToText(editor: Editor, session: Markable): () => boolean {
	let selection: Span | undefined;

	editor.on('hide', () => {
		const field = editor.getElement() as HTMLTextAreaElement;
		const { start, end } = selection ?? {};
		selection = undefined;
		if (start !== undefined && end !== undefined) {
			field.setSelectionRange(start, end);
			setTimeout(() => {
				// A textarea scrolls to its selection when it gains the focus.
				field.blur();
				field.focus();
			}, SETTLE_MS);
		}
	});

	return () => {
		const markers = leavingMarkers(editor);
		if (!markers.length) {
			return false;
		}
		const sentinel = session.sentinel();
		for (const marker of markers) {
			marker.setAttribute('data-mce-bogus', '1');
			marker.textContent = sentinel;
		}
		const marked = (session.source(true) ?? '').replace(/\r\n/g, '\n');
		const start = marked.indexOf(sentinel);
		selection =
			start < 0 ? undefined : { start, end: Math.max(start, marked.lastIndexOf(sentinel) - 1) };
		return true;
	};
}
