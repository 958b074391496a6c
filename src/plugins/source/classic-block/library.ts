/** Every way into and out of the block editor parses or serializes, so these three make all of them right. */

import {
	changeBlockLibrary,
	stockBlocks,
	type Block,
	type BlockLibrary,
} from '../../../host/wordpress/block-library';
import {
	CLASSIC,
	classicTextsIn,
	CUSTOM_HTML,
	isEmptyParagraph,
} from '../../../host/wordpress/classic-blocks';
import { noteCopy } from './clipboard';
import { sourceOf, STORED, textAmongBlocks } from './held';

const isClassic = ({ name }: Block): boolean => name === CLASSIC;

const holdsClassic = (blocks: Block[]): boolean =>
	blocks.some((block) => isClassic(block) || holdsClassic(block.innerBlocks ?? []));

/** The site editor has no Classic block, and holds a classic post in a Custom HTML one, which has this attribute. */
export const WHOLE_POST = 'verbatimWholePost';

const isWholePost = ({ attributes }: Block): boolean => Boolean(attributes[WHOLE_POST]);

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
	classic.forEach(({ attributes }, at) => (attributes.content = texts[at] ?? attributes.content));
	if (options?.__unstableSkipAutop || post.includes('<!-- wp:')) {
		markStored(blocks);
	} else if (blocks[0]?.name === CUSTOM_HTML) {
		blocks[0].attributes[WHOLE_POST] = 'yes';
	}
	return blocks;
};

function writtenOut(block: Block): Block {
	if (isClassic(block)) {
		const content = textAmongBlocks(block.attributes)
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
	const write = staysClassic ? sourceOf : textAmongBlocks;
	return parts.reduce((post, block, at) => {
		const text = isClassic(block) ? write(block.attributes) : serialize(block);
		return at ? append(post, text, isClassic(block) && isClassic(parts[at - 1] ?? block)) : text;
	}, '');
}

export function holdSources(): void {
	const posts = new WeakMap<Block[], string>();
	changeBlockLibrary({
		parse,
		serialize(blocks, options) {
			const text = serialize(blocks, options);
			noteCopy([blocks].flat(), text);
			return text;
		},
		__unstableSerializeAndClean(blocks) {
			const gainedBlocks = blocks.length > 1 && blocks.some(isWholePost);
			if (!holdsClassic(blocks) && !gainedBlocks) {
				return stockBlocks().__unstableSerializeAndClean(blocks);
			}
			posts.set(blocks, posts.get(blocks) ?? writePost(blocks));
			return posts.get(blocks) ?? '';
		},
	});
}
