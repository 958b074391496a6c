import type { Editor } from 'tinymce';
import type { Config } from './types';
import { pageConfig } from './wordpress/globals';

/** What PHP configured for an editor, under its own `verbatim` option. */
export const configOf = (editor: Editor): Config => ({
	...pageConfig(editor.id),
	...editor.getParam('verbatim'),
});
