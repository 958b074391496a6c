/**
 * Reads markup as a browser does, for questions of safety.
 *
 * The DOM would not do: it gives no offsets, it drops a tag that is out of place, and whether one
 * is depends on the page. Nor would `markup.ts`, which takes an unfinished tag for text.
 */

import { names } from './elements';
import type { Attribute, Comment, Span } from './markup';

export interface BrowserTag extends Span {
	type: 'open' | 'close';
	/** Lower case. */
	name: string;
	/** Each span starts at the space before the attribute. Of two with one name, the first counts. */
	attributes: Attribute[];
	/** Where the text of a script, a textarea or their like ends. For other elements it is `end`. */
	textEnd: number;
}

export const HOLDS_PROGRAM = names('script style');
/** Text to a browser, but markup again inside SVG or MathML. */
export const HOLDS_TEXT = names('iframe noembed noframes textarea title xmp');

/** Ends whatever a text leaves open, as the rest of a page might. */
export const ENDING = `\n"'"'>-->${[...HOLDS_PROGRAM, ...HOLDS_TEXT].map((name) => `</${name}>`).join('')}`;

const MARKUP = /<!--(?:-?>|[^]*?--!?>)|<(\/?)([a-z][^ \t\r\n\f/>]*)|<[!?/][^>]*/gi;
const ATTRIBUTE =
	/[ \t\r\n\f/]*([^ \t\r\n\f/>][^ \t\r\n\f/>=]*)(?:[ \t\r\n\f]*=[ \t\r\n\f]*(?:"([^"]*)"|'([^']*)'|([^ \t\r\n\f>]*)))?/y;

function readAttributes(html: string, from: number): [Attribute[], end: number] {
	const attributes: Attribute[] = [];
	let start = (ATTRIBUTE.lastIndex = from);
	for (let match; (match = ATTRIBUTE.exec(html)); start = ATTRIBUTE.lastIndex) {
		const value = match[2] ?? match[3] ?? match[4] ?? '';
		attributes.push({
			name: (match[1] ?? '').toLowerCase(),
			value,
			start,
			end: ATTRIBUTE.lastIndex,
		});
	}
	return [attributes, html.indexOf('>', start) + 1 || html.length];
}

/** In a script, `<!--` and then `<script>` make a browser skip the next end tag, unless `-->` comes first. */
function endOfText(html: string, name: string, from: number): number {
	const start = name === 'script' ? '<!(?=--)|-->|</?' : '</';
	const marks = new RegExp(`${start}${name}[ \\t\\r\\n\\f/>]`, 'gi');
	marks.lastIndex = from;
	let [isInComment, isNested] = [false, false];
	for (let match; (match = marks.exec(html));) {
		const [mark] = match;
		if (mark[1] === '/' && !isNested) {
			return match.index;
		}
		isInComment = mark === '<!' || (isInComment && mark !== '-->');
		isNested = mark === '<!' ? isNested : isInComment && mark[1] !== '/';
	}
	return html.length;
}

/** With `isInSvg`, only a program is text. */
export function* browserMarkup(html: string, isInSvg = false): Generator<BrowserTag | Comment> {
	const markup = new RegExp(MARKUP);
	for (let match; (match = markup.exec(html));) {
		const { 1: slash, 2: written, index: start } = match;
		if (!written) {
			yield { type: 'comment', start, end: markup.lastIndex };
			continue;
		}
		const name = written.toLowerCase();
		const [attributes, end] = readAttributes(html, markup.lastIndex);
		const holdsText = !slash && (HOLDS_PROGRAM.has(name) || (!isInSvg && HOLDS_TEXT.has(name)));
		const textEnd = (markup.lastIndex = holdsText ? endOfText(html, name, end) : end);
		yield { type: slash ? 'close' : 'open', name, attributes, start, end, textEnd };
	}
}
