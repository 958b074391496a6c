/** Beside TinyMCE's own table plugin. */

import type { Editor } from 'tinymce';
import { tableOf } from '../../core/table/grid';
import { cellAtCaret } from '../../host/cells';
import { listedNames } from '../../host/listed-names';

const RESHAPES = /^mceTable(?:Insert|Delete|Paste|Cut|Merge|Split)/i;
const PARTS = 'col,tr,td,th';

export const hasTablePlugin = (editor: Editor): boolean =>
	listedNames(editor.getParam('plugins')).includes('table');

/** It writes a size on every cell when a row or column changes. A table that had none gets none. */
export function keepItsEditsLocal(editor: Editor): void {
	let unsized: HTMLElement | undefined;
	const partsOf = (table: HTMLElement) => [table, ...table.querySelectorAll<HTMLElement>(PARTS)];
	editor.on('BeforeExecCommand', ({ command }) => {
		const cell = RESHAPES.test(command) && cellAtCaret(editor);
		if (cell) {
			const isSized = partsOf(tableOf(cell)).some(({ style }) => style.width || style.height);
			unsized = isSized ? undefined : tableOf(cell);
		}
	});
	const dropSizes = ({ command }: { command: string }) => {
		for (const part of unsized && RESHAPES.test(command) ? partsOf(unsized) : []) {
			if (part.style.width || part.style.height) {
				editor.dom.setStyles(part, { width: '', height: '' });
				editor.dom.setAttrib(part, 'style', part.style.cssText);
			}
		}
	};
	// Before the undo level is taken.
	editor.on('init', () => editor.on('ExecCommand', dropSizes, true));
}
