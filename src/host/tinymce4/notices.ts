import type { Editor } from 'tinymce';

const GAP = 4;

/**
 * TinyMCE 4.9 puts notices on the first lines of the text, and on WordPress's post screen those
 * scroll away. This stacks them above the toolbar, which stays. Later versions have their own place.
 */
export function moveNoticesOffText(editor: Editor): void {
	const area = editor.getContainer() ?? editor.getElement().parentElement;
	const toolbar = area?.querySelector('.mce-toolbar-grp')?.getBoundingClientRect();
	if (!toolbar) {
		return;
	}
	const notices = [...document.querySelectorAll<HTMLElement>('.mce-notification')];
	notices.forEach((notice) => (notice.style.translate = ''));
	const boxes = notices.map((notice) => notice.getBoundingClientRect());
	const height = (boxes.at(-1)?.bottom ?? 0) - (boxes[0]?.top ?? 0);
	const adminBar = document.getElementById('wpadminbar')?.getBoundingClientRect().bottom ?? 0;
	const down = Math.max(adminBar, toolbar.top - height - GAP) - (boxes[0]?.top ?? 0);
	notices.forEach((notice, index) => {
		const { x = 0, width = 0 } = boxes[index] ?? {};
		notice.style.translate = `${toolbar.x + toolbar.width / 2 - (x + width / 2)}px ${down}px`;
	});
}
