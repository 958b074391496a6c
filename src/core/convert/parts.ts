/** Cuts a classic text into the parts that each become one block. */

import { applyEdits } from '../edits';
import type { Span } from '../html/markup';
import type { Grammar } from '../source/dialect';
import { isBareText, readBlocks, type Block } from '../source/load/pieces';
import { LONE_URL } from '../source/paragraph-tags';

/** They work wherever they stand in a paragraph, but among blocks only as one of their own. */
const STANDS_ALONE = new RegExp(`<!--(?:more[^>]*|nextpage)-->|${LONE_URL.source}`, 'gim');
const SHORTCODE_TAG = /\[(\/?)([^\s[\]<>&/=]+)[^[\]]*\]/g;

/** Each shortcode of some names, with its content if it has an end tag. Those inside another are left out. */
export function shortcodesIn(source: string, names: ReadonlySet<string>): Span[] {
	const spans: Span[] = [];
	const open = new Map<string, number>();
	for (const { index, 0: tag, 1: slash, 2: name = '' } of source.matchAll(SHORTCODE_TAG)) {
		const start = slash ? open.get(name) : index;
		if (names.has(name) && start !== undefined) {
			open[slash ? 'delete' : 'set'](name, start);
			while ((spans.at(-1)?.start ?? -1) >= start) {
				spans.pop();
			}
			spans.push({ start: Math.max(start, spans.at(-1)?.end ?? 0), end: index + tag.length });
		}
	}
	return spans;
}

/** A paragraph, cut around what stands alone. Nothing is cut inside an element. */
function cutParagraph(source: string, { start, end, pieces }: Block): Span[] {
	const found = isBareText(pieces) ? [...source.slice(start, end).matchAll(STANDS_ALONE)] : [];
	const edges = new Set<number>();
	let depth = 0;
	for (const piece of found.length ? pieces : []) {
		depth += { open: 1, close: -1 }[piece.type as string] ?? 0;
		if (depth === 1 && piece.type !== 'close') {
			edges.add(piece.start);
		}
	}
	const cuts = found
		.filter(({ index }) => edges.has(start + index))
		.flatMap(({ index, 0: text }) => [start + index, start + index + text.length]);
	return [start, ...cuts].map((from, at) => ({ start: from, end: cuts[at] ?? end }));
}

/** All of the source but the white space between parts. No part ends inside one of the shortcodes named. */
export function partsOf(
	source: string,
	grammar: Grammar,
	shortcodes: ReadonlySet<string>,
): string[] {
	const blocks = readBlocks(source, grammar);
	// In code, a shortcode's tags are mostly mere text, and pair with nothing outside it.
	const code = blocks.flatMap(({ pieces }) => pieces.filter(({ mode }) => mode === 'code'));
	const prose = applyEdits(
		source,
		code.map((piece) => ({ ...piece, text: ' '.repeat(piece.end - piece.start) })),
	);
	const whole = shortcodesIn(prose, shortcodes);
	let next = 0;
	const starts = blocks
		.flatMap((block) => cutParagraph(source, block))
		.map(({ start }) => start)
		.filter((start) => {
			while ((whole[next]?.end ?? Infinity) <= start) {
				next++;
			}
			return start <= (whole[next]?.start ?? Infinity);
		});
	return starts
		.map((start, at) => source.slice(at && start, starts[at + 1]))
		.map((part) => part.replace(/^\s*\n/, '').replace(/(?<![ \t\n])[ \t\n]+$/, ''))
		.filter(Boolean);
}
