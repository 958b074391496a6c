import type { WindowLike } from 'dompurify';

/** One thing that the sanitizer took out. */
export interface Removal {
	type: 'element' | 'attribute' | 'style' | 'class';
	name: string;
	/** The element that was removed, or that it was removed from. */
	tag: string;
}

export interface SanitizeOptions {
	keepIds?: boolean;
	/** Keeps no-break spaces outside code, too. */
	keepNbsp?: boolean;
	/** Keeps a class on an element whatever the rules say. A paste then keeps the element too. */
	keepsClass?: (element: Element, name: string) => boolean;
	onRemove?: (removal: Removal) => void;
	/** The DOM to use where there is no global one, such as a jsdom window. */
	window?: WindowLike;
}

/** Exempts an element from cleaning: with all it holds, or only its own tag. */
export type Spare = (element: Element) => 'whole' | 'tag' | undefined;

export interface Policy extends SanitizeOptions {
	/** Given for the editor's own content. */
	spare?: Spare;
	/** Whether an attribute or a class is the editor's own, which stays and says nothing. */
	isEditors?: (name: string) => boolean;
	/** Set when a tree is cleaned once more, so that `process` sees each element once. */
	isRepeat?: boolean;
}
