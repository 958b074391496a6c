/** Every way into and out of the block editor parses or serializes, so these three make all of them right. */

import { withLineFeeds } from '../../../core/line-ends';
import { fingerprint } from '../../../core/seal';
import { withoutNewBlocks } from '../../../core/source/new-blocks';
import { findBlockEditor } from '../../../host/wordpress/block-editor';
import { filterRequests } from '../../../host/wordpress/block-hooks';
import { stockBlocks, type Block, type BlockLibrary } from '../../../host/wordpress/block-library';
import {
	CLASSIC,
	classicTextsIn,
	CUSTOM_HTML,
	isEmptyParagraph,
} from '../../../host/wordpress/classic-blocks';
import { sourceOf, STORED, textAmongBlocks } from './held';

const isClassic = ({ name }: Block): boolean => name === CLASSIC;

const holdsClassic = (blocks: Block[]): boolean =>
	blocks.some((block) => isClassic(block) || holdsClassic(block.innerBlocks ?? []));

/** The site editor has no Classic block, and holds a text without blocks in a Custom HTML one. This attribute is that text. */
export const WHOLE_POST = 'verbatimWholePost';

/** By id, the text of each post or page that has been open. Templates, their parts and patterns never get `wpautop`. */
const openedPosts = new Map<unknown, unknown>();

const isWholePost = ({ attributes: { [WHOLE_POST]: text } }: Block): boolean =>
	Boolean(text) && [...openedPosts.values()].includes(text);

/** The fingerprints of the texts that stock's `parse` would have given `autop`. */
const parsedTexts = new Set<string>();

export const wasParsedAsClassic = (text: string): boolean =>
	parsedTexts.has(fingerprint(text.trim()));

const wasClassic = () => window.verbatimEditorBlocks?.wasClassic;

const normalized = (text: string): string => withLineFeeds(text).trim();

function markStored(blocks: Block[]): void {
	for (const { name, attributes, innerBlocks } of blocks) {
		if (name === CLASSIC) {
			attributes[STORED] = attributes.content;
		}
		markStored(innerBlocks);
	}
}

export const parse: BlockLibrary['parse'] = (post, options) => {
	const blocks = stockBlocks().parse(post, { ...options, __unstableSkipAutop: true });
	const classic = blocks.filter(isClassic);
	// The parser trims them.
	const texts = classic.length ? classicTextsIn(post) : [];
	const editor = classic.length ? findBlockEditor() : undefined;
	const isTyped = post === editor?.post().content;
	const storedTexts = new Set(
		isTyped ? classicTextsIn(String(editor.stored())).map(normalized) : [],
	);
	const hasBlocks = post.includes('<!-- wp:');
	markStored(blocks);
	classic.forEach(({ attributes }, at) => {
		const text = (attributes.content = attributes[STORED] = texts[at] ?? sourceOf(attributes));
		if (options?.__unstableSkipAutop) {
			return;
		}
		parsedTexts.add(fingerprint(text.trim()));
		if (!hasBlocks || wasClassic()) {
			delete attributes[STORED];
		} else if (isTyped && !storedTexts.has(normalized(text))) {
			// The code editor has changed it, so it counts as edited.
			attributes[STORED] = '';
		}
	});
	if (!hasBlocks && blocks[0]?.name === CUSTOM_HTML) {
		blocks[0].attributes[WHOLE_POST] = post;
	}
	return blocks;
};

/** A text that was written for a Classic block, made safe to stand before any other. */
const joinable = (text: string, { attributes }: Block): string =>
	withoutNewBlocks(text, sourceOf(attributes), { isFollowed: true });

function writtenOut(block: Block): Block {
	if (isClassic(block)) {
		const content = joinable(textAmongBlocks(block.attributes), block)
			.replace(/^\s*\n/, '')
			.trimEnd();
		return { ...block, attributes: { ...block.attributes, content } };
	}
	return holdsClassic([block])
		? { ...block, innerBlocks: block.innerBlocks.map(writtenOut) }
		: block;
}

export const serialize: BlockLibrary['serialize'] = (blocks, options) =>
	stockBlocks().serialize([blocks].flat().map(writtenOut), options);

/** Two Classic blocks are set apart by one blank line. Beside another block, one brings the gap that it had. */
function append(post: string, text: string, areBothClassic: boolean): string {
	if (areBothClassic) {
		return `${post.trimEnd()}\n\n${text.replace(/^\s*\n/, '')}`;
	}
	const hasGap = /\s/.test(post.slice(-1) + text.charAt(0));
	return post + (hasGap ? '' : '\n\n') + text;
}

const asClassic = (block: Block): Block =>
	isWholePost(block)
		? { ...block, name: CLASSIC, attributes: { content: serialize(block) } }
		: block;

function writePost(blocks: Block[]): string {
	const all = blocks
		.map(asClassic)
		.filter((block) => !isClassic(block) || sourceOf(block.attributes));
	// A click below the text adds an empty paragraph, which is no reason to make a post one of blocks.
	const staysClassic = all.every((block) =>
		isClassic(block) ? block.attributes[STORED] === undefined : isEmptyParagraph(block),
	);
	const parts = staysClassic ? all.filter(isClassic) : all;
	if (staysClassic && parts.length < 2) {
		return sourceOf(parts[0]?.attributes ?? {});
	}
	const write = staysClassic ? sourceOf : textAmongBlocks;
	return parts.reduce((post, block, at) => {
		const text = isClassic(block) ? joinable(write(block.attributes), block) : serialize(block);
		return at ? append(post, text, isClassic(block) && isClassic(parts[at - 1] ?? block)) : text;
	}, '');
}

const posts = new WeakMap<Block[], string>();

export function serializePost(blocks: Block[]): string {
	const gainedBlocks = blocks.length > 1 && blocks.some(isWholePost);
	if (!holdsClassic(blocks) && !gainedBlocks) {
		return stockBlocks().__unstableSerializeAndClean(blocks);
	}
	posts.set(blocks, posts.get(blocks) ?? writePost(blocks));
	return posts.get(blocks) ?? '';
}

const lacksTags = (block: Block): boolean =>
	isClassic(block) && textAmongBlocks(block.attributes) !== sourceOf(block.attributes);

/** Notes which texts are posts, and gives a classic one its tags if it gains a block without being serialized. */
export function followOpenPost(): void {
	const editor = findBlockEditor();
	editor?.watch(() => {
		const { type, blocks, content } = editor.post();
		if (!blocks && !type?.startsWith('wp_')) {
			openedPosts.set(editor.postId(), content);
		}
	});
	// The code editor's text, and that from Block Hooks, are saved as they are until a block is edited.
	filterRequests((request, send) => {
		const { blocks, content } = editor?.post() ?? {};
		const isUnserialized =
			!blocks &&
			typeof content === 'string' &&
			content === request.data?.content &&
			(editor?.showsCode() ? editor.settings().richEditingEnabled : content === editor?.stored());
		const parsed = isUnserialized && wasClassic() ? parse(content) : [];
		return send(
			parsed.some(lacksTags) && !parsed.every(isClassic)
				? { ...request, data: { ...request.data, content: writePost(parsed) } }
				: request,
		);
	});
}
