/** Themes style a table by the `figure` that the Table block puts around it, so a new one gets that too. */

import { escapeAttribute } from '../../core/html/entities';
import type { Host } from '../../host';

/** The class for that `figure`. Outside WordPress there is none. */
export const figureClassOf = ({ config }: Host): string =>
	typeof config.table_figure_class === 'string' ? config.table_figure_class.trim() : '';

export function inFigure(host: Host, table: string): string {
	const name = figureClassOf(host);
	return name ? `<figure class="${escapeAttribute(name)}">${table}</figure>` : table;
}

/** A table with the `figure` that holds nothing else. */
export const withFigure = (table: Element): Element =>
	table.parentElement?.matches('figure') &&
	!table.parentElement.querySelector(':scope>:not(table,[data-mce-bogus]),:scope>table~table')
		? table.parentElement
		: table;
