/** What `core/source` needs to know of TinyMCE and WordPress. */

import { names } from '../../core/html/elements';
import type { Dialect } from '../../core/source';
import { usesAutop } from '../patches/autop';
import { syntaxOf } from '../syntax';
import type { Host } from '../types';
import { heldAttributes, withoutAddedRel } from './attributes';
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

export function dialectOf(host: Host): Dialect {
	const { editor, config } = host;
	const { schema } = editor;
	return {
		autop: usesAutop(editor),
		syntax: syntaxOf(config),
		figureShortcode: 'caption',
		customElements: customElementsOf(host),
		holdsElement: (name, parent) =>
			Boolean(schema.getElementRule(name)) && schema.isValidChild(parent, name),
		// TinyMCE 4.9 stops keeping white space at the first end tag of code, even inside a pre.
		holdsNestedCode: false,
		heldAttributes: (element, attributes) => heldAttributes(schema, element, attributes),
		showsComment: (comment) => 'wordpress' in editor.plugins && WORDPRESS_COMMENT.test(comment),
		synonyms: SYNONYMS,
		restyled: names('font strike'),
		withoutAdditions: withoutAddedRel,
		placeholder: `src="${TRANSPARENT}" data-mce-placeholder="1" data-mce-resize="false"`,
		protect: (html) => hideBrokenCaptions(hideOpenBrackets(html)),
		isTransient: (element) => element.matches(TRANSIENT),
	};
}
