/** The markers with which WordPress carries the caret between its Visual and Text tabs. */

import type { Editor } from 'tinymce';
import { sharedEnds } from '../../core/align';
import type { Span } from '../../core/html/markup';
import { beforeVisualTab } from '../patches/visual-tab';
import { textTabOf } from './tabs';

const MARKER =
	/<span(?= [^<>]*data-mce-type="bookmark")[^<>]* class="mce_SELRES_(?:start|end)"[^<>]*>\uFEFF<\/span>/g;

/** By editor, the text of a Text tab as it was left, before WordPress put its markers into it. */
const leftTexts = new Map<string, string>();

function noteLeftText(editorId: string): void {
	// WordPress is about to do this too, which would add to the text.
	window.QTags?.closeAllTags(editorId);
	leftTexts.set(editorId, textTabOf(editorId)?.value ?? '');
}

export const watchCaretMarkers = (): void => beforeVisualTab(noteLeftText);

/** The marker at which a text first differs from what it was. */
function addedMarker(text: string, unmarked: string): RegExpExecArray | undefined {
	const [same] = sharedEnds(text, unmarked);
	return [...text.matchAll(MARKER)].filter(({ index }) => index <= same).at(-1);
}

/**
 * Takes the spans that WordPress has just spliced into a textarea out of it and of its text. Any
 * other that looks like one is the post's own, and removing it would join what stands around it.
 */
export function takeCaretMarkers(
	editor: Editor,
	text: string,
): { source: string; selection?: Span } {
	const unmarked = leftTexts.get(editor.id) ?? text;
	leftTexts.delete(editor.id);
	const offsets: number[] = [];
	let source = text;
	for (
		let marker;
		source !== unmarked && offsets.length < 2 && (marker = addedMarker(source, unmarked));
	) {
		offsets.push(marker.index);
		source = source.slice(0, marker.index) + source.slice(marker.index + marker[0].length);
	}
	const [start, end = start] = offsets;
	if (source !== unmarked || start === undefined || end === undefined) {
		return { source: text };
	}
	(editor.getElement() as HTMLTextAreaElement).value = source;
	return { source, selection: { start, end } };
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
