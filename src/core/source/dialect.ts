import { BLOCKS, STRUCTURES } from '../html/elements';
import type { Attribute } from '../html/markup';
import type { Notation } from '../listing';
import type { Syntax } from '../regions';

/** The element that holds the document. */
export interface Root {
	name: string;
	/** The tags that the editor puts around bare text. A heading or a list can hold none. */
	paragraph?: [start: string, end: string];
}

export const USUAL_ROOT: Root = { name: 'div', paragraph: ['<p>', '</p>'] };

/** How a host reads source. */
export interface Grammar {
	/** A blank line ends a paragraph, and a line feed is a break. */
	autop: boolean;
	syntax: Syntax;
	root: Root;
	/** A shortcode that the host shows as a figure. It is one paragraph, however it is laid out. */
	figureShortcode?: string;
	/** The shortcodes whose code is stored escaped, unless it has an angle bracket. */
	escapedShortcodes?: string[];
	/** Who shows a notation on the page, if anyone does. Where we do, the editor keeps to our reading. */
	rendererOf?: (notation: Notation, name: string) => 'us' | 'plugin' | undefined;
	/** The elements that the site has declared to the editor, which are shown as they are. */
	customElements: ReadonlyMap<string, 'block' | 'inline'>;
	/** The host's own HTML for some elements, comments or words, which its serializer turns back. */
	hostPlaceholders?: ReadonlyMap<string, string>;

	holdsElement: (name: string, parent: string) => boolean;
	/** Whether white space stays after the end of code that stands inside other code. */
	holdsNestedCode: boolean;
	/** Whether the host shows this comment itself. */
	showsComment: (comment: string) => boolean;
}

/** All that `core` knows of a host: how it reads source, and what it does to the HTML it is given. */
export interface Dialect extends Grammar {
	/** Those of an element's attributes that the editor keeps, and takes for nothing of its own. */
	heldAttributes: (element: string, attributes: Attribute[]) => Attribute[];
	/** The elements that the editor renames on loading, and to what. */
	synonyms: ReadonlyMap<string, string>;
	/** The elements whose attributes it turns into styles. */
	restyled: ReadonlySet<string>;
	/** An element's attributes without what the editor added to those it was given. */
	withoutAdditions: (attributes: Attribute[], given: Attribute[]) => Attribute[];

	/** Whether kses will filter what is saved, so that a tag which is typed into code must be escaped. */
	escapesCode?: boolean;
	/** Whether the editor shows and keeps some source that would otherwise be a chip. */
	showsAsWritten?: (source: string) => boolean;
	/** The attributes that make an `img` a placeholder: not to be resized, edited or uploaded. */
	placeholder: string;
	/** Respells a block's HTML so that the host's handlers find nothing in it that they would break. */
	protect: (html: string) => string;
	/** Whether an element is the editor's own, such as a caret, and no part of the text. */
	isTransient: (element: Element) => boolean;
}

export const isBlockIn = (grammar: Grammar, name: string): boolean =>
	BLOCKS.has(name) || grammar.customElements.get(name) === 'block';

/** Whether the whole document is one run of text, as in an inline editor on a heading. */
export const isOneRun = ({ root }: Grammar): boolean =>
	!root.paragraph && !STRUCTURES.has(root.name);
