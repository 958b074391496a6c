/** A paragraph that only gives the caret a place. It is no part of the post until it holds something. */

import type { Editor } from 'tinymce';
import { isVacant } from '../core/vacant';
import { PADDING } from './caret';

const spares = new WeakSet<Element>();

export function spareParagraph({ dom }: Editor): HTMLElement {
	const paragraph = dom.create('p', {}, PADDING);
	spares.add(paragraph);
	return paragraph;
}

export const isSpare = (element: Element): boolean => spares.has(element) && isVacant(element);
