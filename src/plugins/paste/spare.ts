import { RESERVED } from '../../core/sanitizer/dom';
import type { Spare } from '../../core/sanitizer/options';
import { LINK_CLASS } from '../../core/tweet/link';
import { ALIAS, CHIP, LITERAL } from '../../core/source/stand-ins/marks';
import { isDelimited } from '../../core/source/stand-ins/riders';

/** Stand-ins and placeholders: ours, TinyMCE's and WordPress's. */
const WHOLE = [
	`[${CHIP}],[${LITERAL}],[contenteditable="false"]`,
	'[data-mce-object],[data-mce-placeholder],[data-mce-bogus="all"],br[data-mce-bogus]',
	'[data-mce-type],.mce-item-anchor,.mceTemp,[data-wp-more],[data-wp-preserve]',
	'iframe,embed,object,video,audio,svg,math,script,style,form,[hidden]',
	'[style*="display: none"],[style*="display:none"]',
].join();

/** Classes that make something work: WordPress's for media and blocks, and inline code's. */
const WORKING_CLASS = /(?:^|\s)(?:wp-|align(?:left|right|center|none|wide|full)|tt\b)/;

export const isEditors = (name: string): boolean => RESERVED.test(name) || name.startsWith('mce-');

/** What a clean-up must not touch, as it is no look and the editor has no way to bring it back. */
export const spare: Spare = (element) => {
	if (element.matches(WHOLE)) {
		return 'whole';
	}
	const alias = element.getAttribute(ALIAS);
	const works =
		isDelimited(element) ||
		// Names with a colon are Word's.
		(alias && !/:|^center$/.test(alias)) ||
		element.matches(`pre,pre>code,a[name],div[id],section[id],details,summary,.${LINK_CLASS}`) ||
		element.matches('img[alt=""][role=presentation]') ||
		// "Open in a new tab" and "nofollow" are the author's choices.
		element.matches('a:is([target],[rel]):not([style])') ||
		WORKING_CLASS.test(element.getAttribute('class') ?? '');
	return works ? 'tag' : undefined;
};
