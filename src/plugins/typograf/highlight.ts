import type { Host } from '../../host';
import { HIGHLIGHT_COLOR, HIGHLIGHT_MS } from './report';

const NAME = 'verbatim-typograf';

/** Returns a function that tints ranges for a moment. CSS highlights add nothing to the document. */
export function highlighter({ editor }: Host): (ranges: StaticRange[]) => void {
	let registry: HighlightRegistry | undefined;
	let style: HTMLElement | undefined;
	let timer: number | undefined;

	function clear(): void {
		clearTimeout(timer);
		registry?.delete(NAME);
		registry = undefined;
		style?.remove();
	}
	// Static ranges do not follow later edits.
	editor.on('input Undo Redo SetContent remove', clear);

	return (ranges) => {
		clear();
		const view = editor.getWin() as typeof window;
		if (view.Highlight) {
			// Only for now: a highlight rule makes every element of the post dearer to style.
			style = view.document.head.appendChild(view.document.createElement('style'));
			style.textContent = `::highlight(${NAME}){background-color:${HIGHLIGHT_COLOR}}`;
			const highlight = new view.Highlight();
			ranges.forEach((range) => highlight.add(range));
			registry = view.CSS.highlights.set(NAME, highlight);
			timer = window.setTimeout(clear, HIGHLIGHT_MS);
		}
	};
}
