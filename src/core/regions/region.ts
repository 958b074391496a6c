import type { Span } from '../html/markup';

export type RegionKind =
	/** Markdown between two lines of ``` or ~~~. */
	| 'fence'
	/** Markdown indented by four spaces or a tab. */
	| 'indented'
	/** A Markdown `span`. */
	| 'backticks'
	/** [code], [perl], [latex] and other shortcodes that hold code. */
	| 'shortcode'
	/** A formula between $…$, $$…$$, \(…\) or \[…\]. */
	| 'tex'
	/** [raw], <!--raw--> and <!--start_raw-->. */
	| 'raw'
	| 'pre'
	/** code, tt, kbd, samp, and a span with a class of code. */
	| 'code'
	/** Elements whose content is not HTML text: script, style, svg, math, textarea and the like. */
	| 'embedded';

/** What a site takes for code, besides what any site does. */
export interface Syntax {
	/** Its posts are Markdown, so every fence and every indented block is code. */
	markdown?: boolean;
	/** Names of shortcodes that hold code, besides those of the common highlighters. */
	codeShortcodes?: string[];
	/** Names that a highlighter would use for code, but this site uses for prose. */
	proseShortcodes?: string[];
}

/** A literal stretch of source. `start` and `end` include its delimiters. */
export interface Region extends Span {
	type: 'region';
	kind: RegionKind;
	/** The element, shortcode or marker name in lower case; empty for Markdown and TeX. */
	name: string;
	contentStart: number;
	contentEnd: number;
}

export function region(kind: RegionKind, name: string, opener: Span, closer: Span): Region {
	const { start, end: contentStart } = opener;
	const { start: contentEnd, end } = closer;
	return { type: 'region', kind, name, start, end, contentStart, contentEnd };
}
