/** Keeps new and resized images in proportion, and within their limits. */

import type { Editor } from 'tinymce';
import { maxImageWidth } from '../../core/house/declaration';
import { fittedSize, pixels, type Size } from '../../core/house/images';
import type { Host } from '../../host';
import { isReadOnly } from '../../host/read-only';
import { imagesOf, watchImages } from './images';

const SIDES = ['width', 'height'] as const;
/** A drawing is sharp at any size. */
const DRAWING = /\.svg(?:$|[?#])|^data:image\/svg/i;

const lengthOf = (image: HTMLImageElement, side: (typeof SIDES)[number]): string =>
	image.style[side] || (image.getAttribute(side) ?? '');

/** Editors make elements anew all the time, so an untouched image is known by what it says. */
const keyOf = (image: HTMLImageElement): string =>
	[image.getAttribute('src'), ...SIDES.map((side) => lengthOf(image, side))].join(' ');

function resize({ dom }: Editor, image: HTMLImageElement, size: Size, oldWidth: number): void {
	for (const side of SIDES) {
		dom.setAttrib(image, side, size[side] || null);
		if (image.style[side]) {
			dom.setStyle(image, side, '');
		}
	}
	// WordPress gives a caption the width of its image.
	const caption = image.closest<HTMLElement>('dl.wp-caption');
	if (caption) {
		dom.setStyle(caption, 'width', pixels(caption.style.width) + size.width - oldWidth);
	}
}

class Fitter {
	readonly #untouched = new Set<string>();
	/** By address, the size of the file. Until that has loaded, the first size that it was given. */
	readonly #shapes = new Map<string, Size & { isOwn?: boolean }>();

	constructor(
		private readonly editor: Editor,
		private readonly maxWidth: number,
	) {}

	noteLoaded(): void {
		for (const image of imagesOf(this.editor)) {
			this.#untouched.add(keyOf(image));
			this.#fit(image);
		}
	}

	/** Says whether any image was changed. */
	fitAll(): boolean {
		return (
			!isReadOnly(this.editor) &&
			imagesOf(this.editor).filter((image) => this.#fit(image)).length > 0
		);
	}

	#fit(image: HTMLImageElement): boolean {
		const { src, naturalWidth: width, naturalHeight: height } = image;
		const given = {
			width: pixels(lengthOf(image, 'width')),
			height: pixels(lengthOf(image, 'height')),
		};
		if (image.complete && width) {
			this.#shapes.set(src, { width, height, isOwn: !DRAWING.test(src) });
		} else if (given.width && given.height && !this.#shapes.has(src)) {
			this.#shapes.set(src, given);
		}
		const isRelative = !given.width && /\d/.test(lengthOf(image, 'width'));
		const shape = this.#shapes.get(src);
		const limit = Math.min(this.maxWidth, shape?.isOwn ? shape.width : Infinity);
		const size =
			!this.#untouched.has(keyOf(image)) && !isRelative && fittedSize(given, shape ?? given, limit);
		if (size) {
			resize(this.editor, image, size, given.width || width);
		}
		return Boolean(size);
	}
}

export function keepImagesInShape({ editor, config }: Host): void {
	const fitter = new Fitter(editor, maxImageWidth(config));
	editor.on('SetContent', ({ selection, format }) => {
		if (selection) {
			fitter.fitAll();
		} else if (format !== 'raw') {
			fitter.noteLoaded();
		}
	});
	// A level from before an image had loaded looks like the one after it, and is no step of its own.
	let isSkipping = false;
	editor.on('Undo Redo', ({ type }) => {
		if (fitter.fitAll() && !isSkipping) {
			isSkipping = true;
			editor.undoManager[type === 'undo' ? 'undo' : 'redo']();
			isSkipping = false;
		}
	});
	editor.on('init', () => {
		fitter.noteLoaded();
		const onResized = (event: { target: HTMLElement; width: number }) => {
			fitter.fitAll();
			event.width = pixels(event.target.getAttribute('width')) || event.width;
		};
		// First, so that the size is part of the same step of undo.
		editor.on('ObjectResized', onResized, true);
	});
	watchImages(editor, () => fitter.fitAll());
}
