/** The editor's schema, parser and serializer, in the form that `core/source` asks for. */

import type { Editor, TinyMCE } from 'tinymce';
import { CODE_SELECTOR } from '../core/regions';
import type { Codec, Dialect } from '../core/source';
import { BOUNDARY } from '../core/source/output';
import type { Host } from './types';
import { usesAutop } from './wordpress/autop';

declare global {
	interface Window {
		/** SyntaxHighlighter Evolved's shortcodes. */
		syntaxHLcodes?: string;
	}
}

const WORDPRESS_COMMENT = /^<!--(?:more[^"<>&[\]\r\n]*|nextpage)-->$/;

function customElementsOf({ schema }: Editor): Dialect['customElements'] {
	const blocks = schema.getBlockElements();
	return new Map(
		Object.keys(schema.getCustomElements())
			.filter((name) => /^[a-z][\w:-]*$/.test(name))
			.map((name) => [name, name in blocks ? 'block' : 'inline']),
	);
}

export function dialectOf(editor: Editor): Dialect {
	return {
		autop: usesAutop(editor),
		codeShortcodes: window.syntaxHLcodes?.split('|').filter((name) => /^[\w-]+$/.test(name)),
		customElements: customElementsOf(editor),
		holdsElement: (name, parent) =>
			Boolean(editor.schema.getElementRule(name)) && editor.schema.isValidChild(parent, name),
		holdsAttribute: (element, attribute) => editor.schema.isValid(element, attribute),
		showsComment: (comment) => 'wordpress' in editor.plugins && WORDPRESS_COMMENT.test(comment),
	};
}

/** Makes the editor keep white space in `tt`, `kbd` and `samp`, as it does in `code`. */
export function keepSpacesInCode(editor: Editor): void {
	type Lookup = () => Record<string, object>;
	const schema = editor.schema as {
		getWhitespaceElements?: Lookup;
		getWhiteSpaceElements?: Lookup;
	};
	const elements = (schema.getWhitespaceElements ?? schema.getWhiteSpaceElements)?.() ?? {};
	Object.assign(elements, { tt: {}, kbd: {}, samp: {} });
}

const SPACES = ' \t\n';
/** Code points that Unicode keeps out of all text. */
const DISGUISES = '\uFDD1\uFDD2\uFDD3';

const swap = (text: string, from: string, to: string): string =>
	text.replace(new RegExp(`[${from}]`, 'g'), (character) => to.charAt(from.indexOf(character)));

/** TinyMCE 4.9 collapses the white space in a `pre` from the end of its first `code` on. */
function disguiseSpacesInNestedCode(root: Element): void {
	for (const outer of root.querySelectorAll('pre')) {
		const walker = root.ownerDocument.createTreeWalker(outer, NodeFilter.SHOW_TEXT);
		const inner = outer.querySelector(CODE_SELECTOR);
		while (inner && inner !== outer.lastChild && walker.nextNode()) {
			walker.currentNode.nodeValue = swap(walker.currentNode.nodeValue ?? '', SPACES, DISGUISES);
		}
	}
}

export function codecOf({ editor, emit }: Host): Codec {
	// Nothing loads or runs in a document that has no window.
	const inert = document.implementation.createHTMLDocument('');

	// Other plugins' handlers run too: they are what turns a gallery back into its shortcode.
	function serializeHtml(html: string): string {
		const root = inert.createElement('div');
		root.innerHTML = html;
		disguiseSpacesInNestedCode(root);
		const args = { format: 'html', get: true, getInner: true } as const;
		const content = swap(editor.serializer.serialize(root, { ...args }), DISGUISES, SPACES);
		return emit('GetContent', { ...args, content }).content;
	}

	return {
		// Parsing drops a line feed right after <pre>, but the one on screen is a line of the code.
		serialize: (nodes) =>
			serializeHtml(nodes.join(`<!--${BOUNDARY}-->`).replace(/(<pre(?: [^>]*)?>)\n/g, '$1<br>')),
		reload(html) {
			// `selection` tells handlers that the document stays as it is.
			const { content } = emit('BeforeSetContent', {
				content: html,
				format: 'html',
				set: true,
				selection: true,
			});
			const tree = editor.parser.parse(content, { isRootContent: true, insert: true });
			return serializeHtml(
				(editor.editorManager as TinyMCE).html
					.Serializer({ validate: false }, editor.schema)
					.serialize(tree),
			);
		},
	};
}
