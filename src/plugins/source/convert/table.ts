/** WordPress's conversion knows no table in a `figure`, and drops the `scope` that its block can hold. */

import { stockBlocks, type Block } from '../../../host/wordpress/block-library';

type Rows = Array<{ cells: Array<{ scope?: string }> }> | undefined;

export function tableBlock(element: Element): Block | undefined {
	const table = element.matches('figure') ? element.firstElementChild : element;
	const [block] = table?.matches('table')
		? stockBlocks().rawHandler({ HTML: table.outerHTML })
		: [];
	for (const part of ['head', 'body', 'foot']) {
		const rows = table?.querySelectorAll<HTMLTableRowElement>(`:scope>t${part}>tr`);
		(block?.attributes[part] as Rows)?.forEach(({ cells }, row) =>
			cells.forEach(
				(cell, column) => (cell.scope = rows?.[row]?.cells[column]?.scope || undefined),
			),
		);
	}
	return block;
}
