import { editorWrap } from '../wordpress/tabs';

const gates: Array<(editorId: string) => boolean> = [];

const isRefused = (editorId: string): boolean =>
	Boolean(editorWrap(editorId)?.classList.contains('html-active')) &&
	!gates.every((allows) => allows(editorId));

/** Asks `allows` before a click or a script takes an editor from Text to Visual. */
export function gateVisualTab(allows: (editorId: string) => boolean): void {
	if (gates.push(allows) > 1) {
		return;
	}
	const onClick = (event: Event) => {
		const tab = event.target instanceof Element && event.target.closest('.switch-tmce');
		if (tab && isRefused(tab.getAttribute('data-wp-editor-id') ?? '')) {
			event.stopPropagation();
		}
	};
	document.addEventListener('click', onClick, true);

	const { switchEditors } = window;
	if (switchEditors) {
		const { go } = switchEditors;
		switchEditors.go = (editorId, mode) =>
			mode !== 'html' && isRefused(editorId || 'content') ? false : go(editorId, mode);
	}
}
