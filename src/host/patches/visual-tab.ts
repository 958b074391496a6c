import { editorWrap } from '../wordpress/tabs';

const gates: Array<(editorId: string) => boolean> = [];
const listeners = new Set<(editorId: string) => void>();
let patched: object | undefined;

/** Says whether an editor may go to Visual, and tells the listeners if it is about to. */
function leaveTextTab(editorId: string): boolean {
	const isInText = editorWrap(editorId)?.classList.contains('html-active');
	if (isInText && !gates.every((allows) => allows(editorId))) {
		return false;
	}
	// The tab may say Visual all along: ACF takes an editor down to move it, and brings it back this way.
	if (window.tinymce?.get(editorId)?.isHidden() ?? true) {
		listeners.forEach((listener) => listener(editorId));
	}
	return true;
}

function onClick(event: Event): void {
	const tab = event.target instanceof Element && event.target.closest('.switch-tmce');
	if (tab && !leaveTextTab(tab.getAttribute('data-wp-editor-id') ?? '')) {
		event.stopPropagation();
	}
}

function patch(): void {
	document.addEventListener('click', onClick, true);
	const { switchEditors } = window;
	if (switchEditors && switchEditors !== patched) {
		patched = switchEditors;
		const { go } = switchEditors;
		switchEditors.go = (editorId, mode) =>
			mode === 'html' || leaveTextTab(editorId || 'content') ? go(editorId, mode) : false;
	}
}

/** Asks `allows` before a click or a script takes an editor from Text to Visual. */
export function gateVisualTab(allows: (editorId: string) => boolean): void {
	gates.push(allows);
	patch();
}

/** Calls back right before that switch, when WordPress has not yet touched the textarea. */
export function beforeVisualTab(listener: (editorId: string) => void): void {
	listeners.add(listener);
	patch();
}
