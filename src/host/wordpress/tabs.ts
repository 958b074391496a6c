/** The Visual and Text tabs of a WordPress editor. */

declare global {
	interface Window {
		switchEditors?: { go: (editorId?: string, mode?: string) => unknown };
		getUserSetting?: (name: string, fallback: string) => string;
		setUserSetting?: (name: string, value: string) => void;
	}
}

export const editorWrap = (editorId: string): HTMLElement | null =>
	document.getElementById(`wp-${editorId}-wrap`);

/** The textarea of an editor that has a Text tab, or is nothing but one. */
export function textTabOf(editorId: string): HTMLTextAreaElement | undefined {
	const textarea = document.getElementById(editorId);
	const hasTab = editorWrap(editorId)?.matches('.html-active, :has(.switch-html)');
	return hasTab && textarea instanceof HTMLTextAreaElement ? textarea : undefined;
}

/** Shows the Text tab without making it the tab that the user's other posts open in. */
export function showTextTab(editorId: string): void {
	const preferred = window.getUserSetting?.('editor', 'tinymce') ?? 'tinymce';
	window.switchEditors?.go(editorId, 'html');
	window.setUserSetting?.('editor', preferred);
}

/** Asks `allows` before a click or a script takes an editor from Text to Visual. */
export function gateVisualTab(allows: (editorId: string) => boolean): void {
	const isRefused = (editorId: string) =>
		editorWrap(editorId)?.classList.contains('html-active') && !allows(editorId);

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
