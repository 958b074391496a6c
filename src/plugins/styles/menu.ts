import type { Editor } from 'tinymce';
import type { Style } from '../../core/house/declaration';
import { __, type MenuItem } from '../../host';
import { fitsSelection, isOn, targetsOf } from './apply';

export const STYLE_COMMAND = 'VerbatimStyle';

const SHOWN =
	'color background-color font-family font-style font-weight letter-spacing text-decoration text-transform border-radius'.split(
		' ',
	);
const MAX_FONT_PIXELS = 22;
const CLEAR = 'rgba(0, 0, 0, 0)';

/** How a style looks in the editor, read from a sample that is there for an instant. */
function lookOf(editor: Editor, style: Style): Record<string, string> {
	const [target] = targetsOf(editor, style);
	const body = editor.getBody();
	const sample = editor.dom.create(target?.localName ?? style.selector, {
		'data-mce-bogus': 'all',
	});
	sample.classList.add(...style.classes);
	const computed = editor
		.getWin()
		.getComputedStyle((target?.parentNode ?? body).appendChild(sample));
	const look = Object.fromEntries(SHOWN.map((name) => [name, computed.getPropertyValue(name)]));
	look['font-size'] = `${Math.min(parseFloat(computed.fontSize), MAX_FONT_PIXELS)}px`;
	sample.remove();
	// The text's colour is for the editor's ground, not the menu's.
	const ground = [look['background-color'], editor.getWin().getComputedStyle(body).backgroundColor];
	return { ...look, 'background-color': ground.find((colour) => colour !== CLEAR) ?? '#fff' };
}

export function styleItems(editor: Editor, styles: Style[]): MenuItem[] {
	const items = styles
		.filter((style) => fitsSelection(editor, style))
		.map((style) => ({
			label: style.title,
			isOn: isOn(editor, style),
			look: lookOf(editor, style),
			run: () => void editor.execCommand(STYLE_COMMAND, false, style.title),
		}));
	return items.length
		? items
		: [{ label: __('No style fits here'), isDisabled: true, run: () => undefined }];
}
