/** Reads source as the editor will show it, and records which bytes each part comes from. */

import { STRUCTURES, TEXT_BLOCKS, VOID } from '../../html/elements';
import type { Span } from '../../html/markup';
import { isBlockIn, type Grammar } from '../dialect';
import type { WrittenTags } from '../stand-ins/riders';
import { IMPLIED_CHILD, isItem, isUnseen, shownName, type Place } from './naming';
import { groupParagraphs, splitLines, type Inline } from './paragraphs';
import { parse, type Element, type Literal, type Node, type Opaque } from './tree';

/** How text is stored: with loose white space, with exact white space, or wholly as typed. */
export type Mode = 'prose' | 'code' | 'literal';

/** A stretch of source and what it becomes in the editor. Bytes between pieces show nothing. */
export interface Piece extends Span {
	type: 'open' | 'close' | 'void' | 'text' | 'break';
	/** The element's name in the editor, `#chip` or `#comment`; empty for text. */
	name: string;
	isBlock: boolean;
	mode: Mode;
	/** On the start of a literal, and of a paragraph that is the dialect's figure. */
	kind?: Literal['kind'] | 'figure';
	/** On the start of a literal whose text is stored escaped. */
	isEscaped?: boolean;
	/** On a tag that the source has: its name and its spelling there. */
	written?: { name: string; tags: WrittenTags };
}

/** One top-level block of the editor's document. */
export interface Block extends Span {
	pieces: Piece[];
}

/** Whether a block is a paragraph whose tags the source does not have. */
export const isBareText = ([first]: Piece[]): boolean => first?.name === 'p' && !first.written;

class PieceReader {
	#pieces: Piece[] = [];

	constructor(
		private readonly source: string,
		private readonly grammar: Grammar,
	) {}

	blocks(): Block[] {
		const { source, grammar } = this;
		const { name } = grammar.root;
		const top: Place = { parent: name, inCode: name === 'pre', inLink: name === 'a' };
		return groupParagraphs(source, this.#lines(parse(source, grammar))).map((content) => {
			const pieces: Piece[] = (this.#pieces = []);
			this.#group(content, top, true);
			return { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0, pieces };
		});
	}

	#add(type: Piece['type'], name: string, start: number, end: number, place: Place): Piece {
		const mode = place.inCode ? 'code' : 'prose';
		const piece: Piece = { type, name, isBlock: isBlockIn(this.grammar, name), start, end, mode };
		this.#pieces.push(piece);
		return piece;
	}

	#lines(nodes: Node[]): Inline[] {
		const { autop, figureShortcode } = this.grammar;
		return autop ? splitLines(this.source, nodes, figureShortcode) : nodes;
	}

	#container(children: Node[], place: Place): void {
		const { parent } = place;
		const items = this.#lines(children);
		const groups = groupParagraphs(this.source, items);
		const isRun = (index: number) => Array.isArray(groups[index]);
		const hasParagraphs =
			this.grammar.autop &&
			!TEXT_BLOCKS.has(parent) &&
			(parent === 'blockquote' ||
				groups.some((_, index) => isRun(index) && isRun(index + 1)) ||
				(parent !== 'li' && items.some(({ type }) => type === 'blank')));
		groups.forEach((content) => this.#group(content, place, hasParagraphs));
	}

	#group(content: Node | Inline[], place: Place, asParagraph: boolean): void {
		if (!Array.isArray(content) || !asParagraph) {
			this.#inline([content].flat(), place);
			return;
		}
		const { source, grammar } = this;
		const start = content[0]?.start ?? 0;
		let end = content.at(-1)?.end ?? 0;
		// Spaces at the end of its last line are the paragraph's, not the gap's.
		while (source[end] === ' ' || source[end] === '\t') {
			end++;
		}
		const isFigure =
			source.startsWith(`[${grammar.figureShortcode}`, start) ||
			source.endsWith(`[/${grammar.figureShortcode}]`, content.at(-1)?.end);
		this.#add('open', 'p', start, start, place).kind = isFigure ? 'figure' : undefined;
		this.#inline(content, { ...place, parent: 'p' });
		this.#add('close', 'p', end, end, place);
	}

	#inline(items: Inline[], place: Place): void {
		for (const item of items) {
			const { type, start, end } = item;
			const last = this.#pieces.at(-1);
			if (type === 'element') {
				this.#element(item, place);
			} else if (type === 'literal') {
				this.#literal(item, place);
			} else if (type === 'opaque') {
				this.#opaque(item, place);
			} else if (type === 'text') {
				this.#add('text', '', start, end, place);
			} else if (type !== 'leftover' && !(last?.type === 'break' && last.end === start)) {
				// A line feed after <br> is not a second break.
				this.#add('break', 'br', start, end, place);
			}
		}
	}

	#opaque({ start, end, isBlock, isComment }: Opaque, place: Place): void {
		const isShown = isComment && this.grammar.showsComment(this.source.slice(start, end));
		this.#add('void', isShown ? '#comment' : '#chip', start, end, place).isBlock = isBlock;
	}

	#literal({ kind, isEscaped, start, end, isBlock }: Literal, place: Place): void {
		const name = isBlock ? 'pre' : 'code';
		Object.assign(this.#add('open', name, start, start, place), { kind, isEscaped });
		this.#add('text', '', start, end, place).mode = isEscaped ? 'code' : 'literal';
		this.#add('close', name, end, end, place);
	}

	#element(node: Element, place: Place): void {
		const { source, grammar } = this;
		const { name, start, end, startTag, endTag, children, isCode } = node;
		const shown = shownName(node, place, source, grammar);
		const tags: WrittenTags = [
			source.slice(startTag.start, startTag.end),
			source.slice(endTag.start, endTag.end),
			source.slice(start, startTag.start),
			source.slice(endTag.end, end),
		];
		if (VOID.has(name) && shown !== name) {
			this.#opaque({ type: 'opaque', start, end, isBlock: node.isBlock }, place);
			return;
		}
		if (VOID.has(name)) {
			this.#add(name === 'br' ? 'break' : 'void', name, start, end, place).written = { name, tags };
			return;
		}
		const inside = {
			parent: shown,
			// A `span.tt` that is shown as itself has no white space worth keeping.
			inCode: place.inCode || (isCode && shown !== 'span'),
			inLink: place.inLink || shown === 'a',
		};
		this.#add('open', shown, start, startTag.end, place).written = { name, tags };
		if (isCode) {
			this.#code(children, inside);
		} else if (STRUCTURES.has(shown)) {
			this.#items(children, inside);
		} else if (isBlockIn(grammar, shown)) {
			this.#container(children, inside);
		} else {
			this.#inline(this.#lines(children), inside);
		}
		// A missing end tag comes after the spaces that a last paragraph took along.
		const reached = this.#pieces.at(-1)?.end ?? end;
		this.#add('close', shown, Math.max(endTag.start, reached), Math.max(end, reached), place);
	}

	/** The children of a list or of a table's part. Misplaced ones get a row or a cell without tags. */
	#items(children: Node[], place: Place): void {
		const { source, grammar } = this;
		const items = new Set(children.filter((one) => isItem(one, place.parent, source, grammar)));
		const name = IMPLIED_CHILD.get(place.parent) ?? '';
		let run: Node[] = [];

		const endRun = () => {
			const isShown = run.map((node) => !isUnseen(node, source, items.size > 0));
			const misplaced = run.slice(isShown.indexOf(true), isShown.lastIndexOf(true) + 1);
			const [first] = misplaced;
			if (first) {
				const inside = { ...place, parent: name };
				this.#add('open', name, first.start, first.start, place);
				if (name === 'tr') {
					this.#items(misplaced, inside);
				} else {
					this.#container(misplaced, inside);
				}
				const end = this.#pieces.at(-1)?.end ?? first.end;
				this.#add('close', name, end, end, place);
			}
			run = [];
		};

		for (const child of children) {
			if (child.type === 'element' && items.has(child)) {
				endRun();
				this.#element(child, place);
			} else {
				run.push(child);
			}
		}
		endRun();
	}

	#code(children: Node[], place: Place): void {
		const [first, ...rest] = children;
		if (place.parent !== 'pre' || first?.type !== 'text') {
			this.#inline(children, place);
			return;
		}
		// HTML drops a line feed right after <pre>, so a second one must be shown as a break.
		const opening = this.source.slice(first.start, Math.min(first.start + 4, first.end));
		const [, dropped = '', shown = ''] = /^(\r?\n)?(\r?\n)?/.exec(opening) ?? [];
		const start = first.start + dropped.length;
		if (shown) {
			this.#add('break', 'br', start, start + shown.length, place);
		}
		this.#inline([{ ...first, start: start + shown.length }, ...rest], place);
	}
}

/** Throws a `LimitError` for source that is nested too deep. */
export const readBlocks = (source: string, grammar: Grammar): Block[] =>
	new PieceReader(source, grammar).blocks();
