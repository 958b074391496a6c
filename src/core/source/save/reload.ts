/**
 * The last check of a save. The merge compares texts that we have made, and agrees with them even if
 * they are wrong. This compares with the editor's document, and lets the browser parse what is saved.
 */

import { BLOCKS } from '../../html/elements';
import { templateOf } from '../../html/template';
import { surplus } from '../../tally';
import type { Dialect } from '../dialect';
import { shield } from '../load/shield';
import { ALIAS } from '../stand-ins/marks';

/** A browser writes every attribute value in double quotes. */
const MARKUP = /<!--[^]*?-->|<(\/?)([^\s/>]+)((?:"[^"]*"|[^">])*)>/g;
const ALIAS_NAME = new RegExp(` ${ALIAS}="([^"]*)"`);

/** Hosts fill in and reorder these. An old caption keeps its words in one. */
const withoutAttributes = (shortcode: string): string =>
	shortcode.replace(/\s(?!caption=)[\w-]+=(?:"[^"]*"|'[^']*'|[^\s\]]*)/g, '');

/**
 * The letters, images and blocks of some HTML that a browser has written, without white space and
 * formatting. `<>` parts two paragraphs, and stands for two breaks too, which `wpautop` reads so.
 */
export function outlineOf(html: string): string {
	return html
		.replace(MARKUP, (_, slash = '', tagName = '', attributes = '') => {
			// An element with another name is shown as itself once an edit has put it in its place.
			const name = ALIAS_NAME.exec(attributes)?.[1] ?? tagName;
			if (name === 'img' || name === 'br') {
				return `&${name};`;
			}
			if (name === 'p') {
				return '<>';
			}
			return BLOCKS.has(name) && name !== 'tbody' ? `<${slash || name}>` : '';
		})
		.replace(/\[[^[\]<]*\]/g, withoutAttributes)
		.replace(/\s|&nbsp;/g, '')
		.replace(/(?:<>|&br;)+/g, (run) => (run === '&br;' ? '' : '<>'))
		.replace(/(?<=^|>)<>|<>(?=<|$)/g, '');
}

/** The document that a source loads as, written by the browser. */
export const loadedHtml = (source: string, dialect: Dialect): string =>
	templateOf(shield(source, dialect).html(false)).innerHTML;

/** A host parts a paragraph around a preview. */
const letters = (outline: string): string => outline.replaceAll('<>', '');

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
	const [one, other] = [letters(ours + theirOld), letters(theirs + ourOld)];
	return ourOld !== theirOld && one.length === other.length && !surplus(one, other).length;
}
