/** The markers with which WordPress carries the caret between its Visual and Text tabs. */

import type { Editor } from 'tinymce';
import type { Span } from '../../core/html/markup';

const MARKER =
	/<span(?= [^<>]*data-mce-type="bookmark")[^<>]* class="mce_SELRES_(?:start|end)"[^<>]*>\uFEFF<\/span>/g;

/** Takes out the spans that WordPress splices into the textarea on the way to Visual. */
export function takeCaretMarkers(text: string): { source: string; selection?: Span } {
	const offsets: number[] = [];
	let removed = 0;
	const source = !text.includes('mce_SELRES_')
		? text
		: text.replace(MARKER, (marker, at: number) => {
				offsets.push(at - removed);
				removed += marker.length;
				return '';
			});
	const [start, end = start] = offsets;
	return start === undefined || end === undefined
		? { source }
		: { source, selection: { start, end } };
}

/** Puts a marker into the document, where WordPress will select it, scroll to it and remove it. */
export function placeCaretMarker(
	editor: Editor,
	edge: 'start' | 'end',
	node: Node,
	offset: number,
): void {
	const attributes = {
		'data-mce-type': 'bookmark',
		class: `mce_SELRES_${edge}`,
		style: 'display:inline-block;width:0;overflow:hidden;line-height:0',
	};
	const range = editor.getDoc().createRange();
	range.setStart(node, offset);
	range.insertNode(editor.dom.create('span', attributes, '\uFEFF'));
}

/** The markers around the selection while WordPress is on its way to Text. */
export const leavingMarkers = (editor: Editor): Element[] =>
	[...editor.getBody().querySelectorAll('.mce_SELRES_start,.mce_SELRES_end')].filter((marker) =>
		marker.textContent?.startsWith('SELRES_'),
	);
