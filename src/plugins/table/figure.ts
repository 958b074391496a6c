/** Themes style a table by the `figure` that the Table block puts around it, so a new one gets that too. */

import type { Editor } from 'tinymce';
import { escapeAttribute } from '../../core/html/entities';
import { closest } from '../../core/regions';
import type { Host } from '../../host';
import { putCaretIn, restOf, siblingOf } from '../../host/caret';
import { isReadOnly } from '../../host/read-only';
import { leave } from '../../host/way-out';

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

/** Browsers stop the caret on either side of a table, and what was typed there would be part of its figure. */
export function keepCaretOutOfFigures(editor: Editor): void {
	/** What last moved the caret. After anything else, such as an undo, it stays where it was put. */
	let move: string | undefined;
	editor.on('keydown mousedown', ({ key = 'Mouse' }: Partial<KeyboardEvent>) => {
		move = /^(?:Arrow|Mouse|Home|End)/.test(key) ? key : undefined;
	});
	editor.on('NodeChange SelectionChange keyup', () => {
		const { collapsed, startContainer } = editor.selection.getRng();
		const holder = closest(startContainer, ':not([data-mce-bogus])');
		const table = collapsed && holder?.matches('figure') && holder.querySelector('table');
		if (!move || !table || withFigure(table) !== holder || isReadOnly(editor)) {
			return;
		}
		const side = restOf(editor, holder, 'after').intersectsNode(table) ? 'before' : 'after';
		const isEntering = (side === 'before' ? /^Arrow(?:Right|Down)/ : /^Arrow(?:Left|Up)/).test(
			move,
		);
		const cell = [...table.querySelectorAll('td,th')].at(side === 'before' ? 0 : -1);
		const sibling = siblingOf(holder, side);
		if (isEntering && cell) {
			putCaretIn(editor, cell, side === 'after');
		} else if (sibling && !sibling.matches('figure,table,hr,[contenteditable=false]')) {
			putCaretIn(editor, sibling, side === 'before');
		} else {
			leave(editor, holder, side);
		}
	});
}
