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
