/** Code that comes in no `pre`: in a box of its own, as monospaced paragraphs, or in a table beside its line numbers. */

import { readsAsProse } from '../../regions/prose';
import { create, isBlank, isBlock, isElement, isText, neighbour, select, wrap } from '../dom';
import { isShownAsBlock, linesOf } from '../lines';
import { keyword, styleOf } from '../style';
import { isListing } from './plain-text';
import type { Stylesheet } from './stylesheet';

export const MONOSPACE = /mono(?!type)|consol|courier|menlo|monaco|\bcode\b/;
export const LANGUAGE = /(?:^|\s)(?:lang(?:uage)?-|highlight-source-|brush:\s*)([\w+#-]+)/;
const INDENTED = /^(?: {2}|\t)[ \t]*\S/m;
const LIST_ITEM = /^\s*(?:[-*+•◦]|\w{1,2}[.)])\s/;
const CODE_PUNCTUATION = /[{};]\s*$|[=<>]|\w\(/;
/** Word makes a margin of this many points from each tab that starts a line. */
const TAB_POINTS = 35;

const NOT_IN_CODE = 'p,pre,li,table,blockquote,img,h1,h2,h3,h4,h5,h6';
const CODE_CLASS = /code|highlight|hljs|syntax|language-|cm-content|view-lines/i;

const share = (lines: string[], test: (line: string) => boolean): number =>
	lines.filter(test).length / lines.length;

function linesOfCode(text: string): string[] {
	const lines = text.split(/\r?\n/).filter((line) => line.trim());
	const isProse = share(lines, readsAsProse) > 0.5 || lines.every((line) => LIST_ITEM.test(line));
	return lines.length > 1 && !isProse ? lines : [];
}

/** Whether plain text is code or a log, with an indentation that a paragraph would lose. */
export const isIndentedCode = (text: string): boolean => INDENTED.test(text) && isListing(text);

function isSetInMonospace(node: Node | null, sheet: Stylesheet): boolean {
	if (!isElement(node)) {
		return false;
	}
	const family =
		keyword(styleOf(node), 'font-family') ||
		node.getAttribute('face')?.toLowerCase() ||
		sheet.get(`${node.localName}.${node.className}`)?.get('font-family')?.toLowerCase();
	return family ? MONOSPACE.test(family) : isSetInMonospace(node.parentNode, sheet);
}

function isAllMonospaced(node: Node, sheet: Stylesheet): boolean {
	if (isText(node)) {
		return isBlank(node) || isSetInMonospace(node.parentNode, sheet);
	}
	let child = node.firstChild;
	while (child && isAllMonospaced(child, sheet)) {
		child = child.nextSibling;
	}
	return !child && !/^(?:IMG|A)$/.test(node.nodeName);
}

function lineOf(paragraph: Element): string {
	const copy = paragraph.cloneNode(true) as Element;
	for (const tabs of select(copy, '[style*="mso-tab-count"]')) {
		tabs.replaceWith(
			'\t'.repeat(Math.min(parseInt(keyword(styleOf(tabs), 'mso-tab-count'), 10) || 1, 32)),
		);
	}
	// Word wraps its HTML at spaces.
	select(copy, 'br').forEach((lineBreak) => lineBreak.replaceWith('\0'));
	const text = (copy.textContent ?? '').replace(/(?<!\0)\n/g, ' ').replace(/\0\n?/g, '\n');
	const points = ['margin-left', 'text-indent']
		.map((name) => /^([\d.]+)(pt|in)/.exec(keyword(styleOf(paragraph), name)) ?? [])
		.reduce((sum, [, size = 0, unit]) => sum + Number(size) * (unit === 'in' ? 72 : 1), 0);
	const tabs = Math.min(Math.floor(points / TAB_POINTS) || 0, 32);
	return text.trim() && '\t'.repeat(tabs) + text.replaceAll('\xa0', ' ').trimEnd();
}

function replaceWithCode(elements: Element[], lines: string[]): void {
	const [first] = elements;
	if (first) {
		const pre = create(first, 'pre');
		pre.textContent = lines.join('\n').replace(/^\n+|\n+$/g, '');
		first.before(pre);
		elements.forEach((element) => element.remove());
	}
}

export function gatherMonospacedParagraphs(root: Element, sheet: Stylesheet): void {
	const isLine = (node: Node | null): node is HTMLElement =>
		isElement(node) &&
		node.matches('br,div,p:not([style*="mso-list"])') &&
		isAllMonospaced(node, sheet) &&
		!node.querySelector(`div,${NOT_IN_CODE}`) &&
		!node.closest('pre');
	const seen = new Set<Node>();
	for (const first of select(root, 'p,div').filter(isLine)) {
		const run: Element[] = [];
		let node: Node | null = seen.has(first) ? null : first;
		for (; isLine(node); node = neighbour(node, 'nextSibling')) {
			run.push(node);
			seen.add(node);
		}
		const lines = run.map(lineOf);
		const code = linesOfCode(lines.join('\n'));
		// A `div` is a line of mail, which some write all in such a font.
		const isCode = run.some(({ localName }) => localName === 'div')
			? isListing(lines.join('\n'))
			: code.some((line) => INDENTED.test(line)) ||
				share(code, (line) => CODE_PUNCTUATION.test(line)) > 0.4;
		if (isCode) {
			replaceWithCode(run, lines);
		}
	}
}

const spacingOf = (element: Element): string =>
	keyword(styleOf(element), 'white-space-collapse') || keyword(styleOf(element), 'white-space');

const isLineEdge = (node: Node | null) => !node || isBlock(node) || node.nodeName === 'BR';

/** Whether nothing else stands on its lines. */
function standsAlone(element: Element): boolean {
	const parent = element.parentElement;
	return (
		isLineEdge(neighbour(element, 'previousSibling')) &&
		isLineEdge(neighbour(element, 'nextSibling')) &&
		(!parent?.parentElement || isBlock(parent) || standsAlone(parent))
	);
}

/** Where no style keeps line feeds, they only lay out the HTML. */
function dropSourceLines(box: Element): void {
	for (const parent of [box, ...select(box, '*')]) {
		for (const text of [...parent.childNodes].filter(isText)) {
			const startsLine = isLineEdge(text.previousSibling);
			text.data = text.data.replace(/\n[\n\t ]*/g, (_, at) => (startsLine && !at ? '' : ' '));
		}
	}
}

/** The box as it is shown, if it is code: by its tag, by two of its looks, or by one and its lines. */
function asCodeBox(box: Element): Element | undefined {
	const spacing = spacingOf(box);
	const isCode = box.localName === 'code';
	const looks = [
		CODE_CLASS.test(box.className),
		MONOSPACE.test(keyword(styleOf(box), 'font-family')),
		spacing === 'pre',
	].filter(Boolean).length;
	if (!(isCode || looks) || box.closest('pre') || box.querySelector(NOT_IN_CODE)) {
		return undefined;
	}
	const keepsSpace = /^pre|^break/.test(spacing) || box.querySelector('[style*="white-space"]');
	const copy = box.cloneNode(true) as Element;
	if (!keepsSpace && (spacing || box.querySelector('br'))) {
		dropSourceLines(copy);
	}
	const lines = linesOf(copy).replaceAll('\xa0', ' ').trim();
	const hasLines = lines.includes('\n');
	if (!isCode) {
		return hasLines && (looks > 1 || isListing(lines)) ? copy : undefined;
	}
	const frame = box.closest('div,p,li,td,th');
	const isFramed =
		frame?.localName === 'div' && CODE_CLASS.test(frame.className) && LANGUAGE.test(box.className);
	const isShownApart = keepsSpace || isShownAsBlock(box);
	return (hasLines && isShownApart) || ((hasLines || isFramed) && standsAlone(box))
		? copy
		: undefined;
}

/** Wraps in a `pre` each `code` or `div` that a page shows as a block of code. */
export function gatherCodeBoxes(root: Element): Element[] {
	// The innermost first, so that a title or a button around the code stays out of it.
	return select(root, 'code,div[class],div[style]')
		.reverse()
		.flatMap((box) => {
			const shown = asCodeBox(box);
			if (!shown) {
				return [];
			}
			box.replaceWith(shown);
			return wrap([shown], create(root, 'pre'));
		});
}

const keepsLines = (cell: Element, sheet: Stylesheet): boolean =>
	Boolean(cell.querySelector('pre,div>code')) ||
	([cell, ...cell.children].some((one) =>
		/^pre|^break/.test(keyword(styleOf(one), 'white-space')),
	) &&
		isAllMonospaced(cell, sheet)) ||
	/\b(?:code|crayon-code)\b/.test(cell.className);

/** The code cells of a table whose other cells hold nothing but its line numbers. */
function codeCellsOf(table: HTMLTableElement, sheet: Stylesheet): Element[] {
	const rows = [...table.rows].map((row) => [...row.cells]);
	const cells = rows.flatMap((row) => row.slice(-1));
	const gutter = rows.flatMap((row) => row.slice(0, -1));
	const numbers = gutter.flatMap((cell) => linesOf(cell).match(/\S+/g) ?? []);
	const counts = numbers.every(
		(number, at) => parseFloat(number) === parseFloat(numbers[0] ?? '') + at,
	);
	const isCode = counts && gutter.length > 0 && rows.every((row) => row.length <= 2);
	return isCode && cells.every((cell) => keepsLines(cell, sheet)) ? cells : [];
}

export function gatherGutterTables(root: Element, sheet: Stylesheet): void {
	for (const table of select(root, 'table') as HTMLTableElement[]) {
		const isNarrow = (table.rows[0]?.cells.length ?? 0) <= 2;
		const lines = (isNarrow ? codeCellsOf(table, sheet) : []).map((cell) =>
			linesOf(cell).replace(/\n$/, '').replaceAll('\xa0', ' '),
		);
		if (lines.length) {
			replaceWithCode([table], lines);
		}
	}
}
