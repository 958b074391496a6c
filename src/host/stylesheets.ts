import type { Editor } from 'tinymce';
import { addPageStyle } from './page-style';

declare module './wordpress/block-hooks' {
	interface BlockEditorLibrary {
		transformStyles: (sheets: Array<{ css: string; baseURL?: string }>, scope: string) => string[];
	}
}

const isCss = (sheet: string): boolean => sheet.includes('{');

/** A Classic block that is edited in place shares its document with the admin screen, which must keep its looks. */
async function addScoped(editor: Editor, sheet: string): Promise<void> {
	const scope = editor.getElement().parentElement?.id;
	const library = window.wp?.blockEditor;
	if (scope && library) {
		const baseURL = isCss(sheet) ? undefined : new URL(sheet, document.baseURI).href;
		const css = baseURL ? await (await fetch(baseURL)).text() : sheet;
		addPageStyle(library.transformStyles([{ css, baseURL }], `#${scope}`).join(''));
	}
}

/** Adds addresses of style sheets, or CSS itself, to the edited document. Call it while plugins are set up. */
export function addStylesheets(editor: Editor, sheets: string[]): void {
	for (const sheet of sheets) {
		if (editor.inline) {
			// As with a link to a sheet that is missing, the editor only looks plainer.
			addScoped(editor, sheet).catch(() => undefined);
		} else {
			(isCss(sheet) ? editor.contentStyles : editor.contentCSS).push(sheet);
		}
	}
}
