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

let original: BlockLibrary | undefined;

/** The library without our changes. Ask only on a page that has it. */
export const stockBlocks = (): BlockLibrary =>
	(original ??= { ...window.wp?.blocks } as BlockLibrary);

/** Whether php/Source/BlockLibrary.php has let us change it. */
export const canChangeBlockLibrary = (): boolean =>
	Boolean(Object.getOwnPropertyDescriptor(window.wp?.blocks ?? {}, 'parse')?.writable);

/** Call it before the block editor starts. */
export function changeBlockLibrary(changes: Partial<BlockLibrary>): void {
	stockBlocks();
	Object.assign(window.wp?.blocks ?? {}, changes);
}
