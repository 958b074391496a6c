/**
 * A chip is an image, because editors treat an image as they do a letter: it goes into links and
 * bold, and stops no key. And it has no text that could be stored or counted.
 */

import { escapeAttribute } from '../../html/entities';
import { seal, unseal } from '../../seal';
import type { Dialect } from '../dialect';
import { pictureOf } from './chip-picture';
import { BOX, CHIP } from './marks';
import { pack, unpack } from './pack';

/** The source in a value of the chip's mark, if we wrote it. */
export function readChipMark(mark: string | null | undefined): string | undefined {
	const packed = unseal(CHIP, mark);
	return packed === undefined ? undefined : unpack(packed);
}

export const chipSource = (chip: Element): string => readChipMark(chip.getAttribute(CHIP)) ?? '';

export function chipHtml(
	source: string,
	isBlock: boolean,
	{ placeholder }: Pick<Dialect, 'placeholder'>,
): string {
	const { label, url } = pictureOf(source);
	const image = `<img ${CHIP}="${seal(CHIP, pack(source))}" alt="${escapeAttribute(label)}" srcset="${url}" ${placeholder}>`;
	return isBlock ? `<div ${BOX}="1" contenteditable="false">${image}</div>` : image;
}
