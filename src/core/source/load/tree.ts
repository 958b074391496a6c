import { BLOCKS, names, PHRASES, VOID } from '../../html/elements';
import { decodeAttribute } from '../../html/entities';
import { attributesOf, tokenize, type Span, type Text } from '../../html/markup';
import { TABLE_PARTS } from '../../html/nesting';
import { mayBeRaw, readListing, type Listing } from '../../listing';
import { readText } from '../../listing/content';
import { regions, scan, type Region, type Token } from '../../regions';
import { delimiterAsTag, isBlockName, startsWithDelimiter } from '../block-comments';
import { isBlockIn, type Grammar } from '../dialect';
import { hasBlankLine, isBlank, skipSpace, skipSpaceBack } from '../whitespace';
import { pairTags } from './pair-tags';
import { withShortcodeTagsAsText } from './shortcode-tags';

/** `start` and `end` include block delimiters around the tags. A missing end tag is an empty span. */
export interface Element extends Span {
	type: 'element';
	name: string;
	startTag: Span;
	endTag: Span;
	children: Node[];
	isCode: boolean;
	isBlock: boolean;
	/** It holds blocks or several paragraphs. */
	splits: boolean;
}

/** Source that cannot be edited visually. */
export interface Opaque extends Span {
	type: 'opaque';
	isBlock: boolean;
	isComment?: boolean;
}

/** Markup that is not worth showing, such as `<em></em>`. */
interface Leftover extends Span {
	type: 'leftover';
}

/** Code that is shown with its delimiters, and stored as typed unless it `isEscaped`. */
export interface Literal extends Span {
	type: 'literal';
	kind: Region['kind'];
	isEscaped?: boolean;
	isBlock: boolean;
}

export type Node = Element | Opaque | Leftover | Literal | Text;

const NOT_TEXT = names(
	'applet audio canvas datalist map meter noscript object progress select template video',
);
/** An empty one of these is a place to type. Any other empty element is an icon, a hook or a leftover. */
const MAY_BE_EMPTY = names(
	'p pre h1 h2 h3 h4 h5 h6 li dt dd td th tr thead tbody tfoot colgroup caption figcaption summary',
);
const SHOWN_VOID = names('br col hr img wbr');
/** They say how text looks or where it leads, so without text they say nothing. */
const ABOUT_TEXT = names('color dir face href lang rel size style target title');

export const isBlock = (node: Node): boolean =>
	node.type === 'element'
		? node.isBlock || node.splits || isBlockName(node.name)
		: 'isBlock' in node && node.isBlock;

const onlyFormats = (startTag: string): boolean =>
	attributesOf(startTag).every(
		({ name, value }) => ABOUT_TEXT.has(name) && !/display|width|url\(/i.test(value),
	);

class TreeBuilder {
	constructor(
		private readonly source: string,
		private readonly grammar: Grammar,
	) {}

	build(tokens: Token[], inCode: boolean): Node[] {
		const endings = pairTags(tokens);
		let at = 0;
		let openTables = 0;

		const next = (token: Token): Node => {
			const ending = endings.get(at++);
			if (openTables && token.type === 'close' && TABLE_PARTS.has(token.name)) {
				// As a chip, it would end the row or the `tbody` that the editor adds.
				return { type: 'leftover', start: token.start, end: token.end };
			}
			if (!ending || token.type !== 'open') {
				return this.#leaf(token, inCode);
			}
			const tables = Number(token.name === 'table');
			openTables += tables;
			const children = nodesBefore(ending.index);
			openTables -= tables;
			const end = skipSpaceBack(this.source, children.at(-1)?.end ?? token.end, token.end);
			const endTag = (ending.hasEndTag && tokens[at++]) || { start: end, end };
			// Without an end tag, trailing white space lies between elements, not inside this one.
			const inside = ending.hasEndTag
				? children
				: children
						.filter(({ start }) => start < end)
						.map((child) => ({ ...child, end: Math.min(child.end, end) }));
			return this.#element(token.name, token, endTag, inside, inCode);
		};

		function nodesBefore(limit: number): Node[] {
			const nodes: Node[] = [];
			for (let token; at < limit && (token = tokens[at]);) {
				const node = next(token);
				const previous = nodes.at(-1);
				if (node.type === 'text' && previous?.type === 'text') {
					previous.end = node.end;
				} else {
					nodes.push(node);
				}
			}
			return nodes;
		}

		return nodesBefore(tokens.length);
	}

	#slice({ start, end }: Span): string {
		return this.source.slice(start, end);
	}

	#opaque({ start, end }: Span, name = ''): Opaque {
		const isWholeBlock = isBlockIn(this.grammar, name) || isBlockName(name);
		return { type: 'opaque', start, end, isBlock: isWholeBlock };
	}

	#holdsParagraphs(children: Node[], content: Span): boolean {
		const first = skipSpace(this.source, content.start, content.end);
		const last = skipSpaceBack(this.source, content.end, first);
		return children.some(
			({ type, start, end }) =>
				type === 'text' &&
				hasBlankLine(this.source.slice(Math.max(start, first), Math.min(end, last))),
		);
	}

	#element(name: string, startTag: Span, endTag: Span, children: Node[], isCode: boolean): Node {
		const { source, grammar } = this;
		const { start } = startTag;
		const { end } = endTag;
		const content = { start: startTag.end, end: endTag.start };
		const holdsNothing = children.every(({ type }) => type === 'leftover');
		const isPhrase = PHRASES.has(name);
		const mayBeBlank = isPhrase && (holdsNothing || isBlank(source, content));
		const isFormat = mayBeBlank && onlyFormats(this.#slice(startTag));
		if (isFormat && holdsNothing) {
			return { type: 'leftover', start, end };
		}
		const isEmpty = holdsNothing || (!isCode && !isFormat && isBlank(source, content));
		const isShownByHost = grammar.hostPlaceholders?.has(source.slice(start, end));
		// With no attribute to be found by, a `div` is no hook but an empty line.
		const isShownEmpty =
			MAY_BE_EMPTY.has(name) || SHOWN_VOID.has(name) || /^<div>/i.test(this.#slice(startTag));
		if (NOT_TEXT.has(name) || isShownByHost || (isEmpty && !isShownEmpty)) {
			return this.#opaque({ start, end }, name);
		}
		if (isBlockName(name)) {
			const [only, second] = children.filter((child) => !isBlank(source, child));
			const wrapsOneBlock =
				only?.type === 'element' && BLOCKS.has(only.name) && only.start === only.startTag.start;
			if (only && !second && (wrapsOneBlock || (only.type === 'opaque' && !only.isComment))) {
				return { ...only, start, end, isBlock: true };
			}
		}
		const splits =
			!isCode &&
			(children.some(isBlock) || (grammar.autop && this.#holdsParagraphs(children, content)));
		const tags = { start, end, startTag, endTag };
		const flags = { isCode, isBlock: isBlockIn(grammar, name), splits };
		return { type: 'element', name, children, ...tags, ...flags };
	}

	#shownListing(region: Region): Listing | undefined {
		const { rendererOf, syntax } = this.grammar;
		const listing = rendererOf && readListing(this.source, region, syntax);
		return listing && rendererOf(listing.notation, region.name) === 'us' ? listing : undefined;
	}

	/** What is typed into raw code must be stored raw too, or readers would see its entities. */
	#rawCode(region: Region): Node[] | undefined {
		const { kind, contentStart, contentEnd: end } = region;
		const content = this.source.slice(contentStart, end);
		const listing =
			kind === 'pre' && /[<>&]/.test(content) ? this.#shownListing(region) : undefined;
		const isRaw = listing?.isRaw && mayBeRaw(this.source.slice(region.start, contentStart));
		const start = contentStart + (/^\r?\n/.exec(content)?.[0].length ?? 0);
		return isRaw
			? [
					{ type: 'text', start: contentStart, end: start },
					{ type: 'literal', kind, start, end, isBlock: false },
				]
			: undefined;
	}

	/** Whether readers get the letters that its entities stand for. */
	#isStoredEscaped(region: Region): boolean {
		const { escapedShortcodes, rendererOf, syntax } = this.grammar;
		const { kind, name } = region;
		const text = this.#slice(region);
		if (!rendererOf || kind === 'raw' || text.includes('<')) {
			return false;
		}
		// SyntaxHighlighter decodes its code, and a Markdown plugin does not.
		const isEscaped = (kind === 'shortcode' ? rendererOf(kind, name) === 'plugin' : syntax.markdown)
			? !text.includes('>') && escapedShortcodes?.includes(name)
			: !(readListing(this.source, region, syntax) ?? readText(text, undefined)).isRaw;
		// An entity may spell the closing delimiter, which would end the code once it is saved.
		const decoded = isEscaped ? decodeAttribute(text) : '';
		return decoded !== '' && regions(decoded, syntax)[0]?.end === decoded.length;
	}

	#code(region: Region): Node {
		const { name, start, end, contentStart, contentEnd } = region;
		// In code, only formatting that is properly closed is markup: <stdio.h> is text.
		const tokens = tokenize(this.source.slice(contentStart, contentEnd), contentStart).map(
			(inner) =>
				'name' in inner && (PHRASES.has(inner.name) || inner.name === 'br' || inner.name === 'img')
					? inner
					: { ...inner, type: 'text' as const },
		);
		const [startTag, endTag] = [
			{ start, end: contentStart },
			{ start: contentEnd, end },
		];
		return this.#element(
			name,
			startTag,
			endTag,
			this.#rawCode(region) ?? this.build(tokens, true),
			true,
		);
	}

	#region(token: Region): Node {
		const { source } = this;
		const { kind, start, end } = token;
		if (kind === 'embedded') {
			return this.#opaque(token);
		}
		const text = this.#slice(token);
		const listing =
			kind === 'code' && /^<code [^>]*lang/i.test(text) ? this.#shownListing(token) : undefined;
		// CodeColorer's element is a shortcode in all but its brackets.
		if (listing?.isRaw && (!listing.isInline || listing.html.includes('&'))) {
			return { type: 'literal', kind: 'shortcode', start, end, isBlock: !listing.isInline };
		}
		if (kind === 'pre' || kind === 'code') {
			return this.#code(token);
		}
		if (kind === 'backticks' && !/<[a-z/!?]/i.test(text)) {
			return { type: 'text', start, end };
		}
		const fillsLine =
			/^\n?$/.test(source.charAt(start - 1)) && /^[\r\n]?$/.test(source.charAt(end));
		const standsAlone =
			kind !== 'backticks' && (fillsLine || text.includes('\n') || kind === 'indented');
		const isEscaped = this.#isStoredEscaped(token);
		return { type: 'literal', kind, isEscaped, start, end, isBlock: standsAlone };
	}

	#leaf(token: Token, inCode: boolean): Node {
		const { type, start, end } = token;
		if (type === 'region') {
			return this.#region(token);
		}
		if (type === 'open' && VOID.has(token.name)) {
			return this.#element(token.name, token, { start: end, end }, [], inCode);
		}
		if (type === 'text' || inCode) {
			return { type: 'text', start, end };
		}
		if (type === 'comment') {
			const isWholeBlock = startsWithDelimiter(this.#slice(token));
			return { type: 'opaque', start, end, isBlock: isWholeBlock, isComment: true };
		}
		return this.#opaque(token, token.name);
	}
}

/** Reads a post into a tree that always nests: a tag without a partner is an opaque leaf. */
export function parse(source: string, grammar: Grammar): Node[] {
	// Whatever renders a formula reads it from the page, so the editor treats it as the text it is.
	const scanned = scan(source, grammar.syntax).flatMap((token): Token | Token[] =>
		token.type === 'region' && token.kind === 'tex'
			? tokenize(source.slice(token.start, token.end), token.start)
			: token,
	);
	const tokens = withShortcodeTagsAsText(source, scanned, grammar).map((token) =>
		token.type === 'comment' ? delimiterAsTag(source, token) : token,
	);
	return new TreeBuilder(source, grammar).build(tokens, false);
}
