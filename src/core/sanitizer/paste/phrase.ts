import { ink, isBlock, select } from '../dom';
import type { PasteOptions } from './options';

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
	// An editor copies a whole line with its end.
	const isPhrase =
		only.localName === 'pre'
			? !/\n/.test(content + text) && (isInSentence || !/\s/.test(content))
			: select(only, '*')
					.filter(isBlock)
					.every((block) => block.matches('p,div') && ink(block.textContent) === ink(content));
	if (isPhrase && only.localName === 'pre') {
		only.querySelector('code')?.removeAttribute('class');
		root.replaceChildren(...only.childNodes);
	} else if (isPhrase) {
		// The cell's style may say that it is bold.
		const span = root.ownerDocument.createElement('span');
		span.setAttribute('style', only.getAttribute('style') ?? '');
		span.append(
			...(
				select(only, 'p,div')
					.filter((block) => block.textContent?.trim())
					.at(-1) ?? only
			).childNodes,
		);
		root.replaceChildren(span);
	}
}
