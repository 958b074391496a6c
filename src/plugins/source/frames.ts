/**
 * Lays a live frame over each chip that stands for one. The document holds only the chip, so it is
 * edited as any other, and neither typing nor undo loads the frame again.
 */

import type { Editor } from 'tinymce';
import { chipSource } from '../../core/source/stand-ins/chips';
import { CHIP } from '../../core/source/stand-ins/marks';
import { __ } from '../../host';
import { create } from '../../host/create';
import { previewAttributes } from '../../host/frame-preview';
import { BADGE_LOOK, keepDrawn } from '../../host/overlay';

/** A lower chip is only its label, as for a frame that counts visits. */
const MIN_HEIGHT = 20;

interface Preview {
	box: HTMLElement;
	frame: HTMLElement;
	/** Hands the pointer to the frame, for as long as its chip is selected. */
	button: HTMLElement;
}

function createPreview(attributes: Map<string, string>, title: string): Preview {
	const frame = create('iframe', { title, tabIndex: -1 });
	attributes.forEach((value, name) => frame.setAttribute(name, value));
	frame.style.cssText =
		'all:initial;display:block;width:100%;height:100%;background:#fff;pointer-events:inherit';
	const button = create('button', { type: 'button', tabIndex: -1 }, __('Try it'));
	const box = create('div', { className: 'verbatim-frame' }, frame, button);
	box.style.cssText =
		'all:initial;position:absolute;box-sizing:border-box;border:1px solid #8c8f94;pointer-events:none';
	button.style.cssText = `${BADGE_LOOK};position:absolute;top:6px;left:6px;padding:2px 8px;background:#2271b1`;
	button.onmousedown = (event) => event.preventDefault();
	button.onclick = () => {
		box.style.pointerEvents = 'auto';
		button.style.display = 'none';
	};
	return { box, frame, button };
}

/** Cuts off what the boxes around a chip hide of it, by scrolling or otherwise. */
function clipOf(chip: Element, { top, right, bottom, left }: DOMRect, layer: HTMLElement): string {
	let cuts = [0, 0, 0, 0];
	// From these on, the browser cuts the layer too.
	const shared = [layer.offsetParent, chip.ownerDocument.body];
	for (let box = chip.parentElement; box && !shared.includes(box); box = box.parentElement) {
		if (getComputedStyle(box).overflow !== 'visible') {
			const edge = box.getBoundingClientRect();
			const hidden = [edge.top - top, right - edge.right, bottom - edge.bottom, edge.left - left];
			cuts = cuts.map((cut, side) => Math.max(cut, hidden[side] ?? 0));
		}
	}
	return `inset(${cuts.join('px ')}px)`;
}

export function previewFrames(editor: Editor): void {
	const layer = create('div', {});
	layer.style.cssText = 'all:initial;position:absolute;width:100px';
	/** By a chip's mark, as undo makes all elements anew. Those that get no preview are noted too. */
	let previews = new Map<string, Preview | undefined>();

	function add(chip: HTMLImageElement): Preview | undefined {
		const attributes = previewAttributes(editor, chipSource(chip));
		const preview = attributes && createPreview(attributes, chip.alt);
		if (preview) {
			layer.append(preview.box);
			if (!layer.isConnected) {
				editor.getBody().after(layer);
			}
		}
		return preview;
	}

	function place({ box, frame, button }: Preview, chip: HTMLElement): void {
		const [rect, origin] = [chip.getBoundingClientRect(), layer.getBoundingClientRect()];
		// An inline editor may be in a part of its page that is scaled.
		const pixels = (length: number) => `${(length * 100) / origin.width}px`;
		const range = editor.selection.getRng();
		const isSelected = !range.collapsed && range.intersectsNode(chip);
		const isInUse = isSelected && box.style.pointerEvents === 'auto';
		Object.assign(box.style, {
			display: rect.height < MIN_HEIGHT || chip.checkVisibility?.() === false ? 'none' : 'block',
			left: pixels(rect.left - origin.left),
			top: pixels(rect.top - origin.top),
			width: pixels(rect.width),
			height: pixels(rect.height),
			clipPath: clipOf(chip, rect, layer),
			pointerEvents: isInUse ? 'auto' : 'none',
		});
		// The selection's colour is on the chip.
		frame.style.opacity = isSelected && !isInUse ? '.8' : '1';
		button.style.display = isSelected && !isInUse ? 'block' : 'none';
	}

	keepDrawn(editor, () => {
		const old = previews;
		const chips = editor.removed
			? []
			: editor.getBody().querySelectorAll<HTMLImageElement>(`img[${CHIP}][alt^=iframe]`);
		previews = new Map();
		for (const chip of chips) {
			let key = chip.getAttribute(CHIP) ?? '';
			while (previews.has(key)) {
				key += ' ';
			}
			const preview = old.has(key) ? old.get(key) : add(chip);
			previews.set(key, preview);
			if (preview) {
				place(preview, chip);
			}
		}
		old.forEach((preview, key) => previews.has(key) || preview?.box.remove());
		if (!layer.firstChild) {
			layer.remove();
		}
		return layer.isConnected;
	});
}
