/**
 * A part of the document leaves the editor as source. If that very source comes back, by a paste or
 * by a script, it gets its stand-ins again. Anything else goes through TinyMCE's own filters.
 */

import type { Editor } from 'tinymce';
import { seal, unseal } from '../../../core/seal';
import { aroundEvent } from './events';

interface Copy {
	source: string;
	html: string;
}

const CLIPBOARD_TYPE = 'application/x-verbatim-editor-copy';
/** An app may read the selection at each move, between a copy and its paste. */
const REMEMBERED = 20;
/** Plain words may come from anywhere, and need no stand-in. */
const DELIMITER = /[<[`~]/;

/** Newest first, and shared by the editors of a page. */
let copies: Copy[] = [];

export function noteCopy({ source, html }: Copy): void {
	const copy = { source: source.trim(), html: html.trim() };
	if (DELIMITER.test(source)) {
		copies = [copy, ...copies.filter((one) => one.source !== copy.source)].slice(0, REMEMBERED);
	}
}

/** The longest copy that a text holds. */
const copyIn = (text: string): Copy | undefined =>
	copies
		.filter(({ source }) => text.includes(source))
		.sort((one, other) => other.source.length - one.source.length)[0];

export function withStandIns(text: string): string {
	const copy = copyIn(text);
	return copy ? text.replace(copy.source, () => copy.html) : text;
}

/** For another tab, the copy goes along in a type of its own, sealed like its stand-ins. */
export function carryCopies(editor: Editor): void {
	aroundEvent(editor, 'PastePreProcess', (args, fire) => {
		const event = fire(args);
		return { ...event, content: withStandIns(event.content) };
	});
	editor.on('init', () => {
		editor.on('copy cut', ({ clipboardData }: Partial<ClipboardEvent>) => {
			const copy = copyIn(clipboardData?.getData('text/html') ?? '');
			if (copy) {
				clipboardData?.setData(CLIPBOARD_TYPE, seal(CLIPBOARD_TYPE, JSON.stringify(copy)));
			}
		});
	});
	aroundEvent<ClipboardEvent>(editor, 'paste', (event, fire) => {
		const sent = unseal(CLIPBOARD_TYPE, event.clipboardData?.getData(CLIPBOARD_TYPE));
		if (sent) {
			noteCopy(JSON.parse(sent) as Copy);
		}
		return fire(event);
	});
}
