/** Writes out the paragraphs and breaks that `autop` would make, for a text that will not get it. */

import { applyEdits, type Edit } from '../edits';
import { escapeText } from '../html/entities';
import type { Grammar } from './dialect';
import { isBareText, readBlocks, type Piece } from './load/pieces';

const BREAK = '<br />';

/** Whether only line ends mark the element that a piece opens. A Markdown plugin makes its own `pre`. */
const isUnwritten = ({ name, kind, written }: Piece, { syntax }: Grammar): boolean =>
	!written && (name === 'p' || ((kind === 'fence' || kind === 'indented') && !syntax.markdown));

function missingTags(source: string, grammar: Grammar): Edit[] {
	const edits: Edit[] = [];
	const open: Piece[] = [];
	for (const piece of readBlocks(source, grammar).flatMap(({ pieces }) => pieces)) {
		const { type, name, start, end, mode, written } = piece;
		const add = (text: string) => edits.push({ start, end: start, text });
		if (type === 'open' && open.push(piece) && isUnwritten(piece, grammar)) {
			add(`<${name}>`);
		} else if (type === 'close' && isUnwritten(open.pop() ?? piece, grammar)) {
			add(`</${name}>`);
		} else if (type === 'break' && mode === 'prose' && !written) {
			add(BREAK);
		} else if (mode === 'literal' && edits.at(-1)?.text === '<pre>') {
			edits.push({ start, end, text: escapeText(source.slice(start, end)) });
		}
	}
	return edits;
}

/** Whether a text has paragraphs or code that only its line ends mark. */
export const hasBareBlocks = (source: string, grammar: Grammar): boolean =>
	missingTags(source, grammar).some(({ text }) => text !== BREAK);

/** Whether two of a text's paragraphs would be one without `autop`. */
export function hasAdjacentBareParagraphs(source: string, grammar: Grammar): boolean {
	const areBare = readBlocks(source, grammar).map(
		({ pieces }) => isBareText(pieces) && !pieces[0]?.kind,
	);
	return areBare.some((isBare, at) => isBare && areBare[at + 1]);
}

/** Adds tags, and changes nothing else but to escape the code that it puts into one. */
export const withParagraphTags = (source: string, grammar: Grammar): string =>
	applyEdits(source, missingTags(source, grammar));
