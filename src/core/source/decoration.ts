/**
 * Plugins highlight text by taking the editor's HTML, putting tags of their own into it, and setting
 * it again. That is no edit, so the source stays, and gets the tags in the same places.
 */

import { align } from '../align';
import { applyEdits } from '../edits';
import { decodeEntities, ENTITY } from '../html/entities';
import type { Span } from '../html/markup';
import type { Dialect } from './dialect';
import { readBlocks, type Piece } from './load/pieces';

interface Mark extends Span {
	startTag: string;
	endTag: string;
}

/** Any letter may be spelled as an entity, so a word ends where one could. */
const UNIT = new RegExp(`<[^<>]*>|${ENTITY.source}|[a-z\\d]+|[^]`, 'giu');

const tagsOf = (names: string[]) => new RegExp(`</?(?:${names.join('|')})(?:\\s[^<>]*)?>`, 'gi');

/** The stretches between the tags that `pattern` finds, as offsets into the text without them. */
function findMarks(html: string, pattern: RegExp): Mark[] {
	const marks: Mark[] = [];
	const open: Array<[number, string]> = [];
	let removed = 0;
	for (const { 0: tag, index } of html.matchAll(pattern)) {
		const opener = tag[1] === '/' ? open.pop() : void open.push([index - removed, tag]);
		if (opener && !open.length) {
			marks.push({ start: opener[0], end: index - removed, startTag: opener[1], endTag: tag });
		}
		removed += tag.length;
	}
	return marks;
}

/** Moves marks from one spelling of a text to another. One with an end in what differs is dropped. */
function carryOver(marks: Mark[], from: string, to: string): Mark[] {
	const units = (text: string) => [...text.matchAll(UNIT)];
	const [old, now] = [units(from), units(to)];
	const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
	const meaning = ([unit]: RegExpExecArray) => decodeEntities(unit);
	align(old.map(meaning), now.map(meaning)).forEach((at, index) => {
		const [was, is] = [old[at], now[index]];
		if (was && is) {
			starts.set(was.index, is.index);
			ends.set(was.index + was[0].length, is.index + is[0].length);
		}
	});
	return marks
		.map((mark) => ({
			...mark,
			start: starts.get(mark.start) ?? NaN,
			end: ends.get(mark.end) ?? NaN,
		}))
		.filter(({ start, end }) => start < end);
}

/** A tag in code or in a chip would be source, and one across another would unpair it. */
function fits({ start, end }: Span, pieces: Piece[]): boolean {
	let depth = 0;
	for (const piece of pieces.filter((one) => one.start <= end && one.end >= start)) {
		const isInside = piece.start >= start && piece.end <= end;
		if (isInside && !piece.isBlock) {
			depth += { open: 1, close: -1 }[piece.type as string] ?? 0;
		}
		const isProse = piece.type === 'text' && piece.mode === 'prose';
		const overlaps = piece.start < end && piece.end > start;
		const isWhole = isInside && !piece.isBlock && (depth > 0 || piece.type !== 'text');
		if (depth < 0 || (overlaps && !isProse && !isWhole)) {
			return false;
		}
	}
	return depth === 0;
}

/**
 * If `given` is the editor's `html` but for tags of declared elements that it did not have, gives
 * `source` with those of them that can be shown.
 */
export function decoratedSource(
	given: string,
	html: string,
	source: string,
	dialect: Dialect,
): string | undefined {
	const names = [...dialect.customElements.keys()].filter((name) => !tagsOf([name]).test(html));
	if (given === html) {
		return source;
	}
	if (!names.length || given.replace(tagsOf(names), '') !== html) {
		return undefined;
	}
	const blocks = readBlocks(source, dialect);
	const edits = carryOver(findMarks(given, tagsOf(names)), html, source)
		.filter((mark) => {
			const block = blocks.find(({ start, end }) => start <= mark.start && mark.end <= end);
			return block && fits(mark, block.pieces);
		})
		.flatMap(({ start, end, startTag, endTag }) => [
			{ start, end: start, text: startTag },
			{ start: end, end, text: endTag },
		]);
	return applyEdits(source, edits);
}
