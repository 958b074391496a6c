import { BLOCKS } from '../html/elements';

/** How a host reads source, and what its document can hold without a stand-in. */
export interface Dialect {
	/** WordPress's convention: a blank line ends a paragraph and a line feed is a break. */
	autop: boolean;
	/** Names of shortcodes that hold code on this site, besides the usual ones. */
	codeShortcodes?: string[];
	/** The elements that the site has declared to the editor, which are shown as they are. */
	customElements: ReadonlyMap<string, 'block' | 'inline'>;
	holdsElement: (name: string, parent: string) => boolean;
	holdsAttribute: (element: string, attribute: string) => boolean;
	/** Whether the host shows this comment itself, as WordPress does `<!--more-->`. */
	showsComment: (comment: string) => boolean;
}

export const isBlockIn = (dialect: Dialect, name: string): boolean =>
	BLOCKS.has(name) || dialect.customElements.get(name) === 'block';
