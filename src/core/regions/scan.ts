import { CONTAINERS } from '../html/elements';
import {
	markupReader,
	searcher,
	type Comment,
	type Span,
	type Tag,
	type Text,
} from '../html/markup';
import { elementReader } from './elements';
import { markdownReaders } from './markdown';
import { region, type Region, type Syntax } from './region';
import { codeShortcodeTest } from './shortcodes';
import { texReader } from './tex';
import { tagCompleter } from './whole-tag';

export type Token = Text | Tag | Comment | Region;

/** Where something other than text may start: markup, backticks, TeX, a shortcode, a Markdown line. */
const CANDIDATE =
	/<|`+|\\(?=[([])|\$(?:\$|latex )?|\[(?<!\[\[)(?:\/?[Rr][Aa][Ww]\]|([\w#+-]+)(?=(?:\s[^[\]]*)?(?<!\/)\]))|\n(?=[ \t]|```|~~~)/g;

const RAW_CLOSERS = new Map([
	['[raw]', '[/raw]'],
	['<!--raw-->', '<!--/raw-->'],
	['<!--start_raw-->', '<!--end_raw-->'],
]);
const LONGEST_RAW_MARKER = 20;

/**
 * Splits a post into text, tags, comments and literal regions, which cover it without gaps.
 *
 * One pass, left to right: whatever opens first wins, so a fence inside `pre` and a `<pre>` inside
 * a fence are both mere content. An opener that is never closed opens nothing, except a backtick
 * fence, which runs to the end as in CommonMark.
 */
export function scan(source: string, syntax: Syntax = {}): Token[] {
	const candidate = new RegExp(CANDIDATE);
	const holdsCode = codeShortcodeTest(syntax);
	const readTex = texReader(source);
	const readMarkup = markupReader(source);
	const readElement = elementReader(source);
	const markdown = markdownReaders(source, Boolean(syntax.markdown));
	const withWholeTag = tagCompleter(source);
	const searchers = new Map<string, (from: number) => number>();

	const tokens: Token[] = [];
	let textStart = 0;
	let containerDepth = 0;
	/** Raw markers that wait for their closer, by that closer. */
	const openRaw = new Map<string, Span>();

	function push(found: Token): void {
		const token = found.type === 'region' ? withWholeTag(found) : found;
		if (token.start > textStart) {
			tokens.push({ type: 'text', start: textStart, end: token.start });
		}
		tokens.push(token);
		textStart = token.end;
	}

	// Markers are paired as the scan meets them, so that one mentioned inside code is none.
	function closeRaw(marker: Span): Region | undefined {
		if (marker.end - marker.start > LONGEST_RAW_MARKER) {
			return undefined;
		}
		const text = source.slice(marker.start, marker.end).toLowerCase().replace(/\s/g, '');
		const closer = RAW_CLOSERS.get(text);
		if (closer && !openRaw.has(closer)) {
			openRaw.set(closer, marker);
		}
		const opener = openRaw.get(text);
		if (!opener) {
			return undefined;
		}
		openRaw.clear();
		while ((tokens.at(-1)?.end ?? 0) > opener.start) {
			tokens.pop();
		}
		textStart = tokens.at(-1)?.end ?? 0;
		return region('raw', 'raw', opener, marker);
	}

	function readShortcode(name: string, at: number): Region | undefined {
		if (!holdsCode(name)) {
			return undefined;
		}
		const opener = { start: at, end: source.indexOf(']', at) + 1 };
		const next = (pattern: string) => {
			const find = searchers.get(pattern) ?? searcher(source, new RegExp(pattern, 'gi'));
			searchers.set(pattern, find);
			return find(opener.end);
		};
		const literal = name.replaceAll('+', '\\+');
		const start = next(`\\[/${literal}\\]`);
		// Within a line, before one that starts with the same shortcode, it is only mentioned.
		const again = at && source[at - 1] !== '\n' ? next(`\\n\\[${literal}[ \\]]`) : -1;
		const closer = { start, end: start + name.length + 3 };
		return start < 0 || (again >= 0 && again < start)
			? undefined
			: region('shortcode', name, opener, closer);
	}

	/** Indentation means code only after a blank line, and not where it lays out HTML or shortcodes. */
	function indentsCode(lineStart: number): boolean {
		let textEnd = lineStart;
		while (textEnd > 0 && ' \t\r\n'.includes(source.charAt(textEnd - 1))) {
			textEnd--;
		}
		const followsBlankLine = textEnd === 0 || source.indexOf('\n', textEnd) < lineStart - 1;
		if (!followsBlankLine || containerDepth > 0 || openRaw.size > 0) {
			return false;
		}
		const previousLine = source.slice(source.lastIndexOf('\n', textEnd - 1) + 1, textEnd).trim();
		const last = tokens.at(-1);
		const startsWithMarkup = /^[ \t]*<[a-z!/]/i.test(source.slice(lineStart, lineStart + 200));
		return !(
			(last?.type === 'open' && last.end === textEnd) ||
			(previousLine.startsWith('[') && previousLine.endsWith(']')) ||
			(startsWithMarkup && (!previousLine || previousLine.endsWith('>')))
		);
	}

	function readLine(start: number): Region | undefined {
		const code = markdown.indented(start, () => indentsCode(start));
		return code ?? markdown.fence(start);
	}

	function readAngle(start: number): Token {
		const markup = readMarkup(start);
		if (markup.type === 'comment') {
			return closeRaw(markup) ?? markup;
		}
		if (markup.type !== 'text' && CONTAINERS.has(markup.name)) {
			containerDepth = Math.max(0, containerDepth + (markup.type === 'open' ? 1 : -1));
		}
		return (markup.type === 'open' && readElement(markup)) || markup;
	}

	function read([text, shortcode]: RegExpExecArray, found: Span): Token | undefined {
		switch (text[0]) {
			case '<':
				return readAngle(found.start);
			case '`':
				return markdown.backticks(found.start, text.length);
			case '[':
				return shortcode ? readShortcode(shortcode.toLowerCase(), found.start) : closeRaw(found);
			case '$':
				return readTex(found.start, text);
			case '\\':
				// The bracket is left for the next round: where no formula starts, a shortcode may.
				return readTex(found.start, text + source.charAt(found.end));
			default:
				return readLine(found.end);
		}
	}

	const firstLine = readLine(source.startsWith('\uFEFF') ? 1 : 0);
	if (firstLine) {
		push(firstLine);
	}
	candidate.lastIndex = textStart;
	for (let match; (match = candidate.exec(source));) {
		const found = { start: match.index, end: candidate.lastIndex };
		const token = read(match, found);
		if (token && token.type !== 'text') {
			push(token);
		}
		candidate.lastIndex = Math.max((token ?? found).end, textStart);
	}
	if (textStart < source.length) {
		tokens.push({ type: 'text', start: textStart, end: source.length });
	}
	return tokens;
}
