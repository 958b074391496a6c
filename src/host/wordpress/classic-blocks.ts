/** The block editor's Classic blocks, and its own reading and writing of classic text. */

import type { Editor } from 'tinymce';

export interface Block {
	clientId: string;
	name: string;
	/** Read only of a Classic block, whose content is HTML. */
	attributes: { content?: string };
}

interface RawBlock {
	blockName: string | null;
	innerHTML: string;
}

interface BlockTree {
	getBlocks: (parentId: string) => Block[];
	getBlock: (clientId: string) => Block | null;
	getBlockMode: (clientId: string) => string;
	getBlocksByName: (name: string) => string[];
	getBlockName: (clientId: string) => string | null;
	getBlockRootClientId: (clientId: string) => string | null;
}

declare module './globals' {
	interface WordPressGlobal {
		autop?: Record<'autop' | 'removep', (text: string) => string>;
		blockSerializationDefaultParser?: { parse: (post: string) => RawBlock[] };
		blocks?: {
			serialize: (blocks: Block[]) => string;
			rawHandler: (options: { HTML: string }) => Block[];
		};
	}
}

export const CLASSIC = 'core/freeform';
const EDITOR_PREFIX = 'editor-';

/** A Classic block holds a part of a post, not the whole. */
export const isClassicBlock = (editor: Editor): boolean =>
	Boolean(window.wp?.blocks) && editor.id.startsWith(EDITOR_PREFIX);

export const clientIdOf = (editor: Editor): string => editor.id.slice(EDITOR_PREFIX.length);

const blockTree = () => window.wp?.data?.select<BlockTree>('core/block-editor');

/** At any depth. */
export const blocksOfTypes = (names: string[]): Block[] =>
	names
		.flatMap((name) => blockTree()?.getBlocksByName(name) ?? [])
		.flatMap((clientId) => blockTree()?.getBlock(clientId) ?? []);

export const isEditedAsHtml = ({ clientId }: Block): boolean =>
	blockTree()?.getBlockMode(clientId) === 'html';

/** The post's top-level blocks, if this one is among them. */
export function blocksAround(clientId: string): Block[] | undefined {
	const tree = blockTree();
	const parent = tree?.getBlockRootClientId(clientId);
	const isTop = parent === '' || (parent && tree?.getBlockName(parent) === 'core/post-content');
	return isTop ? tree?.getBlocks(parent) : undefined;
}

/** The text of a post that stands outside its blocks, with the white space around it. */
export const classicTextsIn = (post: string): string[] =>
	(window.wp?.blockSerializationDefaultParser?.parse(post) ?? [])
		.filter(({ blockName, innerHTML }) => !blockName && innerHTML.trim())
		.map(({ innerHTML }) => innerHTML);

/** The HTML that the parser gives a Classic block for a text. */
export const autop = (text: string): string => window.wp?.autop?.autop(text.trim()).trim() ?? text;

/** The classic editor's screen has no `wp.autop`, but a function of its own. */
export const removep = (html: string): string =>
	(window.wp?.autop ?? window.wp?.editor)?.removep?.(html) ?? html;

export const serialize = (blocks: Block[]): string => window.wp?.blocks?.serialize(blocks) ?? '';

export const isEmptyParagraph = (block: Block): boolean =>
	block.name === 'core/paragraph' && serialize([block]).includes('<p></p>');

/** What the block editor sends for a post of these blocks. */
export const stockTextOf = (blocks: Block[]): string =>
	blocks.length === 1 && blocks[0]?.name === CLASSIC
		? removep(serialize(blocks))
		: serialize(blocks);

/** What "Convert to blocks" would make of a Classic block. */
export const convertedToBlocks = (block: Block): string =>
	serialize(window.wp?.blocks?.rawHandler({ HTML: serialize([block]) }) ?? []);
