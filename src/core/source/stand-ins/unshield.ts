/** Gives every stand-in in the editor's output its source back, and copies all else. */

import { CODE, CONTAINERS, VOID } from '../../html/elements';
import { decodeEntities, escapeText } from '../../html/entities';
import { attributesOf, tokenize, type Tag } from '../../html/markup';
import { mayBeRaw } from '../../listing';
import { elementReader } from '../../regions/elements';
import { isBlockIn, type Dialect } from '../dialect';
import { hasBlankLine, trailingSpace } from '../whitespace';
import { isChipPicture } from './chip-picture';
import { readChipMark } from './chips';
import { readLiteralMark, wrappedCode, type LiteralMark } from './literals';
import { ALIAS, BOX, CHIP, LITERAL, RIDER } from './marks';
import { restoreTags } from './riders';

interface OpenElement {
	/** Its name in the editor, which its end tag has too. */
	name: string;
	isContainer: boolean;
	/** Where its source starts among the parts written so far. */
	start: number;
	startTag: string;
	endTag: string;
	/** Deleting leaves formatting around nothing, which the editor keeps for the sake of its rider. */
	goesIfEmpty?: boolean;
	literalMark?: LiteralMark;
}

interface Options {
	/** Has a say on the text of code that is otherwise stored as typed. */
	respellLiteral?: (text: string, kind: string) => string;
	/** Markdown's code is put into a `pre`, for a reader to whom line ends mean nothing. */
	wrapsMarkdown?: boolean;
	/** Code that is stored as typed stays the `pre` or `code` that it is shown as. */
	keepsLiterals?: boolean;
}

class Unshielder {
	readonly #parts: string[] = [];
	readonly #open: OpenElement[] = [];
	/** The literal that we are in. It has text only. */
	#literal: OpenElement | undefined;
	/** The least white space before what comes next, after a literal that needs its own lines. */
	#owedGap = '';

	constructor(
		private readonly dialect: Dialect,
		private readonly options: Options,
	) {}

	run(html: string): string {
		const readElement = elementReader(html);
		let copiedUpTo = 0;
		for (const token of tokenize(html)) {
			const text = html.slice(token.start, token.end);
			const region = token.type === 'open' ? readElement(token) : undefined;
			if (token.start < copiedUpTo) {
				continue;
			} else if (region?.kind === 'embedded') {
				// Another plugin inserted it, and what looks like tags in it is its own business.
				this.#add(html.slice(region.start, (copiedUpTo = region.end)));
			} else if (token.type === 'open') {
				this.#startTag(token, text);
			} else if (token.type === 'close') {
				this.#endTag(token, text);
			} else {
				this.#add(this.#literal ? decodeEntities(text) : text);
			}
		}
		return this.#parts.join('');
	}

	#add(text: string): void {
		if (text) {
			const isApart = this.#owedGap === '\n' ? /^[ \t]*\n/.test(text) : hasBlankLine(text);
			this.#parts.push(this.#owedGap && !isApart ? this.#owedGap + text.replace(/^\n/, '') : text);
			this.#owedGap = '';
		}
	}

	/** Raw code has no delimiters of its own, so anywhere but in its `pre` it is ordinary code. */
	#markHere(value: string | undefined): LiteralMark | undefined {
		const [mark, parent] = [readLiteralMark(value), this.#open.at(-1)];
		return mark?.kind !== 'pre' || (parent?.name === 'pre' && mayBeRaw(parent.startTag))
			? mark
			: undefined;
	}

	#startTag({ name }: Tag, tag: string): void {
		const attributes = name === 'img' || tag.includes('data-verbatim-') ? attributesOf(tag) : [];
		const valueOf = (mark: string) => attributes.find((one) => one.name === mark)?.value;
		if (name === 'img' && (valueOf(CHIP) !== undefined || isChipPicture(valueOf('srcset')))) {
			this.#add(readChipMark(decodeEntities(valueOf(CHIP) ?? '')) ?? '');
			return;
		}
		const isBox = valueOf(BOX) !== undefined;
		const mayBeLiteral = CODE.has(name) && !this.options.keepsLiterals;
		const literalMark = mayBeLiteral ? this.#markHere(valueOf(LITERAL)) : undefined;
		const isDropped =
			literalMark || (isBox && name === 'div') || (this.#literal && !VOID.has(name));
		const bare = isBox ? `<${name}>` : tag;
		const [startTag, endTag] = isDropped ? ['', ''] : restoreTags(bare, name, this.dialect);
		if (VOID.has(name)) {
			this.#add(
				this.#literal && name === 'br' ? '\n' : startTag + endTag.replace(`</${name}>`, ''),
			);
			return;
		}
		const element = {
			name,
			isContainer: CONTAINERS.has(valueOf(ALIAS) ?? name),
			start: this.#parts.length,
			startTag,
			endTag,
			goesIfEmpty:
				startTag !== '' && valueOf(RIDER) !== undefined && !isBlockIn(this.dialect, name),
			literalMark,
		};
		this.#open.push(element);
		if (literalMark && !this.#literal) {
			this.#literal = element;
			this.#owedGap = '';
		}
		this.#add(startTag);
	}

	#endTag({ name }: Tag, tag: string): void {
		const depth = this.#open.map((one) => one.name).lastIndexOf(name);
		if (depth < 0) {
			this.#add(this.#literal ? '' : tag);
			return;
		}
		const [element, ...unclosed] = this.#open.splice(depth) as [OpenElement, ...OpenElement[]];
		if (this.#literal && (element === this.#literal || unclosed.includes(this.#literal))) {
			this.#endLiteral(this.#literal);
		}
		if (element.goesIfEmpty && this.#parts.length === element.start + 1) {
			this.#parts.pop();
		} else {
			this.#add(element.endTag);
		}
	}

	#endLiteral({ name, start, literalMark }: OpenElement): void {
		const { kind = '', isEscaped } = literalMark ?? {};
		this.#literal = undefined;
		// An emptied block is padded.
		const shown = this.#parts
			.splice(start)
			.join('')
			.replace(/^\u00a0$/, '');
		let text = isEscaped
			? escapeText(shown)
			: (this.options.respellLiteral?.(shown, kind) ?? shown);
		if (name !== 'pre' || !text) {
			this.#add(text);
			return;
		}
		const isIndented = kind === 'indented';
		if (this.options.wrapsMarkdown && (isIndented || kind === 'fence')) {
			this.#add(wrappedCode(text));
			return;
		}
		if (isIndented && this.#open.some(({ isContainer }) => isContainer)) {
			// In a list or a quote, indentation only lays out the HTML.
			this.#add(`<pre>${escapeText(shown.replace(/^(?: {4}| {0,3}\t)/gm, ''))}</pre>`);
			return;
		}
		text = isIndented ? text.replace(/^ {0,3}(?=[^ \t\r\n])/gm, '    ') : text;
		const gap = this.#open.length && !isIndented ? '\n' : '\n\n';
		const space = trailingSpace(this.#parts.at(-1)) ?? '';
		const isApart = !this.#parts.length || space.endsWith(gap);
		this.#add((isApart ? '' : gap.slice(space.endsWith('\n') ? 1 : 0)) + text);
		this.#owedGap = gap;
	}
}

export const unshield = (html: string, dialect: Dialect, options: Options = {}): string =>
	html.includes('data-verbatim-') || html.includes('srcset=')
		? new Unshielder(dialect, options).run(html)
		: html;
