/**
 * Writes out the paragraphs and breaks that `wpautop` would make, for a text that will not get it.
 * Where `wpautop` leaves tags unpaired, ours nest, which can differ by a paragraph's margin: the first of
 * several paragraphs in a `div`, cell or item gets tags too, and no empty one is left between items.
 */

import { applyEdits, type Edit } from '../edits';
import { activeNamesIn } from '../html/active';
import { escapeText } from '../html/entities';
import { readListing } from '../listing';
import { regions } from '../regions';
import { hasSignOfCode } from '../regions/prose';
import { TEX_SHORTCODES } from '../regions/shortcodes';
import { surplus } from '../tally';
import { withoutNewBlocks } from './new-blocks';
import type { Grammar } from './dialect';
import { isBareText, readBlocks, type Piece } from './load/pieces';

const BREAK = '<br />';
const COMMENT_OR_BREAK = /<!--[^]*?-->|<br\s*\/?>/g;

/** WordPress embeds an address that is alone in its line or in its paragraph. */
export const LONE_URL = /(?<=^[ \t]*)https?:\/\/[^\s<>"]+(?=[ \t]*\r?$)/gim;

/** Without a Markdown plugin, readers get indented text as prose. A `pre` suits it only if it is plainly code, with no markup. */
export const isPlainCode = (code: string): boolean =>
	hasSignOfCode(code) && !/<[a-z/!]|&#?\w+;|\[[a-z]/i.test(code);

/** A literal as it must be written to keep its lines, unless something renders it that reads them. */
function writtenLiteral(code: string, { kind, name, isEscaped }: Piece, grammar: Grammar): string {
	const { syntax, rendererOf } = grammar;
	const [region] = name === 'pre' ? regions(code, syntax) : [];
	if (!region || kind === 'raw' || (region.kind !== 'shortcode' && syntax.markdown)) {
		return code;
	}
	const listing = readListing(code, region, syntax);
	const notation = region.kind === 'shortcode' ? 'shortcode' : listing?.notation;
	const renderer = notation && rendererOf?.(notation, region.name);
	if (renderer === 'plugin' || (listing && renderer === 'us') || TEX_SHORTCODES.has(region.name)) {
		return code;
	}
	if (kind === 'indented' ? isPlainCode(code) : kind === 'fence' && listing) {
		return `<pre>${isEscaped ? code : escapeText(code)}</pre>`;
	}
	if (!listing) {
		// Readers get it as prose. With another first letter, we read it so too.
		return applyEdits(code, missingTags(`x${code.slice(1)}`, grammar, false));
	}
	return `<p>${code.replace(/(\r?\n){2,}|\r?\n/g, (end, gap) => (gap ? `</p>${end}<p>` : BREAK + end))}</p>`;
}

const opensBareParagraph = (piece?: Piece): boolean =>
	piece?.type === 'open' && piece.name === 'p' && !piece.written;

const piecesOf = (source: string, grammar: Grammar): Piece[] =>
	readBlocks(source, grammar).flatMap(({ pieces }) => pieces);

const isProseBreak = (piece?: Piece): boolean => piece?.type === 'break' && piece.mode === 'prose';

/** Where the breaks start that are in no inline element. */
function outerBreaks(pieces: Piece[]): Set<number> {
	const starts = new Set<number>();
	let depth = 0;
	for (const piece of pieces) {
		if (!depth && isProseBreak(piece)) {
			starts.add(piece.start);
		} else if (!piece.isBlock) {
			depth += Number(piece.type === 'open') - Number(piece.type === 'close');
		}
	}
	return starts;
}

/** `wpautop` reads two breaks in a row as a blank line. In an inline element they stay, so that it need not be cut in two. */
function withBlankLines(source: string, grammar: Grammar): string {
	let breaks: Set<number> | undefined;
	return source.replace(/<br\s*\/?>\s*<br\s*\/?>[ \t]*/g, (pair, at: number) => {
		breaks ??= outerBreaks(piecesOf(source, grammar));
		return grammar.autop && breaks.has(at) ? '\n\n' : pair;
	});
}

/**
 * What `wpautop` does to a `br` that the source has. It removes a plain one beside a block's tag,
 * which we do where that shows. It adds another at the line's end, unless a plain one ends the line.
 */
function rewrittenBreak(tag: string, gap: string, before?: Piece, after?: Piece): string {
	const isPlain = /^<br(?: ?\/)?>$/.test(tag);
	const isHidden = isPlain && (before?.isBlock || (isProseBreak(before) && after?.isBlock));
	const isDoubled = !after?.isBlock && (isPlain ? /^[ \t]+\r?\n/ : /\n/).test(gap);
	return (isHidden ? '' : tag) + (isDoubled ? BREAK : '');
}

function missingTags(source: string, grammar: Grammar, showsCode: boolean): Edit[] {
	const edits: Edit[] = [];
	const open: Piece[] = [];
	const pieces = piecesOf(source, grammar);
	let isAfterBlock = false;
	pieces.forEach((piece, at) => {
		const { type, start, end, mode, written, isBlock } = piece;
		const [before, after, parent] = [pieces[at - 1], pieces[at + 1], open.at(-1)];
		const add = (text: string, offset = start) => edits.push({ start: offset, end: offset, text });
		const replace = (text: string) =>
			text !== source.slice(start, end) && edits.push({ start, end, text });
		const gap = isBlock && grammar.autop ? source.slice(before?.end ?? start, start) : '';
		// Between rows or items the editor shows no break, and neither does `wpautop`.
		for (const { 0: found, index } of gap.matchAll(COMMENT_OR_BREAK)) {
			const offset = start - gap.length + index;
			edits.push({
				start: offset,
				end: offset + found.length,
				text: found[1] === '!' ? found : '',
			});
		}
		// Text after a block is a paragraph even in a list item, where the editor shows it bare.
		if (grammar.autop && before?.type === 'close' && before.isBlock && before.end > before.start) {
			isAfterBlock = !isBlock && !(type === 'break' && after?.isBlock);
			if (isAfterBlock) {
				add('<p>');
			}
		}
		// A written `p` with a blank line in it starts its first paragraph and ends its last.
		if (type === 'open' && open.push(piece) && opensBareParagraph(piece)) {
			add(before === parent && parent?.written?.name === 'p' ? '' : '<p>');
		} else if (type === 'close' && opensBareParagraph(open.pop())) {
			const endTag = after?.type === 'close' ? source.slice(after.start, after.end) : '';
			add(/^<\/p>/i.test(endTag) ? '' : '</p>');
		} else if (isProseBreak(piece) && grammar.autop) {
			const tag = source.slice(start, end);
			if (written) {
				replace(rewrittenBreak(tag, source.slice(end, after?.start), before, after));
			} else if (![before, after].some((one) => source.startsWith('<link', one?.start))) {
				// `wpautop` takes a `link` for an `li`, so it shows no break beside one.
				add(BREAK);
			}
		} else if (type === 'text' && parent?.kind && parent.kind !== 'figure') {
			const code = source.slice(start, end);
			const shown = `<${parent.name}>${mode === 'literal' ? escapeText(code) : code}</${parent.name}>`;
			replace(showsCode ? shown : writtenLiteral(code, parent, grammar));
		}
		if (isAfterBlock && after?.isBlock) {
			isAfterBlock = false;
			add('</p>', end);
		}
	});
	return edits;
}

/** Moves the tags beside a lone address out of its line, but for a paragraph that holds nothing else. */
function withUrlsAlone(source: string, edits: Edit[]): Edit[] {
	const urls = [...source.matchAll(LONE_URL)];
	const at = new Map(urls.length ? edits.map((edit) => [edit.start, edit]) : []);
	for (const { index, 0: url } of urls) {
		const [before, after] = [at.get(index), at.get(index + url.length)];
		if (before?.text !== '<p>' || after?.text !== '</p>') {
			Object.assign(before ?? {}, { text: `${before?.text}\n` });
			Object.assign(after ?? {}, { text: `\n${after?.text}` });
		}
	}
	return edits;
}

/** Whether a text has paragraphs or code that only its line ends mark. */
export const hasBareBlocks = (source: string, grammar: Grammar): boolean =>
	readBlocks(source, grammar).some(({ pieces }) =>
		pieces.some(
			(piece) => opensBareParagraph(piece) || piece.kind === 'fence' || piece.kind === 'indented',
		),
	);

/** Whether two of a text's paragraphs would be one without `autop`. */
export function hasAdjacentBareParagraphs(source: string, grammar: Grammar): boolean {
	const areBare = readBlocks(source, grammar).map(
		({ pieces }) => isBareText(pieces) && !pieces[0]?.kind,
	);
	return areBare.some((isBare, at) => isBare && areBare[at + 1]);
}

/**
 * Adds tags, removes the breaks that `wpautop` hides, and escapes the code that it puts into a `pre`.
 * Half of a block's delimiter becomes a plain comment, and nothing else changes.
 * With `showsCode`, all code that is stored as typed is shown as the editor shows it.
 * Throws if the result has code that the source has not.
 */
export function withParagraphTags(source: string, grammar: Grammar, showsCode = false): string {
	const text = withBlankLines(source, grammar);
	const tagged = applyEdits(text, withUrlsAlone(text, missingTags(text, grammar, showsCode)));
	const result = withoutNewBlocks(tagged, source, { isFollowed: true });
	if (surplus(activeNamesIn(result), activeNamesIn(source)).length) {
		throw new Error('paragraph tags could change what the text can run');
	}
	return result;
}
