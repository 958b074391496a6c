import type { Host } from '../../host';
import { HIGHLIGHT_COLOR, HIGHLIGHT_MS } from './report';

const NAME = 'verbatim-typograf';

/** Returns a function that tints ranges for a moment. CSS highlights add nothing to the document. */
export function highlighter({ editor, addContentStyle }: Host): (ranges: StaticRange[]) => void {
	addContentStyle(`.mce-content-body ::highlight(${NAME}){background-color:${HIGHLIGHT_COLOR}}`);
	let registry: HighlightRegistry | undefined;
	let timer: number | undefined;

	function clear(): void {
		clearTimeout(timer);
		registry?.delete(NAME);
		registry = undefined;
	}
	// Static ranges do not follow later edits.
	editor.on('input Undo Redo SetContent remove', clear);

	return (ranges) => {
		clear();
		const view = editor.getWin() as typeof window;
		if (view.Highlight) {
			const highlight = new view.Highlight();
			ranges.forEach((range) => highlight.add(range));
			registry = view.CSS.highlights.set(NAME, highlight);
			timer = window.setTimeout(clear, HIGHLIGHT_MS);
		}
	};
}
