/** `wp.blocks`: the block editor's own reading and writing of posts. */

export interface Block {
	clientId: string;
	name: string;
	attributes: Record<string, unknown>;
	innerBlocks: Block[];
	isValid?: boolean;
}

interface Pasted {
	HTML?: string;
	plainText?: string;
	mode?: string;
}

export interface BlockLibrary {
	parse: (post: string, options?: { __unstableSkipAutop?: boolean }) => Block[];
	serialize: (blocks: Block | Block[], options?: object) => string;
	/** The text of a whole post. */
	__unstableSerializeAndClean: (blocks: Block[]) => string;
	rawHandler: (options: { HTML?: string }) => Block[];
	pasteHandler: (options: Pasted) => Block[] | string;
	createBlock: (name: string, attributes?: object, innerBlocks?: Block[]) => Block;
	getBlockVariations: (name: string) => Array<{ patterns?: RegExp[] }> | undefined;
	cloneBlock: (block: Block) => Block;
}

declare module './globals' {
	interface WordPressGlobal {
		blocks?: BlockLibrary;
		richText?: {
			create: (from: { html: string }) => unknown;
			toHTMLString: (of: { value: unknown }) => string;
		};
	}
}

declare global {
	interface Window {
		/**
		 * Set by php/Source/BlockLibrary.php, if the block editor has all that we rely on. The functions
		 * of `wp.blocks` then call those in `changes`, and otherwise those in `stock`.
		 */
		verbatimEditorBlocks?: {
			stock: BlockLibrary;
			changes?: Partial<BlockLibrary>;
			/** Whether the database had no block in the post when the screen opened. */
			wasClassic: boolean;
		};
	}
}

/** The library without our changes. Ask only on a page that has it. */
export const stockBlocks = (): BlockLibrary =>
	(window.verbatimEditorBlocks?.stock ?? window.wp?.blocks) as BlockLibrary;

/** Whether our changes are in, so that a Classic block holds its source. */
export const isBlockLibraryChanged = (): boolean => Boolean(window.verbatimEditorBlocks?.changes);
