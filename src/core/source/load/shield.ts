/** Turns a post into HTML that the editor keeps as it is and that cannot run. */

import { escapeBrackets, escapeText } from '../../html/entities';
import { LimitError } from '../../limits';
import { withLineFeeds } from '../../line-ends';
import { isOneRun, type Dialect } from '../dialect';
import { chipHtml } from '../stand-ins/chips';
import { literalTag } from '../stand-ins/literals';
import { shieldTag } from '../stand-ins/riders';
import { boundary, sectionStarts } from './boundaries';
import { isBareText, readBlocks, type Block, type Piece } from './pieces';

export const MAX_SOURCE_BYTES = 5_000_000;
/** Each is an image to lay out. The longest real posts have a few hundred. */
export const MAX_CHIPS = 10_000;

export interface Shielded {
	blocks: Block[];
	/** A whole document, of which a baseline will be taken, gets boundaries and the root's paragraphs. */
	html: (isWhole: boolean) => string;
}

export function checkSourceSize(source: string): void {
	const mayBeTooLarge = source.length * 3 > MAX_SOURCE_BYTES;
	if (mayBeTooLarge && new TextEncoder().encode(source).length > MAX_SOURCE_BYTES) {
		throw new LimitError('size', `The post is over ${MAX_SOURCE_BYTES} bytes.`);
	}
}

function checkChipCount(blocks: Block[]): void {
	let count = 0;
	for (const { pieces } of blocks) {
		pieces.forEach(({ name }) => (count += name === '#chip' ? 1 : 0));
	}
	if (count > MAX_CHIPS) {
		throw new LimitError('count', `The post needs over ${MAX_CHIPS} chips.`);
	}
}

function textHtml(text: string, { mode }: Piece): string {
	const html = mode === 'literal' ? escapeText(text) : text.replace(/</g, '&lt;');
	// Shortcodes in code are not for the host to show.
	return mode === 'prose' ? html : withLineFeeds(escapeBrackets(html));
}

/** Gives the function that puts the host's placeholders into the HTML of prose. */
function placeholderWriter({ hostPlaceholders: all }: Dialect): (html: string) => string {
	const words = [...(all?.keys() ?? [])].filter((text) => !text.includes('<'));
	const pattern = words
		.sort((one, other) => other.length - one.length)
		.map((text) => text.replace(/[^\w\s]/g, '\\$&'))
		.join('|');
	const search = new RegExp(pattern, 'g');
	return (html) => (pattern ? html.replace(search, (text) => all?.get(text) ?? text) : html);
}

function pieceRenderer(source: string, dialect: Dialect): (piece: Piece) => string {
	// Posts repeat their icons.
	const chips = new Map(dialect.hostPlaceholders);
	const withPlaceholders = placeholderWriter(dialect);
	return (piece) => {
		const { type, name, isBlock, kind, written, start, end } = piece;
		const text = source.slice(start, end);
		if (type === 'text') {
			const html = textHtml(text, piece);
			return piece.mode === 'prose' ? withPlaceholders(html) : html;
		}
		if (name === '#chip') {
			const html =
				chips.get(text) ??
				(dialect.showsAsWritten?.(text) ? text : chipHtml(text, isBlock, dialect));
			chips.set(text, html);
			return html;
		}
		if (written) {
			return shieldTag(written.tags, written.name, name, dialect);
		}
		if (kind && kind !== 'figure') {
			return literalTag(name, kind, piece.isEscaped);
		}
		return name === '#comment' ? text : `<${type === 'close' ? '/' : ''}${name}>`;
	};
}

/** Throws a `LimitError` for a post that is too large, too deep or needs too many chips. */
export function shield(source: string, dialect: Dialect): Shielded {
	checkSourceSize(source);
	const blocks = readBlocks(source, dialect);
	checkChipCount(blocks);
	const render = pieceRenderer(source, dialect);

	const [open, close] = dialect.root.paragraph ?? ['', ''];

	function blockHtml({ pieces }: Block, index: number, isWhole: boolean): string {
		const starts = isWhole && !isOneRun(dialect) ? sectionStarts(pieces) : undefined;
		const hasRootTags = isWhole && isBareText(pieces);
		let html = '';
		for (const piece of pieces) {
			const isBounded = starts && (piece === pieces[0] ? index > 0 : starts.has(piece));
			const rootTag = piece.type === 'open' ? open : close;
			html += isBounded ? boundary(piece.start) : '';
			html += hasRootTags && piece.name === 'p' ? rootTag : render(piece);
		}
		return dialect.protect(html);
	}

	return {
		blocks,
		html: (isWhole) => blocks.map((block, index) => blockHtml(block, index, isWhole)).join(''),
	};
}

/** The editor's HTML for a part of a source. Words without a block get no paragraph. */
export function shieldPart(source: string, dialect: Dialect): string {
	const { blocks, html } = shield(source, dialect);
	const [before, after] = [source.slice(0, blocks[0]?.start), source.slice(blocks[0]?.end)];
	return isPhrase(blocks)
		? before + html(false).slice('<p>'.length, -'</p>'.length) + after
		: html(false);
}

/** Whether a source is no more than a part of a paragraph. */
export const isPhrase = ([first, second]: Block[]): boolean =>
	!second && isBareText(first?.pieces ?? []);
