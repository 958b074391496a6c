/** For what is drawn over the document from outside the edited element, and so is never saved. */

import type { Editor } from 'tinymce';

export const BADGE_LOOK =
	'all:initial;border:1px solid #fff;border-radius:3px;color:#fff;font:600 12px/1.5 system-ui,sans-serif;cursor:pointer';

/**
 * Calls `draw` before the next paint whenever the document changes, and once more when the editor is
 * removed. While it says that it has drawn something, it is also called when things may have moved.
 */
export function keepDrawn(editor: Editor, draw: () => boolean): void {
	let isDue = false;
	let hasDrawn = false;

	function redraw(): void {
		if (!isDue) {
			isDue = true;
			window.requestAnimationFrame(() => {
				isDue = false;
				hasDrawn = draw();
			});
		}
	}

	editor.on('init', () => {
		const follow = () => void (hasDrawn && redraw());
		const [document, body] = [editor.getDoc(), editor.getBody()];
		const [changes, sizes] = [new MutationObserver(redraw), new ResizeObserver(follow)];
		// An inline editor's element outlives it.
		const life = new AbortController();
		changes.observe(body, { subtree: true, childList: true, attributes: true });
		sizes.observe(body);
		for (const type of ['scroll', 'load', 'selectionchange']) {
			document.addEventListener(type, follow, { capture: true, signal: life.signal });
		}
		editor.on('NodeChange input ResizeWindow', follow);
		editor.on('SwitchMode DisabledStateChange', redraw);
		editor.on('remove', () => {
			changes.disconnect();
			sizes.disconnect();
			life.abort();
			draw();
		});
		redraw();
	});
}
