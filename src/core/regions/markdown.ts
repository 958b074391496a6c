import { searcher } from '../html/markup';
import { region, type Region } from './region';

const FENCE_OPENER = /[ \t]*(?:(`{3,})[^`\r\n]*|(~{3,})[^\r\n]*)(?=[\r\n])/y;
const FENCE_CLOSER = /\n[ \t]*(`{3,}|~{3,})[ \t]*(?=[\r\n]|$)/g;
const INDENTED_LINE = /(?: {4}| {0,3}\t)[ \t]*[^ \t\r\n][^\r\n]*/y;
const LINE_GAP = /[ \t\r\n]*/y;
const WORD_OR_ESCAPE = /[\w\\`]/;

const at = (position: number) => ({ start: position, end: position });

/** Readers for Markdown's three kinds of code. Each gives the region that starts at a position. */
export function markdownReaders(source: string) {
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
			INDENTED_LINE.lastIndex = line;
			if (!INDENTED_LINE.test(source)) {
				return region('indented', '', at(start), at(end));
			}
			end = LINE_GAP.lastIndex = INDENTED_LINE.lastIndex;
			LINE_GAP.test(source);
			line = Math.max(end, source.lastIndexOf('\n', LINE_GAP.lastIndex - 1) + 1);
		}
	}

	function backticks(start: number, length: number): Region | undefined {
		const contentStart = start + length;
		const closer = nextRun[length - 1]?.(contentStart) ?? -1;
		const lineEnd = nextLineEnd(start);
		if (closer < 0 || (lineEnd >= 0 && lineEnd < closer)) {
			return undefined;
		}
		// Not an apostrophe (don`t), and not two stray marks in different elements.
		const leavesItsElement = /^[^<]+<\//.test(source.slice(contentStart, closer));
		if (WORD_OR_ESCAPE.test(source[start - 1] ?? '') || leavesItsElement) {
			return undefined;
		}
		const opener = { start, end: contentStart };
		return region('backticks', '', opener, { start: closer, end: closer + length });
	}

	return { fence, indented, backticks };
}
