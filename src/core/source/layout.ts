/** The white space between blocks. What the author wrote stays wherever it still reads the same. */

import { startsWithDelimiter } from './block-comments';
import { hasBlankLine, trailingSpace } from './whitespace';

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

export interface Part {
	text: string;
	shape: Shape;
	/** The bytes before it. A new part has none yet. */
	gap?: string;
}

export interface Style {
	autop: boolean;
	lineEnd: string;
}

export function shapeOf(name: string, startTag: string, literalKind: string | undefined): Shape {
	if (literalKind === 'fence' || literalKind === 'indented') {
		return literalKind;
	}
	if (startsWithDelimiter(startTag)) {
		return 'delimited';
	}
	if (name === 'p' && startTag.length <= '<p>'.length) {
		return startTag ? 'tagged-paragraph' : 'paragraph';
	}
	return 'markup';
}

function keepsApart(previous: Part, next: Part, ownGap: string): boolean {
	// Text has no gap of its own: the white space before it is written with the block above.
	const gap = (trailingSpace(previous.text) ?? '') + ownGap;
	const wouldRunTogether =
		[previous, next].every(({ shape }) => shape === 'paragraph' || shape === 'inline') &&
		!previous.text.endsWith('[/caption]') &&
		!next.text.startsWith('[caption');
	if (wouldRunTogether || next.shape === 'indented') {
		return hasBlankLine(gap);
	}
	const needsOwnLine =
		previous.shape === 'fence' || previous.shape === 'indented' || next.shape === 'fence';
	return !needsOwnLine || gap.includes('\n');
}

/** Joins sibling parts. `newGap` stands before a new block unless it would not keep the two apart. */
export function join(parts: Part[], newGap: string, { lineEnd }: Style): string {
	const blankLine = lineEnd + lineEnd;
	return parts.reduce((text, part, index) => {
		const previous = parts[index - 1];
		if (!previous) {
			return (part.gap ?? '') + part.text;
		}
		const isAmongBlocks = part.shape === 'delimited' || previous.shape === 'delimited';
		const neighbourGap =
			part.shape === 'tagged-paragraph' ? (previous.gap ?? parts[index + 1]?.gap) : undefined;
		const gap = part.gap ?? (isAmongBlocks ? blankLine : (trailingSpace(neighbourGap) ?? newGap));
		return text + (keepsApart(previous, part, gap) ? gap : blankLine + gap.trimStart()) + part.text;
	}, '');
}

/** Joins top-level parts, without the white space before the first. */
export function joinTopLevel([first, ...rest]: Part[], style: Style): string {
	const parts = first ? [{ ...first, gap: first.gap?.trimStart() }, ...rest] : [];
	return join(parts, style.lineEnd.repeat(style.autop ? 2 : 1), style);
}
