import { USUAL_ROOT } from '../../src/core/source/dialect';
import { withParagraphTags } from '../../src/core/source/paragraph-tags';
import { renderersOf, syntaxOf } from '../../src/host/syntax';
import type { Config } from '../../src/host/types';

/**
 * A classic post as it is stored among blocks. The grammar is that of `grammarOf()`, whose module
 * types `window.wp` in another way than these scripts do.
 */
export const amongBlocks = (post: string, config: Config = {}): string =>
	withParagraphTags(post, {
		autop: true,
		syntax: syntaxOf(config),
		rendererOf: renderersOf(config),
		root: USUAL_ROOT,
		figureShortcode: 'caption',
		customElements: new Map(),
		holdsElement: () => true,
		holdsNestedCode: false,
		showsComment: () => false,
	});
