/** Makes TinyMCE hold our stand-ins, whatever an app's schema allows. */

import type { Editor } from 'tinymce';
import { decodeEntities } from '../../../core/html/entities';
import { attributesOf } from '../../../core/html/markup';
import { chipHtml, readChipMark } from '../../../core/source/stand-ins/chips';
import { ALIAS, BOX, CHIP, LITERAL } from '../../../core/source/stand-ins/marks';
import { PLACEHOLDER } from '../../dialect';

const MARKS_BY_ELEMENT = {
	img: [CHIP],
	div: [BOX, ALIAS],
	span: [ALIAS],
	pre: [LITERAL],
	code: [LITERAL, ALIAS],
};

export function admitStandIns({ schema, parser }: Editor): void {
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
