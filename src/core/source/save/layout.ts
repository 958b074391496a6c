/** The white space between blocks. What the author wrote stays wherever it still reads the same. */

import { startsWithDelimiter } from '../block-comments';
import type { Piece } from '../load/pieces';
import { hasBlankLine, trailingSpace } from '../whitespace';

/** What kind of thing a block is, as far as that decides the gap beside it. */
export type Shape =
	| 'inline'
	/** Text that is a paragraph by the blank lines around it. */
	| 'paragraph'
	/** A paragraph with `<p>` written out. */
	| 'tagged-paragraph'
	| 'fence'
	| 'indented'
	/** An element inside the block editor's comments. */
	| 'delimited'
	| 'markup';

/** The source of a block, or of the text between two blocks, ready to be joined to its siblings. */
export interface Part {
	text: string;
	shape: Shape;
	/** The bytes before it. A new top-level part has none yet. */
	gap?: string;
	/** The gap is not to be widened: the post has it between the same neighbours, say. */
	isGapFinal?: boolean;
}

/** How the post lays out its text. */
export interface Style {
	autop: boolean;
	lineEnd: string;
}

export function shapeOf({ name, kind }: Pick<Piece, 'name' | 'kind'>, startTag: string): Shape {
	if (kind === 'fence' || kind === 'indented') {
		return kind;
	}
	if (startsWithDelimiter(startTag)) {
		return 'delimited';
	}
	if (name === 'p' && !kind && startTag.length <= '<p>'.length) {
		return startTag ? 'tagged-paragraph' : 'paragraph';
	}
	return 'markup';
}

function keepsApart(previous: Part, next: Part, ownGap: string): boolean {
	// Text has no gap of its own: the white space before it is written with the block above.
	const gap = (trailingSpace(previous.text) ?? '') + ownGap;
	const wouldRunTogether = [previous, next].every(
		({ shape }) => shape === 'paragraph' || shape === 'inline',
	);
	if (wouldRunTogether || next.shape === 'indented') {
		return hasBlankLine(gap);
	}
	const needsOwnLine =
		previous.shape === 'fence' || previous.shape === 'indented' || next.shape === 'fence';
	return !needsOwnLine || gap.includes('\n');
}

function newGap(part: Part, previous: Part, { autop, lineEnd }: Style): string {
	const isAmongDelimited = part.shape === 'delimited' || previous.shape === 'delimited';
	const usual = lineEnd.repeat(autop || isAmongDelimited ? 2 : 1);
	const isLikePrevious = part.shape === 'tagged-paragraph' && !isAmongDelimited;
	return (isLikePrevious && trailingSpace(previous.gap)) || usual;
}

/** Joins sibling parts, with a blank line where a gap would not keep two of them apart. */
export function join(parts: Part[], style: Style): string {
	return parts.reduce((text, part, index) => {
		const previous = parts[index - 1];
		if (!previous) {
			return (part.gap ?? '') + part.text;
		}
		const gap = (part.gap ??= newGap(part, previous, style));
		const isEnough = part.isGapFinal || keepsApart(previous, part, gap);
		return text + (isEnough ? gap : style.lineEnd.repeat(2) + gap.trimStart()) + part.text;
	}, '');
}

/** Joins top-level parts, without the white space before the first. */
export function joinTopLevel(parts: Part[], style: Style): string {
	const { gap = '' } = parts[0] ?? {};
	return join(
		parts.map((part) => ({ ...part })),
		style,
	).slice(gap.length - gap.trimStart().length);
}
