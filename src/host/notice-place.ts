const GAP = 4;
/** Just over the block editor's dialogs, one of which holds the Classic block. */
const LAYER = 100001;

/**
 * Moves a stack of notices to just below an editor's text, or to the foot of the window if the text
 * goes on. Above the text, all room is taken by buttons and tabs, which WordPress keeps in view.
 */
export function placeNotices(notices: HTMLElement[], text: Element): void {
	const area = text.getBoundingClientRect();
	for (const { style } of notices) {
		style.translate = '';
		style.cssText += `;z-index:${LAYER};box-sizing:border-box;width:max-content;max-width:${area.width}px`;
	}
	const boxes = notices.map((notice) => notice.getBoundingClientRect());
	const heights = boxes.reduce((sum, { height }) => sum + height + GAP, 0);
	// In a dialog, its buttons are below the text.
	const below = area.bottom + (text.closest('[role=dialog]') ? -heights : GAP);
	let top = Math.max(0, Math.min(below, window.innerHeight - heights));
	notices.forEach(({ style }, index) => {
		const { x, y, width, height } = boxes[index] as DOMRect;
		style.translate = `${area.x + (area.width - width) / 2 - x}px ${top - y}px`;
		top += height + GAP;
	});
}
