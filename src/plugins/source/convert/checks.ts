/** What a part, and the blocks proposed for it, must be like. */

import { readsTheSame } from '../../../core/convert/facts';
import { CODE } from '../../../core/html/elements';
import { tokenize } from '../../../core/html/markup';
import { inertElement } from '../../../host/inert';
import { stockBlocks, type Block } from '../../../host/wordpress/block-library';

/** Some blocks, and the HTML that they must read as. */
export interface Proposal {
	blocks: Block[];
	expected: string;
}

const RICH_TEXT = ':is(p,div,h1,h2,h3,h4,h5,h6,li,td,th):not(:has(p,div,ul,ol,pre))';
/** Rich text may hold these, but nobody could edit them there. */
const NO_RICH_TEXT =
	'audio,button,embed,iframe,input,map,math,noscript,object,script,select,style,svg,textarea,video,p pre,li pre,td pre,li table,td table';

const isValid = ({ isValid: is, innerBlocks }: Block): boolean =>
	is !== false && innerBlocks.every(isValid);

/** An Image block turns itself into an Embed, past undo, if such an address fails to load. */
const isEmbeddable = (url: unknown): boolean =>
	(stockBlocks().getBlockVariations('core/embed') ?? []).some(({ patterns = [] }) =>
		patterns.some((pattern) => pattern.test(String(url))),
	);

const isNative = ({ name, attributes, innerBlocks }: Block): boolean =>
	name !== 'core/html' &&
	name !== 'core/missing' &&
	!(name === 'core/image' && isEmbeddable(attributes.url)) &&
	innerBlocks.every(isNative);

/** A block stores the HTML that it is given until its first edit, and from then on what rich text made of it. */
function survivesEditing({ innerHTML: html }: Element): boolean {
	const richText = window.wp?.richText;
	const edited =
		html.includes('<') &&
		richText?.toHTMLString({ value: richText.create({ html: html.replaceAll('\n', ' ') }) });
	return edited === false || readsTheSame(inertElement(html), inertElement(edited ?? html));
}

export function suitsRichText(root: Element): boolean {
	const inlineCode = [...root.querySelectorAll([...CODE].join())].filter(
		(one) => !one.closest('pre'),
	);
	return (
		!root.querySelector(NO_RICH_TEXT) &&
		[...root.querySelectorAll(RICH_TEXT)].every(survivesEditing) &&
		!inlineCode.some(({ innerHTML }) => /[\n\t]| {2}/.test(innerHTML))
	);
}

/** What is left open, or only starts like a tag, acts on the parts after it. So it must stay as it is. */
export function isWellFormed(html: string): boolean {
	const isStray = ({ type, start, end }: ReturnType<typeof tokenize>[number]) =>
		type === 'text' && /<[a-z/!?]/i.test(html.slice(start, end));
	const last = inertElement(`${html}<hr><wbr>`).lastChild;
	return last?.nodeName === 'WBR' && !tokenize(html).some(isStray) && !html.includes('<![');
}

/** `exact` are the stretches of its text that must keep their bytes. */
export function passes({ blocks, expected }: Proposal, exact: string[]): boolean {
	const library = stockBlocks();
	const again = isWellFormed(expected) ? library.parse(library.serialize(blocks)) : [];
	if (!again.length || !again.every(isValid) || !again.every(isNative)) {
		return false;
	}
	// What a later save would store.
	const html = library.serialize(again);
	return (
		exact.every((one) => html.includes(one)) &&
		readsTheSame(inertElement(expected), inertElement(html))
	);
}
