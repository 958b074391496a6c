/** Decides what a paste or a drop puts into the post. */

import { sanitize } from '../../core/sanitizer';
import { dropReservedAttributes, select } from '../../core/sanitizer/dom';
import { cleanPaste } from '../../core/sanitizer/paste';
import { linesOf } from '../../core/sanitizer/paste/code';
import { dropUnseen } from '../../core/sanitizer/paste/leftovers';
import { parse, serialize } from '../../core/sanitizer/parse';
import type { Host } from '../../host';
import { insertIntoCode, isInCode } from './code';
import type { Origin } from './copies';
import { reportLostMedia, reportPasteFailure } from './notices';
import { optionsOf, rulesOf } from './settings';

/** What was read from a clipboard, which is readable only during its event. */
export interface Clip {
	html: string;
	text: string;
	origin: Origin;
	language?: string;
}

export function withoutReservedAttributes(html: string): string {
	const root = parse(html);
	dropReservedAttributes(root);
	return serialize(root);
}

function textOf(html: string): string {
	const root = parse(html);
	dropUnseen(root, {});
	return linesOf(root);
}

function forInsertion(html: string): string {
	const root = parse(html);
	// One plain paragraph continues the paragraph that it is pasted into.
	if (root.childNodes.length === 1 && html.startsWith('<p>')) {
		root.replaceChildren(...(root.firstChild?.childNodes ?? []));
	}
	// The stock filters strip every pasted style, then bring this one back.
	for (const element of select(root, '[style]')) {
		element.dataset.mceStyle = element.getAttribute('style') ?? '';
	}
	return serialize(root);
}

function cleanForeign(host: Host, { html, text, language }: Clip): string {
	const { editor } = host;
	const lost: string[] = [];
	const clean = cleanPaste(html, rulesOf(host), {
		...optionsOf(host, editor.selection.getNode()),
		text,
		language,
		dataImages: Boolean(editor.getParam('paste_data_images')),
		isIdTaken: (id) => Boolean(editor.getDoc().getElementById(id)),
		onLostMedia: (label) => lost.push(label),
	});
	if (lost.length) {
		reportLostMedia(host, lost);
	}
	return forInsertion(clean);
}

/** Gives the HTML to insert at the selection. It is empty where all has been done or refused. */
export function receive(host: Host, clip: Clip): string {
	const { html, text, origin } = clip;
	try {
		if (isInCode(host.editor)) {
			const code = text || textOf(html);
			if (code) {
				insertIntoCode(host.editor, code);
			}
			return '';
		}
		if (origin === 'foreign') {
			return cleanForeign(host, clip);
		}
		return origin === 'own' ? html : forInsertion(sanitize(withoutReservedAttributes(html)));
	} catch (error) {
		reportPasteFailure(host, error);
		return '';
	}
}
