/** The rules for images, for the editor and the check alike. */

export interface Size {
	width: number;
	height: number;
}

const EXTENSION = /\.(?:avif|bmp|gif|heic|jpe?g|png|svg|tiff?|webp)$/i;
const FROM_A_CAMERA = /^(?:img|dsc[fn]?|pxl|dcim|image|photo|screen ?shot)[\s_-]*\d[\d\s_.at-]*$/i;

/** Whether an image has words that describe it, or is said to need none. */
export function isDescribed(attribute: (name: string) => string | null | undefined): boolean {
	const alt = attribute('alt')?.trim();
	if (!alt) {
		// WordPress writes an empty alt wherever the author gave none, so that alone says nothing.
		return alt === '' && /^(?:presentation|none)$/.test(attribute('role') ?? '');
	}
	const file = (attribute('src') ?? '').replace(/[?#].*|.*\//g, '').replace(EXTENSION, '');
	const isFileName = /[_-]|\d/.test(alt) && file.replace(/-(?:\d+x\d+|scaled)$/, '') === alt;
	return !isFileName && !EXTENSION.test(alt) && !FROM_A_CAMERA.test(alt);
}

/** A length in pixels, or 0 for any other. */
export const pixels = (value: string | null | undefined): number =>
	Number(/^\s*([\d.]+)(?:px)?\s*$/.exec(value ?? '')?.[1]) || 0;

/**
 * The size that an image should have, or nothing if it is right. A side that is not given is 0.
 * `shape` has its proportions, and `limit` is the most that it may be wide.
 */
export function fittedSize(given: Size, shape: Size, limit: number): Size | undefined {
	const ratio = shape.width && shape.height / shape.width;
	const wanted = given.width || (ratio && given.height / ratio) || shape.width;
	const width = Math.round(Math.min(wanted, limit));
	const height = Math.round(width * ratio);
	const isDistorted =
		ratio && given.width && given.height && Math.abs(given.height - height) > 1 + ratio;
	return wanted > limit + 1 || isDistorted ? { width, height } : undefined;
}
