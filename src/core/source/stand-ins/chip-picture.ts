/** What a chip shows. We draw it ourselves: nothing of the post loads or runs. */

import { names } from '../../html/elements';
import { decodeEntities, escapeText } from '../../html/entities';
import { attributeOf, tokenize } from '../../html/markup';

/** Shown as a box of their own size. */
const PLAYERS = names('audio embed iframe object video');
const LABEL_LENGTH = 32;
const LETTER_WIDTH = 7.3;
const LINE_HEIGHT = 18;
const MAX_SIDE = 2000;
/** Stands for the width of the text column, which the style sheet keeps a picture within. */
const COLUMN = 900;
/** Enough of a chip's source for its start tag and the first tags inside. */
const HEAD_LENGTH = 4000;

const OPENING = `<svg xmlns='http://www.w3.org/2000/svg' class='chip'`;
const urlOf = (svg: string): string =>
	`data:image/svg+xml,${svg.replace(/[^\w/:.='-]/gu, encodeURIComponent)}`;

/** Knows our picture also where a clipboard or a filter took its mark away. */
export const isChipPicture = (srcset: string | null | undefined): boolean =>
	Boolean(srcset && decodeEntities(srcset).startsWith(urlOf(OPENING)));

function shorten(text: string, length: number): string {
	// Brackets would be read as markup or a shortcode by one host or another.
	const letters = [...text.replace(/[\s<>[\]\p{C}]+/gu, ' ').trim()];
	return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : letters.join('');
}

function sideOf(tag: string, side: 'width' | 'height', usual: number): number {
	const styled = new RegExp(`(?:^|[;\\s])${side}\\s*:\\s*([\\d.]+(?:px|%))`, 'i');
	const value = styled.exec(attributeOf(tag, 'style') ?? '')?.[1] ?? attributeOf(tag, side) ?? '';
	const whole = side === 'width' ? COLUMN : usual;
	const size = parseFloat(value) * (value.endsWith('%') ? whole / 100 : 1);
	return Math.min(size >= 0 ? Math.round(size) : usual, MAX_SIDE);
}

/** The name of what a chip holds, with the address, anchor or class that tells it from its like. */
function describe(source: string): { words: string; size?: [number, number] } {
	const head = source.slice(0, HEAD_LENGTH);
	const tags = tokenize(head).filter((token) => 'name' in token);
	const [first] = tags;
	const [, comment] = /^\s*<!--\s*(\/?wp:\S+|[^]{0,60}?(?=-->)|[^]{0,60})/.exec(head) ?? [];
	if (!first || (comment !== undefined && !comment.startsWith('wp:'))) {
		return { words: comment ?? head.slice(0, 60) };
	}
	const texts = tags.map(({ start, end }) => head.slice(start, end));
	const [tag = ''] = texts;
	const name = (first.type === 'close' ? '/' : '') + first.name;
	const address = texts.map((one) => attributeOf(one, 'src') ?? attributeOf(one, 'data'));
	const place = address.find(Boolean)?.replace(/^\w*:?\/\/(?:www\.)?/, '');
	if (PLAYERS.has(name)) {
		const height = sideOf(tag, 'height', name === 'audio' ? 54 : 150);
		return { words: `${name} ${place ?? ''}`, size: [sideOf(tag, 'width', 300), height] };
	}
	const anchor = attributeOf(tag, 'id') ?? (name === 'a' ? attributeOf(tag, 'name') : undefined);
	const hint = anchor ? `#${anchor}` : (attributeOf(tag, 'class') ?? place);
	return { words: `${name} ${hint ?? attributeOf(tag, 'name') ?? ''}` };
}

export function pictureOf(source: string): { label: string; url: string } {
	const { words, size: [boxWidth, boxHeight] = [0, 0] } = describe(source);
	const room = Math.max(LABEL_LENGTH, Math.floor(boxWidth / LETTER_WIDTH) - 2);
	const label = shorten(decodeEntities(words), room) || '…';
	const columns = label.replace(/[^\0-\u2e7f]/gu, '..').length + 2;
	const width = Math.max(boxWidth, Math.ceil(columns * LETTER_WIDTH));
	const height = Math.max(boxHeight, LINE_HEIGHT);
	const text = `<text x='50%' y='50%' dy='4' text-anchor='middle' style='font:12px monospace'>${escapeText(label)}</text>`;
	return { label, url: urlOf(`${OPENING} width='${width}' height='${height}'>${text}</svg>`) };
}
