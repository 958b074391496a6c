import { create, ink, isBlock, moveChildren, select } from '../dom';
import type { PasteOptions } from './options';

function unwrapCell(root: Element, cell: Element): void {
	const blocks = select(cell, '*').filter(isBlock);
	const holdsAll = (block: Element) =>
		block.matches('p,div') && ink(block.textContent) === ink(cell.textContent);
	if (blocks.every(holdsAll)) {
		// The cell's style may say that it is bold.
		const span = create(root, 'span');
		span.setAttribute('style', cell.getAttribute('style') ?? '');
		moveChildren(blocks.at(-1) ?? cell, span);
		root.replaceChildren(span);
	}
}

/** A paste that is one word of code, or one cell of a table, is a phrase and no block. */
export function unwrapLonePhrase(root: Element, { text = '', isInSentence }: PasteOptions): void {
	const [only, other] = select(root, 'pre,td,th');
	if (
		!only ||
		other ||
		ink(only.textContent) !== ink(root.textContent) ||
		root.querySelectorAll('img').length > only.querySelectorAll('img').length
	) {
		return;
	}
	const content = only.textContent ?? '';
	if (only.localName !== 'pre') {
		unwrapCell(root, only);
	} else if (!(content + text).includes('\n') && (isInSentence || !/\s/.test(content))) {
		// Not so a whole line, which an editor copies with its end.
		only.querySelector('code')?.removeAttribute('class');
		root.replaceChildren(...only.childNodes);
	}
}
