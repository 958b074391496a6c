import { BLOCKS, CODE, names, PHRASES } from '../html/elements';
import { ENTITY } from '../html/entities';
import { attributeOf, tokenize, type Span, type Tag } from '../html/markup';
import { OpenElements, opensElement } from '../html/nesting';
import { scan, type Region, type Syntax } from '../regions';
import { distribute, type Edit } from '../edits';
import { decodeEntity } from './entities';
import { mask, OPAQUE } from './masks';

/** A stretch of prose, and the source that it was read from. */
interface Piece extends Span {
	source: Span;
	/** The nearest `lang` attribute; empty if there is none. */
	lang: string;
}

/** A post as a reader sees it: no inline tags, blocks a blank line apart, all but prose masked. */
export interface Prose {
	text: string;
	pieces: Piece[];
}

interface Scope {
	name: string;
	lang: string;
	isProtected: boolean;
}

/** Code that is never closed is no region, but a browser shows it as code. */
const PROTECTED = new Set([...CODE, 'var']);
const UNSEEN = names('wbr nobr');
const UNMASKED = /[^\n\u2028\uFFFC]/;
const SPELLED = new RegExp(String.raw`(${ENTITY.source}|\r\n?|\uFEFF)`, 'i');

/** Follows the open elements, and gives the scope of the text after each tag. */
function scopeTracker(source: string): (tag: Tag) => Scope | undefined {
	const scopes = new OpenElements<Scope>();
	return (tag) => {
		scopes.endAt(tag);
		if (opensElement(tag)) {
			const { name } = tag;
			const parent = scopes.innermost;
			const written = source.slice(tag.start, tag.end);
			const read = (attribute: string) =>
				/lang|notypo/i.test(written) ? attributeOf(written, attribute) : undefined;
			const isMarked = /(?:^|\s)noTypo(?!\S)/i.test(read('class') ?? '');
			const lang = read('lang') ?? read('xml:lang') ?? parent?.lang ?? '';
			const isProtected = parent?.isProtected || isMarked || PROTECTED.has(name);
			scopes.open({ name, lang, isProtected });
		}
		return scopes.innermost;
	};
}

function textOfTag({ name, end }: Tag, source: string): string {
	if (name === 'br') {
		return /[\r\n]/.test(source.charAt(end)) ? '' : '\n';
	}
	if (BLOCKS.has(name)) {
		return '\n\n';
	}
	return PHRASES.has(name) || UNSEEN.has(name) ? '' : OPAQUE;
}

function textOfSpelling(spelling: string): string {
	if (spelling[0] === '&') {
		return decodeEntity(spelling) ?? OPAQUE;
	}
	return spelling[0] === '\r' ? '\n' : '';
}

export function readProse(source: string, syntax: Syntax): Prose {
	const track = scopeTracker(source);
	const pieces: Piece[] = [];
	let text = '';
	let scope: Scope | undefined;

	function add(seen: string, span: Span): void {
		if (seen) {
			const start = text.length;
			text += seen;
			pieces.push({ start, end: text.length, source: span, lang: scope?.lang ?? '' });
		}
	}

	function addText(span: Span): void {
		const written = source.slice(span.start, span.end);
		let { start } = span;
		(SPELLED.test(written) ? written.split(SPELLED) : [written]).forEach((part, index) =>
			add(index % 2 ? textOfSpelling(part) : part, { start, end: (start += part.length) }),
		);
	}

	function addRegion(region: Region): void {
		add(region.kind === 'pre' ? `\n\n${OPAQUE}\n\n` : OPAQUE, region);
		if (region.kind === 'indented') {
			// It may be no Markdown at all, but the first line of a `pre` that goes on below.
			for (const tag of tokenize(source.slice(region.start, region.end), region.start)) {
				if ('name' in tag && PROTECTED.has(tag.name)) {
					scope = track(tag);
				}
			}
		}
	}

	for (const token of scan(source, syntax)) {
		if (token.type === 'open' || token.type === 'close') {
			scope = track(token);
			add(textOfTag(token, source), token);
		} else if (token.type === 'region') {
			addRegion(token);
		} else if (token.type === 'text' && scope?.isProtected) {
			add(OPAQUE, token);
		} else if (token.type === 'text') {
			addText(token);
		}
	}
	return { text: mask(text), pieces };
}

/** Turns edits of prose into edits of its source. */
export function toSource(prose: Prose, edits: Edit[]): Edit[] {
	// An insertion beside a protected element must not end up inside it.
	const open = edits.some(({ start, end }) => start === end)
		? prose.pieces.filter(({ start, end }) => UNMASKED.test(prose.text.slice(start, end)))
		: prose.pieces;
	const result: Edit[] = [];
	distribute(edits, open, (piece, { start, end, text }) => {
		// An entity is one character of prose, but several of source.
		const at = (offset: number) =>
			piece.start + offset === piece.end ? piece.source.end : piece.source.start + offset;
		result.push({ start: at(start), end: at(end), text });
	});
	return result;
}
