/** Code that comes in no `pre`: as monospaced paragraphs, or in a table beside its line numbers. */

import { readsAsProse } from '../../regions/prose';
import { create, isBlank, isElement, isText, neighbour, select } from '../dom';
import { linesOf } from '../lines';
import { keyword, styleOf } from '../style';
import type { Stylesheet } from './stylesheet';

export const MONOSPACE = /mono(?!type)|consol|courier|menlo|monaco|\bcode\b/;
const INDENTED = /^(?: {2}|\t)[ \t]*\S/;
const LIST_ITEM = /^\s*(?:[-*+•◦]|\w{1,2}[.)])\s/;
const CODE_PUNCTUATION = /[{};]\s*$|[=<>]|\w\(/;
/** Word makes a margin of this many points from each tab that starts a line. */
const TAB_POINTS = 35;

const share = (lines: string[], test: (line: string) => boolean): number =>
	lines.filter(test).length / lines.length;

function linesOfCode(text: string): string[] {
	const lines = text.split(/\r?\n/).filter((line) => line.trim());
	const isProse = share(lines, readsAsProse) > 0.5 || lines.every((line) => LIST_ITEM.test(line));
	return lines.length > 1 && !isProse ? lines : [];
}

/** Whether plain text has an indentation that means something. */
export const isIndentedCode = (text: string): boolean =>
	linesOfCode(text).some((line) => INDENTED.test(line));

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
		node.matches('br,p:not([style*="mso-list"])') &&
		isAllMonospaced(node, sheet);
	const seen = new Set<Node>();
	for (const first of select(root, 'p').filter(isLine)) {
		const run: Element[] = [];
		let node: Node | null = seen.has(first) ? null : first;
		for (; isLine(node); node = neighbour(node, 'nextSibling')) {
			run.push(node);
			seen.add(node);
		}
		const lines = run.map(lineOf);
		const code = linesOfCode(lines.join('\n'));
		if (
			code.some((line) => INDENTED.test(line)) ||
			share(code, (line) => CODE_PUNCTUATION.test(line)) > 0.4
		) {
			replaceWithCode(run, lines);
		}
	}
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
