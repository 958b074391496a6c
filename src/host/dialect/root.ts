import type { Editor } from 'tinymce';
import { USUAL_ROOT, type Root } from '../../core/source/dialect';
import { asEditor4 } from '../tinymce4/types';

/** An app may edit a heading or a list in place, and may choose what a paragraph is. */
export function rootOf(editor: Editor): Root {
	if (asEditor4(editor)) {
		return USUAL_ROOT;
	}
	const { dom, options, schema } = editor;
	const name = editor.inline ? editor.getElement().localName : USUAL_ROOT.name;
	const block = options.get('forced_root_block');
	if (!schema.isValidChild(name, block)) {
		return { name };
	}
	const end = `</${block}>`;
	const empty = dom.createHTML(block, options.get('forced_root_block_attrs'), '');
	return { name, paragraph: [empty.slice(0, -end.length), end] };
}
