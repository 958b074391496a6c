import { BLOCKS, CODE, names, PHRASES, STRUCTURES, TEXT_BLOCKS, VOID } from '../html/elements';
import { escapeText } from '../html/entities';
import type { Span } from '../html/markup';
import { LimitError } from '../limits';
import { isBlockIn, type Dialect } from './dialect';
import { literalTag } from './literals';
import { groupParagraphs, splitLines, type Inline } from './paragraphs';
import { shieldTag, type Spelling } from './riders';
import { chipHtml, hideBrokenCaption, hideOpenBrackets, hideShortcodes } from './stand-ins';
import { parse, type Element, type Literal, type Node } from './tree';
import { isBlank } from './whitespace';

export const MAX_SOURCE_BYTES = 5_000_000;

/** How text is stored: with loose white space, with exact white space, or wholly as typed. */
export type Mode = 'prose' | 'code' | 'literal';

/** A stretch of source and what it became in the editor. Bytes between pieces show nothing. */
export interface Piece extends Span {
	type: 'open' | 'close' | 'void' | 'text' | 'break';
	/** The element's name in the editor. */
	name: string;
	isBlock: boolean;
	mode: Mode;
	literalKind?: string;
}

/** One top-level block of the editor's document. */
export interface Block extends Span {
	html: string;
	pieces: Piece[];
}

const LISTS = names('ul ol');
/** Blocks whose content the browser hides or disables. */
const NEVER_SHOWN = names('dialog fieldset legend');

const codeHtml = (html: string): string => hideShortcodes(html).replace(/\r\n?/g, '\n');

/**
 * Turns a post into HTML that the editor keeps as it is and that cannot run, block by block, and
 * records which bytes each part came from. Throws a `LimitError` for a post too large or too deep.
 */
export function shield(source: string, dialect: Dialect): Block[] {
	const mayBeTooLarge = source.length * 3 > MAX_SOURCE_BYTES;
	if (mayBeTooLarge && new TextEncoder().encode(source).length > MAX_SOURCE_BYTES) {
		throw new LimitError('size', `The post is over ${MAX_SOURCE_BYTES} bytes.`);
	}

	let html = '';
	let pieces: Piece[] = [];
	let inLink = false;
	// Posts repeat their icons.
	const chips = new Map<string, string>();
	const chip = (text: string) => chips.get(text) ?? chips.set(text, chipHtml(text)).get(text) ?? '';

	function emit(
		type: Piece['type'],
		name: string,
		start: number,
		end: number,
		view: string,
		mode: Mode = 'prose',
	) {
		const piece: Piece = { type, name, isBlock: isBlockIn(dialect, name), start, end, mode };
		pieces.push(piece);
		html += view;
		return piece;
	}

	const slice = ({ start, end }: Span) => source.slice(start, end);
	const lines = (nodes: Node[]): Inline[] => (dialect.autop ? splitLines(source, nodes) : nodes);

	function holds(name: string, parent: string): boolean {
		const isKnown =
			BLOCKS.has(name) || PHRASES.has(name) || VOID.has(name) || dialect.customElements.has(name);
		return (
			(LISTS.has(name) && LISTS.has(parent)) ||
			(isKnown && !NEVER_SHOWN.has(name) && dialect.holdsElement(name, parent))
		);
	}

	/** The element's own name where the editor can hold it with its content, else a neutral one. */
	function shownName(node: Element, parent: string, mode: Mode): string {
		const { name, children, splits, isCode } = node;
		const misfit = (child: Node) =>
			child.type === 'element'
				? !holds(child.name, name)
				: !isBlank(source, child) && !(child.type === 'opaque' && child.isComment);
		if (isCode && name === 'span' && mode === 'prose' && /\s\s|[\t\n]|> | <\//.test(slice(node))) {
			return 'code';
		}
		// TinyMCE 4.9 stops keeping white space at the first end tag of code, even inside a pre.
		if (
			mode === 'code' &&
			CODE.has(name) &&
			!/^\s*<\/pre/i.test(source.slice(node.end, node.end + 40))
		) {
			return 'span';
		}
		const keepsName =
			holds(name, parent) &&
			!(name === 'a' && inLink) &&
			!(splits && (TEXT_BLOCKS.has(name) || !node.isBlock)) &&
			!(STRUCTURES.has(name) && children.some(misfit));
		if (keepsName) {
			return name;
		}
		return splits || node.isBlock || name.startsWith('wp:') ? 'div' : 'span';
	}

	function element(node: Element, parent: string, outerMode: Mode): void {
		const { name, start, end, startTag, endTag } = node;
		const shown = shownName(node, parent, outerMode);
		const spelling: Spelling = [
			slice(startTag),
			slice(endTag),
			source.slice(start, startTag.start),
			source.slice(endTag.end, end),
		];
		if (VOID.has(name)) {
			const isHeld = shown === name;
			const view = isHeld ? shieldTag(spelling, name, name, dialect) : chip(slice(node));
			emit(
				name === 'br' && isHeld ? 'break' : 'void',
				isHeld ? name : '#chip',
				start,
				end,
				view,
				outerMode,
			);
			return;
		}
		// A `span.tt` that is shown as itself has no white space worth keeping.
		const mode = node.isCode && shown !== 'span' ? 'code' : outerMode;
		const wasInLink = inLink;
		inLink ||= shown === 'a';
		emit('open', shown, start, startTag.end, shieldTag(spelling, name, shown, dialect));
		if (node.isCode) {
			code(node.children, shown, mode);
		} else if (STRUCTURES.has(shown)) {
			node.children.forEach((child) => child.type === 'element' && element(child, shown, mode));
		} else if (isBlockIn(dialect, shown)) {
			container(node.children, shown);
		} else {
			inline(lines(node.children), shown, mode);
		}
		emit('close', shown, endTag.start, end, `</${shown}>`);
		inLink = wasInLink;
	}

	function code(children: Node[], parent: string, mode: Mode): void {
		const [first, ...rest] = children;
		if (parent !== 'pre' || first?.type !== 'text') {
			inline(children, parent, mode, true);
			return;
		}
		// HTML drops a line feed right after <pre>, so a second one must be shown as a break.
		const [, dropped = '', shown = ''] = /^(\r?\n)?(\r?\n)?/.exec(slice(first)) ?? [];
		const start = first.start + dropped.length;
		if (shown) {
			emit('break', 'br', start, start + shown.length, '<br>', mode);
		}
		inline([{ ...first, start: start + shown.length }, ...rest], parent, mode, true);
	}

	function literal({ kind, start, end, standsAlone }: Literal): void {
		const name = standsAlone ? 'pre' : 'code';
		emit('open', name, start, start, literalTag(name, kind)).literalKind = kind;
		emit('text', '', start, end, codeHtml(escapeText(source.slice(start, end))), 'literal');
		emit('close', name, end, end, `</${name}>`);
	}

	function inline(items: Inline[], parent: string, mode: Mode, inCode = false): void {
		for (const item of items) {
			const { start, end } = item;
			if (item.type === 'element') {
				element(item, parent, mode);
			} else if (item.type === 'literal') {
				literal(item);
			} else if (item.type === 'text') {
				const text = slice(item).replace(/</g, '&lt;');
				emit('text', '', start, end, inCode ? codeHtml(text) : text, mode);
			} else if (item.type === 'opaque') {
				const text = slice(item);
				const isShown = item.isComment && dialect.showsComment(text);
				emit('void', isShown ? '#comment' : '#chip', start, end, isShown ? text : chip(text), mode);
			} else if (pieces.at(-1)?.type !== 'break') {
				// A line feed after <br> is not a second break.
				emit('break', 'br', start, end, '<br>');
			}
		}
	}

	function group(content: Node | Inline[], parent: string, asParagraph: boolean): void {
		if (!Array.isArray(content)) {
			inline([content], parent, 'prose');
		} else if (asParagraph) {
			const start = content[0]?.start ?? 0;
			const end = content.at(-1)?.end ?? 0;
			emit('open', 'p', start, start, '<p>');
			inline(content, 'p', 'prose');
			emit('close', 'p', end, end, '</p>');
		} else {
			inline(content, parent, 'prose');
		}
	}

	function container(children: Node[], name: string): void {
		const items = lines(children);
		const groups = groupParagraphs(source, items);
		const isRun = (index: number) => Array.isArray(groups[index]);
		const hasParagraphs =
			dialect.autop &&
			!TEXT_BLOCKS.has(name) &&
			(name === 'blockquote' ||
				groups.some((_, index) => isRun(index) && isRun(index + 1)) ||
				(name !== 'li' && items.some(({ type }) => type === 'blank')));
		groups.forEach((content) => group(content, name, hasParagraphs));
	}

	return groupParagraphs(source, lines(parse(source, dialect))).map((content) => {
		html = '';
		pieces = [];
		group(content, 'div', true);
		return {
			start: pieces[0]?.start ?? 0,
			end: pieces.at(-1)?.end ?? 0,
			html: hideBrokenCaption(hideOpenBrackets(html)),
			pieces,
		};
	});
}
