/** What `core/source` needs to know of TinyMCE and WordPress. */

import { names } from '../../core/html/elements';
import type { Dialect, Grammar } from '../../core/source';
import { USUAL_ROOT } from '../../core/source/dialect';
import { placeholdersOf } from '../content/app/placeholders';
import { readsAutop } from '../patches/autop';
import { isSpare } from '../spare';
import { escapedShortcodesOf, renderersOf, syntaxOf } from '../syntax';
import type { Config, Host } from '../types';
import { isClassicBlock } from '../wordpress/classic-blocks';
import { heldAttributes, showsAnchor, withoutAddedRel } from './attributes';
import { rootOf } from './root';
import { hideBrokenCaptions, hideOpenBrackets } from './shortcodes';

const WORDPRESS_COMMENT = /^<!--(?:more[^"<>&[\]\r\n]*|nextpage)-->$/;

const SYNONYMS = new Map([
	['b', 'strong'],
	['i', 'em'],
	...['font', 's', 'strike', 'u'].map((name) => [name, 'span'] as const),
]);

/** The one picture that TinyMCE neither uploads nor takes out of a paste. */
const TRANSPARENT =
	'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

export const PLACEHOLDER = `src="${TRANSPARENT}" data-mce-placeholder="1" data-mce-resize="false"`;

/** Carets, resize handles and the like. */
const TRANSIENT = '[data-mce-bogus="all"],[data-mce-caret][data-mce-bogus]';

function customElementsOf({ editor: { schema } }: Host): Dialect['customElements'] {
	const blocks = schema.getBlockElements();
	return new Map(
		Object.keys(schema.getCustomElements())
			.filter((name) => /^[a-z][\w:-]*$/.test(name))
			.map((name) => [name, name in blocks ? 'block' : 'inline']),
	);
}

/** How WordPress reads a post where no editor is at hand. */
export const grammarOf = (config: Config): Grammar => ({
	autop: true,
	syntax: syntaxOf(config),
	rendererOf: renderersOf(config),
	root: USUAL_ROOT,
	figureShortcode: 'caption',
	customElements: new Map(),
	holdsElement: () => true,
	// TinyMCE 4.9 stops keeping white space at the first end tag of code, even inside a pre.
	holdsNestedCode: false,
	showsComment: () => false,
});

export function dialectOf(host: Host): Dialect {
	const { editor, config } = host;
	const { schema } = editor;
	return {
		...grammarOf(config),
		autop: readsAutop(editor),
		root: rootOf(editor),
		// The classic editor gets them unescaped from the server.
		escapedShortcodes: isClassicBlock(editor) ? escapedShortcodesOf(config) : [],
		escapesCode: Boolean(config.source_escapes_code),
		customElements: customElementsOf(host),
		hostPlaceholders: placeholdersOf(editor),
		holdsElement: (name, parent) =>
			Boolean(schema.getElementRule(name)) && schema.isValidChild(parent, name),
		heldAttributes: (element, attributes) => heldAttributes(editor, element, attributes),
		showsComment: (comment) => 'wordpress' in editor.plugins && WORDPRESS_COMMENT.test(comment),
		synonyms: SYNONYMS,
		restyled: names('font strike'),
		withoutAdditions: withoutAddedRel,
		showsAsWritten: (source) => showsAnchor(editor, source),
		placeholder: PLACEHOLDER,
		protect: (html) => hideBrokenCaptions(hideOpenBrackets(html)),
		isTransient: (element) => element.matches(TRANSIENT) || isSpare(element),
	};
}
