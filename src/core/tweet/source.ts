/** Tweet links in a selection of source text. */
import { templateOf } from '../html/template';
import { applyEdits, type Edit } from '../edits';
import { BLOCKS, VOID } from '../html/elements';
import { ENTITY } from '../html/entities';
import { attributeOf, type Span, type Tag } from '../html/markup';
import { scan, type Syntax, type Token } from '../regions';
import { isTweetLink, newId, renameLink } from './link';
import { quoteOf, type Obstacle } from './range';

/** A link and where it goes. For a new link, the spans of its two tags are empty. */
interface SourceTarget {
	link: Element;
	open: Span;
	close: Span;
}

/** Text that a tag must not split: an entity, or a shortcode with attributes. */
const UNIT = new RegExp(`${ENTITY.source}|\\[[\\w-]+ [^[\\]=]*=[^[\\]]*\\]`, 'gi');

const parse = (html: string): DocumentFragment => templateOf(html).content;

const elementAt = (source: string, { start, end }: Span) =>
	parse(source.slice(start, end)).firstElementChild;

export const startTagOf = (link: Element): string => link.outerHTML.slice(0, -'</a>'.length);

/** WordPress shows a line break of the source as one. */
export const quoteOfSource = (html: string): string =>
	quoteOf(parse(html.replace(/(?:<br\s*\/?>)?\n/gi, '<br>')));

const isLinkTag = (token: Token): token is Tag =>
	(token.type === 'open' || token.type === 'close') && token.name === 'a';

function obstacleIn(source: string, tokens: Token[], { start, end }: Span): Obstacle | undefined {
	const cuts = (span: Span) => [start, end].some((at) => span.start < at && at < span.end);
	const open: string[] = [];
	const selected = tokens.filter((token) => token.end > start && token.start < end);
	for (const token of selected) {
		if (token.type === 'region') {
			const isInline = ['code', 'backticks', 'tex'].includes(token.kind);
			if (!isInline || cuts(token) || selected.length === 1) {
				return 'code';
			}
		} else if (token.type === 'text') {
			for (const { 0: unit, index } of source.slice(token.start, token.end).matchAll(UNIT)) {
				if (cuts({ start: token.start + index, end: token.start + index + unit.length })) {
					return 'markup';
				}
			}
		} else if (cuts(token) || token.type === 'comment') {
			return 'markup';
		} else if (token.name === 'a') {
			return 'link';
		} else if (BLOCKS.has(token.name)) {
			return 'blocks';
		} else if (token.type === 'close' && open.pop() !== token.name) {
			return 'markup';
		} else if (token.type === 'open' && !VOID.has(token.name)) {
			open.push(token.name);
		}
	}
	const html = source.slice(start, end);
	if (/\n\s*\n/.test(html)) {
		return 'blocks';
	}
	if (open.length > 0) {
		return 'markup';
	}
	return quoteOfSource(html) ? undefined : 'empty';
}

/** The tweet link that a selection is in, else a new link around it, else what prevents one. */
export function sourceTargetOf(
	source: string,
	from: number,
	to: number,
	syntax?: Syntax,
): SourceTarget | Obstacle {
	const selected = source.slice(from, to);
	const start = to - selected.trimStart().length;
	const end = start + selected.trim().length;
	const tokens = scan(source, syntax);

	const linkTags = tokens.filter(isLinkTag);
	for (const [index, open] of linkTags.entries()) {
		const close = linkTags[index + 1];
		if (
			open.type === 'open' &&
			close?.type === 'close' &&
			open.start <= start &&
			end <= close.end
		) {
			const link = elementAt(source, open);
			return isTweetLink(link) ? { link, open, close } : 'link';
		}
	}
	return (
		obstacleIn(source, tokens, { start, end }) ?? {
			link: document.createElement('a'),
			open: { start, end: start },
			close: { start: end, end },
		}
	);
}

/** `html` as it should go between two texts: its tweet links get new ids where theirs are in use. */
export function withUniqueIds(
	html: string,
	before: string,
	after: string,
	syntax?: Syntax,
): string {
	// Scanned in place, because a link that is pasted into code is only text.
	const source = before + html + after;
	const tags = scan(source, syntax).filter((token) => token.type === 'open');
	const isNew = ({ start, end }: Span) =>
		start >= before.length && end <= before.length + html.length;
	const idOf = ({ start, end }: Span) => attributeOf(source.slice(start, end), 'id');
	const ids = new Set(tags.filter((tag) => !isNew(tag)).map(idOf));

	const edits: Edit[] = [];
	for (const tag of tags.filter(isNew).filter(isLinkTag)) {
		const link = elementAt(source, tag);
		if (isTweetLink(link) && ids.has(link.id)) {
			renameLink(
				link,
				newId((id) => source.includes(id)),
			);
			edits.push({ ...tag, text: startTagOf(link) });
		}
		ids.add(link?.id);
	}
	const result = applyEdits(source, edits);
	return result.slice(before.length, result.length - after.length);
}
