/** Decides what a paste or a drop puts into the post. */

import { closest } from '../../core/regions';
import { sanitize } from '../../core/sanitizer';
import { dropReservedAttributes, select } from '../../core/sanitizer/dom';
import { cleanPaste } from '../../core/sanitizer/paste';
import { linesOf } from '../../core/sanitizer/lines';
import { dropUnseen } from '../../core/sanitizer/paste/leftovers';
import { parse, serialize } from '../../core/sanitizer/parse';
import { chipHtml } from '../../core/source/stand-ins/chips';
import type { Host } from '../../host';
import { dialectOf } from '../../host/dialect';
import { insertIntoCode, isInCode } from './code';
import type { Origin } from './copies';
import { reportLostMedia, reportLostNotation, reportPasteFailure } from './notices';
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

/** MathML needs a chip to hold it, and an author whom kses lets store it. */
const storesMathMl = ({ editor, config }: Host): boolean =>
	'verbatim_source' in editor.plugins && config.paste_mathml !== false;

function forInsertion(host: Host, html: string): string {
	const root = parse(html);
	// One plain paragraph continues the paragraph that it is pasted into.
	if (root.childNodes.length === 1 && html.startsWith('<p>')) {
		root.replaceChildren(...(root.firstChild?.childNodes ?? []));
	}
	// The stock filters strip every pasted style, then bring this one back.
	for (const element of select(root, '[style]')) {
		element.dataset.mceStyle = element.getAttribute('style') ?? '';
	}
	for (const math of storesMathMl(host) ? select(root, 'math') : []) {
		math.replaceWith(...parse(chipHtml(math.outerHTML, false, dialectOf(host))).childNodes);
	}
	return serialize(root);
}

function cleanForeign(host: Host, { html, text, language }: Clip): string {
	const { editor } = host;
	const block = closest(editor.selection.getStart(), 'p,li,td,th,dd,dt,h1,h2,h3,h4,h5,h6');
	const lost: string[] = [];
	const garbled: string[] = [];
	const clean = cleanPaste(html, rulesOf(host), {
		...optionsOf(host, editor.selection.getNode()),
		text,
		language,
		isInSentence: /[^\s\ufeff]/.test(block?.textContent ?? ''),
		mathMl: storesMathMl(host),
		dataImages: Boolean(editor.getParam('paste_data_images')),
		isIdTaken: (id) => Boolean(editor.getDoc().getElementById(id)),
		onLostMedia: (label) => lost.push(label),
		onLostNotation: (label) => garbled.push(label),
	});
	if (garbled.length) {
		reportLostNotation(host, garbled);
	}
	if (lost.length) {
		reportLostMedia(host, lost);
	}
	return forInsertion(host, clean);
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
		return origin === 'own' ? html : forInsertion(host, sanitize(withoutReservedAttributes(html)));
	} catch (error) {
		reportPasteFailure(host, error);
		return '';
	}
}
