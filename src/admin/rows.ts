/** Adds and removes the rows of the settings page's lists, which `php/Settings/Rows.php` prints. */

import { announce } from '../host/announce';

type Cell = HTMLInputElement | HTMLTextAreaElement;

const ROW = '.verbatim-row';

const cellsOf = (row: Element) => [...row.querySelectorAll<Cell>('input,textarea')];

function setUpList(list: HTMLElement): void {
	const add = list.querySelector<HTMLElement>('.verbatim-add');
	const rows = [...list.querySelectorAll(ROW)];
	list.querySelector('.verbatim-no-script')?.remove();
	list.querySelectorAll('button').forEach((button) => (button.hidden = false));
	const blank = rows.at(-1)?.cloneNode(true);
	let nextIndex = rows.length;

	add?.addEventListener('click', () => {
		const row = blank?.cloneNode(true) as Element;
		const cells = cellsOf(row);
		for (const cell of cells) {
			cell.name = cell.name.replace(/\[\d+\]/, `[${nextIndex}]`);
			// After Back or a reload, the browser may have filled the row that was copied.
			cell.value = '';
		}
		nextIndex++;
		add.before(row);
		cells[0]?.focus();
	});
	list.addEventListener('click', ({ target }) => {
		const row = (target as Element).closest('.verbatim-remove')?.closest(ROW);
		if (row) {
			(row.nextElementSibling?.querySelector('input') ?? add)?.focus();
			row.remove();
			announce(list.dataset.removed ?? '');
		}
	});
}

document.querySelectorAll<HTMLElement>('.verbatim-rows').forEach(setUpList);
