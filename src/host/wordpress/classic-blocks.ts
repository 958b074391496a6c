/** The block editor's Classic blocks, and its own reading and writing of classic text. */

import type { Editor } from 'tinymce';
import { stockBlocks, type Block } from './block-library';

interface RawBlock {
	blockName: string | null;
	innerHTML: string;
}

interface BlockTree {
	getBlock: (clientId: string) => Block | null;
	getBlocks: () => Block[];
	getBlockMode: (clientId: string) => string;
	getBlocksByName: (name: string) => string[];
}

declare module './globals' {
	interface WordPressGlobal {
		autop?: Record<'autop' | 'removep', (text: string) => string>;
		blockSerializationDefaultParser?: { parse: (post: string) => RawBlock[] };
	}
}

export const CLASSIC = 'core/freeform';
export const CUSTOM_HTML = 'core/html';
const EDITOR_PREFIX = 'editor-';

/** A Classic block holds a part of a post, not the whole. */
export const isClassicBlock = (editor: Editor): boolean =>
	Boolean(window.wp?.blocks) && editor.id.startsWith(EDITOR_PREFIX);

export const clientIdOf = (editor: Editor): string => editor.id.slice(EDITOR_PREFIX.length);

/** Before WordPress 6.9, a Classic block beside meta boxes is its own editor, and has no dialog. */
export const isEditedInPlace = (clientId: string): boolean =>
	Boolean(window.tinymce?.get(EDITOR_PREFIX + clientId)?.inline);

const blockTree = () => window.wp?.data?.select<BlockTree>('core/block-editor');

export const blockWithId = (clientId: string): Block | undefined =>
	blockTree()?.getBlock(clientId) ?? undefined;

export const blocksOnCanvas = (): Block[] => blockTree()?.getBlocks() ?? [];

/** At any depth. */
export const blocksOfTypes = (names: string[]): Block[] =>
	names
		.flatMap((name) => blockTree()?.getBlocksByName(name) ?? [])
		.flatMap((clientId) => blockWithId(clientId) ?? []);

export const isEditedAsHtml = ({ clientId }: Block): boolean =>
	blockTree()?.getBlockMode(clientId) === 'html';

/** The texts that become a post's top-level Classic blocks, with the white space around them. */
export const classicTextsIn = (post: string): string[] =>
	(window.wp?.blockSerializationDefaultParser?.parse(post) ?? [])
		.filter(({ blockName, innerHTML }) => (blockName ?? CLASSIC) === CLASSIC && innerHTML.trim())
		.map(({ innerHTML }) => innerHTML);

/** The HTML that WordPress's parser would give a Classic block for a text. */
export const autop = (text: string): string => window.wp?.autop?.autop(text.trim()).trim() ?? text;

/** The classic editor's screen has no `wp.autop`, but a function of its own. */
export const removep = (html: string): string =>
	(window.wp?.autop ?? window.wp?.editor)?.removep?.(html) ?? html;

/** Each block as it is held, with nothing added to a Classic one. */
export const serialize = (blocks: Block[]): string => stockBlocks().serialize(blocks);

export const isEmptyParagraph = (block: Block): boolean =>
	block.name === 'core/paragraph' && serialize([block]).includes('<p></p>');
