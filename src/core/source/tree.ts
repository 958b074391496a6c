import { BLOCKS, names, PHRASES, VOID } from '../html/elements';
import { tokenize, type Span, type Text } from '../html/markup';
import { scan, type Region, type Token } from '../regions';
import { delimiterAsTag, isBlockName } from './block-comments';
import { isBlockIn, type Dialect } from './dialect';
import { pairTags } from './pair-tags';
import { hasBlankLine, isBlank, skipSpace, skipSpaceBack } from './whitespace';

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
interface Opaque extends Span {
	type: 'opaque';
	isComment?: boolean;
}

/** Code that is shown with its delimiters and stored as typed. */
export interface Literal extends Span {
	type: 'literal';
	kind: Region['kind'];
	standsAlone: boolean;
}

export type Node = Element | Opaque | Literal | Text;

const NOT_TEXT = names(
	'applet audio canvas datalist form map meter noscript object progress select template video',
);
/** An empty one of these is a place to type. Any other empty element is an icon or a hook. */
const MAY_BE_EMPTY = names(
	'p pre h1 h2 h3 h4 h5 h6 li dt dd td th tr thead tbody tfoot colgroup caption figcaption summary',
);
const SHOWN_VOID = names('br col hr img wbr');

export const isBlock = (node: Node): boolean =>
	node.type === 'element'
		? node.isBlock || node.splits || isBlockName(node.name)
		: node.type === 'literal' && node.standsAlone;

/** Reads a post into a tree that always nests: a tag without a partner is an opaque leaf. */
export function parse(source: string, dialect: Dialect): Node[] {
	const { autop, codeShortcodes } = dialect;
	const opaque = ({ start, end }: Span): Opaque => ({ type: 'opaque', start, end });

	function holdsParagraphs(children: Node[], content: Span): boolean {
		const first = skipSpace(source, content.start, content.end);
		const last = skipSpaceBack(source, content.end, first);
		return children.some(
			({ type, start, end }) =>
				type === 'text' && hasBlankLine(source.slice(Math.max(start, first), Math.min(end, last))),
		);
	}

	function element(
		name: string,
		startTag: Span,
		endTag: Span,
		children: Node[],
		isCode: boolean,
	): Node {
		const { start } = startTag;
		const { end } = endTag;
		const content = { start: startTag.end, end: endTag.start };
		const isBareTag = startTag.end - startTag.start === name.length + 2;
		const spacesMatter = isCode || (isBareTag && PHRASES.has(name));
		const isEmpty = spacesMatter ? content.start === content.end : isBlank(source, content);
		if (NOT_TEXT.has(name) || (isEmpty && !MAY_BE_EMPTY.has(name) && !SHOWN_VOID.has(name))) {
			return opaque({ start, end });
		}
		if (isBlockName(name)) {
			const [only, second] = children.filter((child) => !isBlank(source, child));
			const wrapsOneBlock =
				only?.type === 'element' && BLOCKS.has(only.name) && only.start === only.startTag.start;
			if (only && !second && (wrapsOneBlock || (only.type === 'opaque' && !only.isComment))) {
				return { ...only, start, end };
			}
		}
		const splits =
			!isCode && (children.some(isBlock) || (autop && holdsParagraphs(children, content)));
		const tags = { start, end, startTag, endTag };
		const flags = { isCode, isBlock: isBlockIn(dialect, name), splits };
		return { type: 'element', name, children, ...tags, ...flags };
	}

	function region(token: Region): Node {
		const { kind, name, start, end, contentStart, contentEnd } = token;
		if (kind === 'embedded') {
			return opaque(token);
		}
		if (kind === 'pre' || kind === 'code') {
			// In code, only formatting that is properly closed is markup: <stdio.h> is text.
			const tokens = tokenize(source.slice(contentStart, contentEnd), contentStart).map((inner) =>
				'name' in inner && (PHRASES.has(inner.name) || inner.name === 'br' || inner.name === 'img')
					? inner
					: { ...inner, type: 'text' as const },
			);
			const endTag = { start: contentEnd, end };
			return element(name, { start, end: contentStart }, endTag, build(tokens, true), true);
		}
		const text = source.slice(start, end);
		if (kind === 'backticks' && !/<[a-z/!?]/i.test(text)) {
			return { type: 'text', start, end };
		}
		const fillsLine =
			/^\n?$/.test(source.charAt(start - 1)) && /^[\r\n]?$/.test(source.charAt(end));
		const standsAlone =
			kind !== 'backticks' && (fillsLine || text.includes('\n') || kind === 'indented');
		return { type: 'literal', kind, start, end, standsAlone };
	}

	function leaf(token: Token, inCode: boolean): Node {
		const { type, start, end } = token;
		if (type === 'text') {
			return token;
		}
		if (type === 'region') {
			return region(token);
		}
		if (type === 'open' && VOID.has(token.name)) {
			return element(token.name, token, { start: end, end }, [], inCode);
		}
		return inCode
			? { type: 'text', start, end }
			: { ...opaque(token), isComment: type === 'comment' };
	}

	function build(tokens: Token[], inCode: boolean): Node[] {
		const endings = pairTags(tokens);
		let at = 0;

		function next(token: Token): Node {
			const ending = endings.get(at++);
			if (!ending || token.type !== 'open') {
				return leaf(token, inCode);
			}
			const children = nodesBefore(ending.index);
			const end = skipSpaceBack(source, children.at(-1)?.end ?? token.end, token.end);
			const endTag = (ending.hasEndTag && tokens[at++]) || { start: end, end };
			// Without an end tag, trailing white space lies between elements, not inside this one.
			const inside = ending.hasEndTag
				? children
				: children
						.filter(({ start }) => start < end)
						.map((child) => ({ ...child, end: Math.min(child.end, end) }));
			return element(token.name, token, endTag, inside, inCode);
		}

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

	return build(
		scan(source, codeShortcodes).map((token) =>
			token.type === 'comment' ? delimiterAsTag(source, token) : token,
		),
		false,
	);
}
