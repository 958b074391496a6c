/** Writes out the paragraphs and breaks that `autop` would make, for a text that will not get it. */

import { applyEdits, type Edit } from '../edits';
import { escapeText } from '../html/entities';
import { readListing } from '../listing';
import { regions } from '../regions';
import { hasSignOfCode } from '../regions/prose';
import { TEX_SHORTCODES } from '../regions/shortcodes';
import type { Grammar } from './dialect';
import { isBareText, readBlocks, type Piece } from './load/pieces';

const BREAK = '<br />';

/** WordPress embeds an address that is alone in its line or in its paragraph. */
export const LONE_URL = /(?<=^[ \t]*)https?:\/\/[^\s<>"]+(?=[ \t]*\r?$)/gim;

/** Without a Markdown plugin, readers get indented text as prose. A `pre` suits it only if it is plainly code, with no markup. */
export const isPlainCode = (code: string): boolean =>
	hasSignOfCode(code) && !/<[a-z/!]|&#?\w+;|\[[a-z]/i.test(code);

/** A literal as it must be written to keep its lines, unless something renders it that reads them. */
function writtenLiteral(code: string, { kind, name }: Piece, grammar: Grammar): string {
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
		return `<pre>${escapeText(code)}</pre>`;
	}
	if (!listing) {
		// Readers get it as prose. With another first letter, we read it so too.
		return applyEdits(code, missingTags(`x${code.slice(1)}`, grammar, false));
	}
	return `<p>${code.replace(/(\r?\n){2,}|\r?\n/g, (end, gap) => (gap ? `</p>${end}<p>` : BREAK + end))}</p>`;
}

const opensBareParagraph = (piece?: Piece): boolean =>
	piece?.type === 'open' && piece.name === 'p' && !piece.written;

function missingTags(source: string, grammar: Grammar, showsCode: boolean): Edit[] {
	const edits: Edit[] = [];
	const open: Piece[] = [];
	for (const piece of readBlocks(source, grammar).flatMap(({ pieces }) => pieces)) {
		const { type, name, start, end, mode, written } = piece;
		const add = (text: string) => edits.push({ start, end: start, text });
		const parent = open.at(-1);
		if (type === 'open' && open.push(piece) && opensBareParagraph(piece)) {
			add(`<${name}>`);
		} else if (type === 'close' && opensBareParagraph(open.pop())) {
			add(`</${name}>`);
		} else if (type === 'break' && mode === 'prose' && !written) {
			add(BREAK);
		} else if (type === 'text' && parent?.kind && parent.kind !== 'figure') {
			const code = source.slice(start, end);
			const shown = `<${parent.name}>${mode === 'literal' ? escapeText(code) : code}</${parent.name}>`;
			const text = showsCode ? shown : writtenLiteral(code, parent, grammar);
			edits.push(...(text === code ? [] : [{ start, end, text }]));
		}
	}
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
 * Adds tags, and changes nothing else but to escape the code that it puts into a `pre`. With
 * `showsCode`, all code that is stored as typed is shown as the editor shows it.
 */
export const withParagraphTags = (source: string, grammar: Grammar, showsCode = false): string =>
	applyEdits(source, withUrlsAlone(source, missingTags(source, grammar, showsCode)));
