/** Cells as plain text, the way spreadsheets put them on the clipboard. */

import { escapeText } from '../html/entities';
import { withLineFeeds } from '../line-ends';

/** A field is quoted only if it has to be, so `"Hi"` keeps its quotes. */
const FIELD = /(?:"((?=(?:[^"]|"")*?[\t\n])(?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g;

/** Before a tab, these are indentation or a bullet. */
const NO_CELL = /^[•◦▪·*-]?$/;

export const writeRows = (rows: string[][]): string =>
	rows
		.map((row) =>
			row
				.map((text) => (/[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
				.join('\t'),
		)
		.join('\n');

/** The rows of a text that is a grid. A list, or code that is indented with tabs, is none. */
export function readRows(text: string): string[][] | undefined {
	const rows: string[][] = [[]];
	const lines = withLineFeeds(text).replace(/\n?$/, '\n');
	for (const [, quoted, plain = '', end] of lines.matchAll(FIELD)) {
		rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain);
		if (end === '\n') {
			rows.push([]);
		}
	}
	rows.pop();
	const width = rows[0]?.length ?? 0;
	const isGrid =
		width > 1 &&
		rows.every(({ length }) => length === width) &&
		rows.some(([first = '']) => !NO_CELL.test(first));
	return isGrid ? rows : undefined;
}

export function tableHtml(rows: string[][]): string {
	const cell = (text: string) => `<td>${escapeText(text).replaceAll('\n', '<br>')}</td>`;
	return `<table>${rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`;
}
