import type { Span } from '../html/markup';

/** HTML's white space, and the byte order mark, which editors drop. A no-break space is text. */
const isSpace = (code: number): boolean =>
	code === 32 || code === 10 || code === 9 || code === 13 || code === 0xfeff;

export function skipSpace(source: string, from: number, limit: number): number {
	while (from < limit && isSpace(source.charCodeAt(from))) {
		from++;
	}
	return from;
}

export function skipSpaceBack(source: string, from: number, limit: number): number {
	while (from > limit && isSpace(source.charCodeAt(from - 1))) {
		from--;
	}
	return from;
}

export const isBlank = (source: string, { start, end }: Span): boolean =>
	skipSpace(source, start, end) === end;

export const hasBlankLine = (text: string): boolean => /\n[ \t\r]*\n/.test(text);

/** The white space that a gap ends with, if any. The rest of a gap is somebody's comment. */
export const trailingSpace = (gap = ''): string | undefined =>
	gap.slice(gap.trimEnd().length) || undefined;
