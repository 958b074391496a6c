import { UNSEEN } from '../apply';
import { isBlank, isComment, select } from '../dom';
import { keyword, perStyle } from '../style';
import type { PasteOptions, PastePolicy } from './options';
import { styledWith } from './spared';

/** Word's review notes and tracked deletions, and what web pages put beside code. */
const NOT_THE_TEXT =
	'.MsoCommentReference,.msocomtxt,.msocomoff,.msoDel,meta,link,[hidden],' +
	'pre :is(button,.lineno,.linenos,.ln,.line-number)';

/** A picture in here is a bullet. */
const LIST_MARKER = '[style*="mso-list:Ignore"]';

/** Clipping is how pages keep words for screen readers only. */
const isHidden = perStyle(
	(style) =>
		keyword(style, 'display') === 'none' ||
		keyword(style, 'visibility') === 'hidden' ||
		/^rect\((?:[01](?:px)?,? ?){4}\)/.test(keyword(style, 'clip')) ||
		keyword(style, 'clip-path') === 'inset(50%)',
);

/** Removes what the reader of the original did not see as its text. */
export function dropUnseen(root: Element, policy: PastePolicy): void {
	const { onRemove } = policy;
	const suspects = styledWith(['display', 'hidden', 'clip'], policy).join();
	const hidden = suspects ? select(root, suspects).filter(isHidden) : [];
	for (const element of [...hidden, ...select(root, `${[...UNSEEN]},${NOT_THE_TEXT}`)]) {
		element.remove();
		onRemove?.({ type: 'element', name: element.localName, tag: element.localName });
	}
}

/** Removes the comments and line feeds that a clipboard puts around what was copied. */
export function trimEnvelope(root: Element): void {
	const isEnvelope = (node: Node) =>
		isComment(node) || (isBlank(node) && node.nodeValue?.includes('\n'));
	for (const edge of ['firstChild', 'lastChild'] as const) {
		for (let node; (node = root[edge]) && isEnvelope(node);) {
			node.remove();
		}
	}
}

/** Removes, and tells of, images that live on the author's computer and embedded players. */
export function dropUnreachableMedia(root: Element, options: PasteOptions): void {
	const images = select(root, 'img').filter((image) => !image.closest(LIST_MARKER));
	const lost = images.filter((image) => {
		const source = image.getAttribute('src')?.trim() ?? '';
		const scheme = /^([a-z][\w+.-]*):/i.exec(source)?.[1]?.toLowerCase();
		const isAllowedData = scheme === 'data' && options.dataImages !== false;
		return !source || (scheme && !/^https?$/.test(scheme) && !isAllowedData);
	});
	// Word draws pictures in VML too, and sometimes in VML only.
	const drawings = images.length ? [] : [...root.getElementsByTagName('v:imagedata')];
	const embeds = select(root, 'iframe,embed,video,audio').filter((embed) => !isHidden(embed));
	for (const element of [...lost, ...drawings, ...embeds]) {
		const { localName: name } = element;
		options.onLostMedia?.(element.getAttribute('alt') || element.getAttribute('title') || '');
		options.onRemove?.({ type: 'element', name, tag: name });
		// A parser does not see that VML tags close themselves, so text may have ended up inside.
		element.replaceWith(...(name === 'v:imagedata' ? element.childNodes : []));
	}
}
