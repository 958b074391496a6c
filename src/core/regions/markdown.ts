import { searcher } from '../html/markup';
import { readsAsProse } from './prose';
import { region, type Region } from './region';

const FENCE_OPENER = /[ \t]*(?:(`{3,})[^`\r\n]*|(~{3,})[^\r\n]*)(?=[\r\n])/y;
const FENCE_CLOSER = /\n[ \t]*(`{3,}|~{3,})[ \t]*(?=[\r\n]|$)/g;
const INDENTED_LINE = /(?: {4}| {0,3}\t)[ \t]*[^ \t\r\n][^\r\n]*/y;
const BLANK_LINE_NEXT = /\r?\n[ \t]*(?:[\r\n]|$)/y;
const LINE_GAP = /[ \t\r\n]*/y;
const WORD_OR_ESCAPE = /[\w\\`]/;
/** Between two stray backticks, the first tag ends an element or a line. One tag alone is a sample. */
const LEAVES_ELEMENT = /^(?!<[^<>]*>$)[^<]*<\//;
const LEAVES_LINE = /^(?!<[^<>]*>$)[^<]*<br[ />]/i;

const at = (position: number) => ({ start: position, end: position });

/**
 * Readers for Markdown's three kinds of code. Each gives the region that starts at a position.
 * Unless the site `isMarkdown`, tildes may be a scene break and an indented sentence is prose.
 */
export function markdownReaders(source: string, isMarkdown: boolean) {
	const nextLineEnd = searcher(source, '\n');
	const nextRun = [/(?<!`)`(?!`)/g, /(?<!`)``(?!`)/g, /(?<!`)```(?!`)/g].map((run) =>
		searcher(source, run),
	);
	let longestTildesLeft = Infinity;

	function fence(start: number): Region | undefined {
		FENCE_OPENER.lastIndex = start;
		const [, ticks, tildes] = FENCE_OPENER.exec(source) ?? [];
		const mark = ticks ?? tildes;
		if (!mark || (tildes && mark.length > longestTildesLeft)) {
			return undefined;
		}
		const opener = { start, end: FENCE_OPENER.lastIndex };
		BLANK_LINE_NEXT.lastIndex = opener.end;
		const isBare = source.slice(start, opener.end).trim() === tildes;
		if (!isMarkdown && isBare && BLANK_LINE_NEXT.test(source)) {
			return undefined;
		}
		let longest = 0;
		FENCE_CLOSER.lastIndex = opener.end;
		for (let match; (match = FENCE_CLOSER.exec(source));) {
			const closing = match[1] ?? '';
			if (closing.startsWith(mark)) {
				return region('fence', '', opener, { start: match.index + 1, end: FENCE_CLOSER.lastIndex });
			}
			longest = closing[0] === '~' ? Math.max(longest, closing.length) : longest;
		}
		if (ticks) {
			return region('fence', '', opener, at(Math.max(opener.end, source.trimEnd().length)));
		}
		// A lone row of tildes is more often an ornament than a fence that runs to the end.
		longestTildesLeft = longest;
		return undefined;
	}

	function indented(start: number, meansCode: () => boolean): Region | undefined {
		INDENTED_LINE.lastIndex = start;
		if (!INDENTED_LINE.test(source) || !meansCode()) {
			return undefined;
		}
		let end = start;
		for (let line = start; ;) {
			const chunkEnd = endOfIndentedLines(line);
			if (chunkEnd === line || (!isMarkdown && readsAsProse(source.slice(line, chunkEnd)))) {
				return end > start ? region('indented', '', at(start), at(end)) : undefined;
			}
			end = LINE_GAP.lastIndex = chunkEnd;
			LINE_GAP.test(source);
			line = Math.max(end, source.lastIndexOf('\n', LINE_GAP.lastIndex - 1) + 1);
		}
	}

	/** The end of the indented lines from a position up to the next blank one. */
	function endOfIndentedLines(start: number): number {
		let end = start;
		INDENTED_LINE.lastIndex = start;
		while (INDENTED_LINE.test(source)) {
			end = INDENTED_LINE.lastIndex;
			INDENTED_LINE.lastIndex = end + (source.startsWith('\r\n', end) ? 2 : 1);
		}
		return end;
	}

	function backticks(start: number, length: number): Region | undefined {
		const contentStart = start + length;
		const closer = nextRun[length - 1]?.(contentStart) ?? -1;
		const lineEnd = nextLineEnd(start);
		if (closer < 0 || (lineEnd >= 0 && lineEnd < closer)) {
			return undefined;
		}
		const content = source.slice(contentStart, closer);
		const areStray = LEAVES_ELEMENT.test(content) || (!isMarkdown && LEAVES_LINE.test(content));
		// After a word, it is an apostrophe: don`t.
		if (WORD_OR_ESCAPE.test(source[start - 1] ?? '') || areStray) {
			return undefined;
		}
		const opener = { start, end: contentStart };
		return region('backticks', '', opener, { start: closer, end: closer + length });
	}

	return { fence, indented, backticks };
}
