import type { Editor } from 'tinymce';

/**
 * TinyMCE 4.9 puts notices at the top of the content. On WordPress's post screen that scrolls away
 * while the toolbar stays, so this moves them down to the toolbar. Later versions see to it themselves.
 */
export function bringNoticesIntoView(editor: Editor): void {
	const toolbar = editor.getContainer()?.querySelector('.mce-toolbar-grp');
	if (toolbar) {
		const content = editor.getContentAreaContainer().getBoundingClientRect();
		const down = Math.max(0, toolbar.getBoundingClientRect().bottom - content.top);
		for (const notice of document.querySelectorAll<HTMLElement>('.mce-notification')) {
			notice.style.translate = '';
			const { x, width } = notice.getBoundingClientRect();
			const across = content.x + content.width / 2 - (x + width / 2);
			notice.style.translate = `${across}px ${down}px`;
		}
	}
}
