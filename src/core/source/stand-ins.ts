import { CODE } from '../html/elements';
import { escapeAttribute } from '../html/entities';
import { attributeOf, tokenize } from '../html/markup';
import { seal, unseal } from '../seal';
import { CHIP } from './marks';

/**
 * Source rides in an attribute, in a form that no parser, sanitizer or shortcode search takes for
 * markup. Stand-ins carry their own source, so they survive undo and a paste into another post.
 */
export const pack = (text: string): string =>
	text.replace(
		/[\0- "%&',<=>[\]\u00a0\ufeff]/g,
		(character) => `%${character.charCodeAt(0).toString(16)}.`,
	);

export const unpack = (packed: string): string =>
	packed.replace(/%([\da-f]{1,4})\./g, (_, code: string) =>
		String.fromCharCode(parseInt(code, 16)),
	);

export const CHIP_TEXT = '‹›';

const LABEL_LENGTH = 32;

/** The name of what a chip holds, with the class, address or words that tell it from its like. */
function chipLabel(source: string): string {
	const [, tag = '', name] = /^\s*(<(\/?[a-z][\w.:-]*)[^>]*)/i.exec(source) ?? [];
	const [, comment] = /^\s*<!--\s*(\/?wp:\S+|[^]{0,60}?(?=-->)|[^]{0,60})/.exec(source) ?? [];
	const hint = attributeOf(tag, 'class') ?? attributeOf(tag, 'src')?.replace(/^\w*:?\/\//, '');
	const words = name ? `${name} ${hint ?? ''}` : (comment ?? source.slice(0, 60));
	const label = words.replace(/\s+/g, ' ').trim() || '<!-- -->';
	return label.length > LABEL_LENGTH ? `${label.slice(0, LABEL_LENGTH - 1)}…` : label;
}

/** The source in a value of the chip's mark, if we wrote it. */
export function readChipMark(mark: string | null | undefined): string | undefined {
	const packed = unseal(CHIP, mark);
	return packed === undefined ? undefined : unpack(packed);
}

export const chipSource = (chip?: Element): string => readChipMark(chip?.getAttribute(CHIP)) ?? '';

export function chipAttributes(source: string): Record<string, string> {
	// Angle and square brackets would be read as markup or a shortcode by one host or another.
	const label = chipLabel(source).replace(/[<>[\]]/g, '');
	return { [CHIP]: seal(CHIP, pack(source)), 'aria-label': label };
}

/** The label is drawn by CSS, and the text is punctuation, so that chips do not count as words. */
export function chipHtml(source: string): string {
	const attributes = Object.entries(chipAttributes(source))
		.map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
		.join('');
	return `<span${attributes} role="img" contenteditable="false">${CHIP_TEXT}</span>`;
}

/** WordPress would make a gallery or a caption of a shortcode in code or in an attribute. */
export const hideShortcodes = (html: string): string =>
	html.replace(/[[\]]/g, (bracket) => `&#${bracket.charCodeAt(0)};`);

/** A search for a shortcode that starts at an unclosed bracket would swallow the tags after it. */
export const hideOpenBrackets = (html: string): string =>
	html.replace(/\[[^\]<]*\]?/g, (run) => (run.endsWith(']') ? run : hideShortcodes(run)));

/** The same for HTML that is already the editor's: an undo level, or a copy from inside it. */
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
			return depth > 0 || token.type === 'open' ? hideShortcodes(text) : text;
		})
		.join('');
}

/** WordPress drops the shortcode of a caption that lacks an image, the image's width, or words. */
export function hideBrokenCaption(html: string): string {
	if (!/\[\/(?:wp_)?caption\]/.test(html)) {
		return html;
	}
	const [, afterImage] = html.split(/<img [^<>]*\bwidth="\d[^<>]*>(?:<\/a>)?/, 2);
	const hasWords =
		afterImage !== undefined &&
		(!/^\s*\[\/(?:wp_)?caption\]/.test(afterImage) || html.includes(' caption='));
	return hasWords ? html : html.replace(/\[(?=(?:wp_)?caption)/g, '&#91;');
}
