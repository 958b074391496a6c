/** Makes the editor look like the page. */

import { wordsOf } from '../../core/house/declaration';
import type { Host } from '../../host';
import { addStylesheets } from '../../host/stylesheets';

export function lookLikePage(host: Host): void {
	const { editor, config } = host;
	const sheets = [config.styles_theme_css, config.styles_css]
		.flat()
		.filter((sheet): sheet is string => typeof sheet === 'string' && Boolean(sheet.trim()));
	addStylesheets(editor, sheets);
	editor.on('PreInit', () => editor.getBody().classList.add(...wordsOf(config.styles_body_class)));
}
