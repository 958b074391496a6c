/** The editor's serializer, run on a few top-level nodes instead of the whole document. */

import type { Editor } from 'tinymce';
import { INLINE_CODE } from '../core/html/elements';
import { CODE_SELECTOR } from '../core/regions';
import { NONCE } from '../core/signals';
import { disguiseFor, type Disguise } from '../core/source/save/disguise';
import { OWN_CALL } from './content/app/events';
import { inertElement } from './inert';
import { asEditor4 } from './tinymce4/types';
import type { Host } from './types';

const SEPARATOR = `<!--verbatim:${NONCE}-->`;

/** Makes the editor keep white space in `tt`, `kbd` and `samp`, as it does in `code`. */
export function keepSpacesInCode(editor: Editor): void {
	type Lookup = () => Record<string, object>;
	const schema = editor.schema as {
		getWhitespaceElements?: Lookup;
		getWhiteSpaceElements?: Lookup;
	};
	const elements = (schema.getWhitespaceElements ?? schema.getWhiteSpaceElements)?.() ?? {};
	INLINE_CODE.forEach((name) => (elements[name] ??= {}));
}

/** On loading, TinyMCE may note an address in another form, and would store that once its tag changes. */
export function keepAddresses(editor: Editor): void {
	for (const name of ['href', 'src']) {
		for (const element of editor.getBody().querySelectorAll(`[data-mce-${name}][${name}]`)) {
			const address = element.getAttribute(name) ?? '';
			const noted = element.getAttribute(`data-mce-${name}`);
			if (noted !== address && noted === editor.convertURL(address, name, element.localName)) {
				element.setAttribute(`data-mce-${name}`, address);
			}
		}
	}
}

/** TinyMCE 4.9 collapses the white space in a `pre` from the end of its first `code` on. */
function disguiseSpacesInNestedCode(root: Element, { hide }: Disguise): void {
	for (const outer of root.querySelectorAll('pre')) {
		const walker = root.ownerDocument.createTreeWalker(outer, NodeFilter.SHOW_TEXT);
		const inner = outer.querySelector(CODE_SELECTOR);
		while (inner && inner !== outer.lastChild && walker.nextNode()) {
			walker.currentNode.nodeValue = (walker.currentNode.nodeValue ?? '').replace(/\s+/g, hide);
		}
	}
}

/** In WordPress other plugins' handlers run too: they are what turns a gallery back into its shortcode. */
export function serializerOf({ editor, emit }: Host): (nodes: string[]) => string[] {
	return (nodes) => {
		// Parsing drops a line feed right after <pre>, but the one on screen is a line of the code.
		const root = inertElement(nodes.join(SEPARATOR).replace(/(<pre(?: [^>]*)?>)\n/g, '$1<br>'));
		const disguise = disguiseFor(nodes.join(''));
		disguiseSpacesInNestedCode(root, disguise);
		const args = { format: 'html', get: true, getInner: true } as const;
		const content = disguise.reveal(editor.serializer.serialize(root, { ...args, ...OWN_CALL }));
		const handled = asEditor4(editor) ? emit('GetContent', { ...args, content }).content : content;
		const results = handled.split(SEPARATOR);
		// Where a handler took separators out, the nodes count as one.
		return results.length === nodes.length
			? results.map((html) => html.trim())
			: [results.join('')];
	};
}
