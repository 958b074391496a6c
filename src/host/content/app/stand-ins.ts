/** Makes TinyMCE hold our stand-ins, whatever an app's schema allows, and shows one to its media dialog. */

import type { Editor } from 'tinymce';
import { decodeEntities } from '../../../core/html/entities';
import { attributesOf } from '../../../core/html/markup';
import { closest } from '../../../core/regions';
import { chipHtml, chipSource, readChipMark } from '../../../core/source/stand-ins/chips';
import { ALIAS, BOX, CHIP, LITERAL } from '../../../core/source/stand-ins/marks';
import { PLACEHOLDER } from '../../dialect';
import type { Boundary } from './boundary';
import { beforeCommand } from './events';

const MARKS_BY_ELEMENT = {
	img: [CHIP],
	div: [BOX, ALIAS],
	span: [ALIAS],
	pre: [LITERAL],
	code: [LITERAL, ALIAS],
};

export function admitStandIns({ editor: { schema, parser } }: Boundary): void {
	for (const [name, marks] of Object.entries(MARKS_BY_ELEMENT)) {
		if (schema.getElementRule(name)) {
			schema.getElementRule(name)?.attributesRequired?.push(...marks);
		} else {
			// Valid only with one of the marks.
			schema.addValidElements(`${name}[${marks.map((mark) => `!${mark}`).join('|')}]`);
		}
	}
	// TinyMCE's sanitizer takes a chip's picture for a threat. A sealed chip is drawn again after it.
	parser.addAttributeFilter(CHIP, (chips) => {
		for (const chip of chips) {
			const source = readChipMark(chip.attr(CHIP));
			const html =
				source === undefined ? '' : chipHtml(source, false, { placeholder: PLACEHOLDER });
			attributesOf(html).forEach(({ name, value }) => chip.attr(name, decodeEntities(value)));
		}
	});
	parser.addAttributeFilter(BOX, (boxes) =>
		boxes.forEach((box) => box.attr('contenteditable', 'false')),
	);
}

/** The dialog serializes the selected element if it has this attribute, and so gets the chip's source. */
const MEDIA_MARK = 'data-ephox-embed-iri';

export function showChipsToMediaDialog(editor: Editor): void {
	beforeCommand(editor, 'mceMedia', () => {
		const chip = closest(editor.selection.getNode(), `[${CHIP}]`);
		if (chip && /^<(?:audio|embed|iframe|object|video)\b/i.test(chipSource(chip))) {
			const unmark = () => chip.removeAttribute(MEDIA_MARK);
			chip.setAttribute(MEDIA_MARK, '');
			editor.once('PostProcess', unmark);
			queueMicrotask(unmark);
		}
	});
}
