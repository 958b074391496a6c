/** Marks each undescribed image with a button. The buttons lie outside the edited element, so none is ever saved. */

import { __, type Host } from '../../host';
import { BADGE_LOOK, keepDrawn } from '../../host/overlay';
import { isDisabled } from '../../host/read-only';
import { describe, undescribedImages } from './describe';

/** A badge would hide a narrower image, and take its clicks. So there it sits small, off the corner. */
const ROOM = 110;

export function markUndescribedImages(host: Host): void {
	const { editor } = host;
	const badges = new Map<HTMLImageElement, HTMLElement>();

	function badgeFor(image: HTMLImageElement): HTMLElement {
		const document = editor.getDoc();
		const badge = Object.assign(document.createElement('button'), {
			type: 'button',
			className: 'verbatim-describe',
			ariaLabel: __('Describe image'),
			// The toolbar has the same for the keyboard.
			tabIndex: -1,
			onmousedown: (event: Event) => event.preventDefault(),
			onclick: () => describe(host, image),
		});
		badge.style.cssText = `${BADGE_LOOK};position:fixed;z-index:20;background:#8a4b00`;
		return document.documentElement.appendChild(badge);
	}

	keepDrawn(editor, () => {
		const isOff = editor.removed || editor.readonly || isDisabled(editor);
		const images = new Set(isOff ? [] : undescribedImages(editor));
		badges.forEach((badge, image) => images.has(image) || (badges.delete(image) && badge.remove()));
		const boxes = [...images].map((image) => [image, image.getBoundingClientRect()] as const);
		for (const [image, { left, top, width }] of boxes) {
			const badge = badges.get(image) ?? badgeFor(image);
			badges.set(image, badge);
			const isSmall = width < ROOM;
			badge.textContent = isSmall ? '?' : __('Describe image');
			Object.assign(badge.style, {
				left: `${isSmall ? left + width : left}px`,
				top: `${top}px`,
				margin: isSmall ? '-10px -3px' : '6px',
				padding: isSmall ? '0 4px' : '2px 8px',
				display: width ? 'block' : 'none',
			});
		}
		return badges.size > 0;
	});
}
