/** How a host reads source, and what its document can hold without a stand-in. */
export interface Dialect {
	/** WordPress's convention: a blank line ends a paragraph and a line feed is a break. */
	autop: boolean;
	/** Names of shortcodes that hold code on this site, besides the usual ones. */
	codeShortcodes?: string[];
	holdsElement: (name: string, parent: string) => boolean;
	holdsAttribute: (element: string, attribute: string) => boolean;
	/** Whether the host shows this comment itself, as WordPress does `<!--more-->`. */
	showsComment: (comment: string) => boolean;
}
