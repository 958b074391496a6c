/**
 * The last check of a save. The merge compares texts that we have made, and agrees with them even if
 * they are wrong. This compares with the editor's document, and lets the browser parse what is saved.
 */

import { BLOCKS } from '../../html/elements';
import { surplus } from '../../tally';
import type { Dialect } from '../dialect';
import { shield } from '../load/shield';
import { ALIAS } from '../stand-ins/marks';

/** A browser writes every attribute value in double quotes. */
const MARKUP = /<!--[^]*?-->|<(\/?)([^\s/>]+)((?:"[^"]*"|[^">])*)>/g;
const ALIAS_NAME = new RegExp(` ${ALIAS}="([^"]*)"`);

/**
 * The letters, images and blocks of some HTML that a browser has written. It leaves out white space,
 * formatting, a `p` that parts no two texts, and shortcodes' attributes, which hosts fill in.
 */
export function outlineOf(html: string): string {
	return html
		.replace(MARKUP, (_, slash = '', tagName = '', attributes = '') => {
			// An element with another name is shown as itself once an edit has put it in its place.
			const name = ALIAS_NAME.exec(attributes)?.[1] ?? tagName;
			if (!BLOCKS.has(name) || name === 'tbody') {
				return name === 'img' ? '&img;' : '';
			}
			return name === 'p' ? '<>' : `<${slash || name}>`;
		})
		.replace(/\[[^[\]<=]*=[^[\]<]*\]|\s|&nbsp;/g, '')
		.replace(/(?:<>)+/g, '<>')
		.replace(/(?<=^|>)<>|<>(?=<|$)/g, '');
}

/** The document that a source loads as, written by the browser. */
export function loadedHtml(source: string, dialect: Dialect): string {
	// Nothing in a template loads or runs.
	const template = document.createElement('template');
	template.innerHTML = shield(source, dialect).html(false);
	return template.innerHTML;
}

/** The outlines of a passage after the edit and, if they are asked for, before it. */
export type Outlines = [after: string, before: () => string];

/**
 * Whether two outlines agree. If they differed before the edit, as where the editor shows a preview,
 * they must have gained and lost the same.
 */
export function agree([ours, oursBefore]: Outlines, [theirs, theirsBefore]: Outlines): boolean {
	if (ours === theirs) {
		return true;
	}
	const [ourOld, theirOld] = [oursBefore(), theirsBefore()];
	// As bags of letters, ours − ourOld must equal theirs − theirOld. So nothing need be subtracted.
	const [one, other] = [ours + theirOld, theirs + ourOld];
	return ourOld !== theirOld && one.length === other.length && !surplus(one, other).length;
}
