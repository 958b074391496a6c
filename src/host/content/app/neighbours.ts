/** Two of TinyMCE's own plugins, which need a hand beside our stand-ins. */

import type { Editor } from 'tinymce';
import { closest } from '../../../core/regions';
import { chipSource } from '../../../core/source/stand-ins/chips';
import { CHIP } from '../../../core/source/stand-ins/marks';
import { beforeCommand } from './events';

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

/** `codesample` moves a block's language to the end of its class after the load, which is no edit. */
export function foreseeCodeSamples({ parser, plugins }: Editor): void {
	const isLanguage = (name: string) => /^lang(?:uage)?-[\w-]+$/i.test(name);
	parser.addNodeFilter('pre', (blocks) => {
		for (const block of 'codesample' in plugins ? blocks : []) {
			const classes = block.attr('class')?.match(/\S+/g) ?? [];
			if (classes.join().includes('language-')) {
				const language = classes.find(isLanguage)?.toLowerCase().replace(/^\w+-/, '') ?? 'none';
				block.attr(
					'class',
					[...classes.filter((name) => !isLanguage(name)), `language-${language}`].join(' '),
				);
			}
		}
	});
}
