/**
 * A Classic block holds its source, as the classic editor's textarea does. WordPress adds paragraphs
 * only to a post without blocks, so they are written out wherever the block comes to stand among others.
 */

import { hasBareBlocks, withParagraphTags } from '../../../core/source/paragraph-tags';
import { grammarOf } from '../../../host/dialect';
import { autop } from '../../../host/wordpress/classic-blocks';
import { pageConfig } from '../../../host/wordpress/globals';
import { reportRewrite } from '../faults';

/**
 * On a block that was stored among others, and so never got `wpautop`: its text as it was then. It is
 * `true` on a block that WordPress parsed past us, and so with `autop`, as it does to compare revisions.
 */
export const STORED = 'verbatimStored';

type Attributes = Record<string, unknown>;

export const sourceOf = ({ content }: Attributes): string => String(content ?? '');

/** Whether blank lines and line ends in it are paragraphs and breaks. */
export function readsParagraphs(attributes: Attributes): boolean {
	const stored = attributes[STORED];
	const isBare = (text: string) => hasBareBlocks(text, grammarOf(pageConfig()));
	return typeof stored !== 'string' || isBare(stored) || isBare(sourceOf(attributes));
}

/** The block editor asks at every keystroke, and makes new attributes only for a block that changed. */
function remembered(write: (attributes: Attributes) => string) {
	const known = new WeakMap<Attributes, string>();
	return (attributes: Attributes): string => {
		try {
			known.set(attributes, known.get(attributes) ?? write(attributes));
		} catch (error) {
			reportRewrite(String(error));
			known.set(attributes, autop(sourceOf(attributes)));
		}
		return known.get(attributes) ?? '';
	};
}

export const textAmongBlocks = remembered((attributes) => {
	const source = sourceOf(attributes);
	return source === attributes[STORED] || !readsParagraphs(attributes)
		? source
		: withParagraphTags(source, grammarOf(pageConfig()));
});

/** What the canvas shows. It is never stored. */
export const pictureOf = remembered((attributes) => {
	const grammar = { ...grammarOf(pageConfig()), autop: readsParagraphs(attributes) };
	return withParagraphTags(sourceOf(attributes), grammar, true).trim();
});
