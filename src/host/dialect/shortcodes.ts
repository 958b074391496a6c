/** WordPress searches the editor's HTML for shortcodes with patterns that know nothing of tags. */

import { CODE } from '../../core/html/elements';
import { escapeBrackets } from '../../core/html/entities';
import { tokenize } from '../../core/html/markup';
import { CHIP } from '../../core/source/stand-ins/marks';

/** A search that starts at an unclosed bracket would swallow the tags after it. */
export const hideOpenBrackets = (html: string): string =>
	html.replace(/\[[^\]<]*\]?/g, (run) => (run.endsWith(']') ? run : escapeBrackets(run)));

/** For HTML that is the editor's already, in which shortcodes in code and attributes are live again. */
export function hideShortcodesInCode(html: string): string {
	if (!html.includes('[')) {
		return html;
	}
	let depth = 0;
	return tokenize(html)
		.map((token) => {
			const text = html.slice(token.start, token.end);
			if ('name' in token && CODE.has(token.name)) {
				depth += token.type === 'open' ? 1 : -1;
			}
			return depth > 0 || token.type === 'open' ? escapeBrackets(text) : text;
		})
		.join('');
}

function isWholeCaption(html: string): boolean {
	const [image = ''] = /<img [^<>]*>(?:<\/a>)?/.exec(html) ?? [];
	const hasWords =
		html.slice(html.indexOf(image) + image.length).trim() || html.includes(' caption=');
	return / width="\d/.test(image) && !image.includes(CHIP) && Boolean(hasWords);
}

/** WordPress drops the shortcode of a caption that lacks an image, the image's width, or words. */
export function hideBrokenCaptions(html: string): string {
	const parts = html.split(/(?=\[\/(?:wp_)?caption\])/);
	return parts
		.map((part, index) => {
			const start = index < parts.length - 1 ? part.search(/\[(?:wp_)?caption/) : -1;
			return start < 0 || isWholeCaption(part.slice(start))
				? part
				: part.replace(/\[(?=(?:wp_)?caption)/g, '&#91;');
		})
		.join('');
}
