import type { Policy, SanitizeOptions } from '../options';
import type { CodeHints } from './code';

export interface PasteOptions extends SanitizeOptions, CodeHints {
	/** The direction of the text around the paste. A `dir` that only repeats it is dropped. */
	direction?: 'ltr' | 'rtl';
	/** The language of the text around the paste. A `lang` that only repeats it is dropped. */
	lang?: string;
	/** Whether the paste lands among other words, so that one line of code stays in their sentence. */
	isInSentence?: boolean;
	/** Keeps formulas as MathML. Else they become `sup` and `sub`, or TeX. */
	mathMl?: boolean;
	/** Whether images with `data:` URLs come along. They do unless this is `false`. */
	dataImages?: boolean;
	/** Asked about the id of each footnote, which is renamed if it is in use. */
	isIdTaken?: (id: string) => boolean;
	/** Told of each image or embed that cannot come along, with its alt text or title. */
	onLostMedia?: (label: string) => void;
	/** Told of each formula, and each character of a symbol font, that cannot: its letters, or the font. */
	onLostNotation?: (label: string) => void;
}

export interface PastePolicy extends PasteOptions, Policy {
	/** The HTML that the tree was made from, if it is at hand. */
	html?: string;
}
