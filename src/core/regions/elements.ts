import { CODE_SPANS, INLINE_CODE, names } from '../html/elements';
import { attributeOf, searcher, type Span, type Tag } from '../html/markup';
import { region, type Region, type RegionKind } from './region';

/** These end at their first end tag, whatever stands before it. */
const RAW_TEXT = names('script style textarea title xmp noembed noframes iframe');
/** A highlighter's block may hold `echo "<pre>"`, which opens nothing. */
const MAY_BE_RAW = /^<pre [^>]*(?:\blang[=:]|\bbrush ?:)/i;
const FOREIGN = names('svg math');

function kindOf(name: string, tag: () => string): RegionKind | undefined {
	if (name === 'pre') {
		return 'pre';
	}
	if (RAW_TEXT.has(name) || FOREIGN.has(name)) {
		return 'embedded';
	}
	const classes = name === 'span' ? attributeOf(tag(), 'class')?.split(/\s+/) : undefined;
	return classes?.some((one) => CODE_SPANS.has(one)) || INLINE_CODE.has(name) ? 'code' : undefined;
}

/**
 * Pairs every `<name` with its end tag in one pass. Tags of other names are not read, because code
 * is full of things that only look like tags. But a drawing cannot end inside a script, a style or
 * a comment.
 */
function pairTags(source: string, name: string): Map<number, Span> {
	const closers = new Map<number, Span>();
	const open: number[] = [];
	const hiding = FOREIGN.has(name) ? '|<(!--|(?:script|style|textarea)(?=[\\s/>]))' : '';
	const pattern = new RegExp(`<${name}(?=[\\s/>])|</${name}\\s*>${hiding}`, 'gi');
	const ends = new Map<string, (from: number) => number>();
	let hiddenUpTo = 0;
	for (const match of source.matchAll(pattern)) {
		const hider = match[1]?.toLowerCase();
		if (match.index < hiddenUpTo || (hider && !open.length)) {
			continue;
		}
		if (hider) {
			const end = hider === '!--' ? '-->' : new RegExp(`</${hider}\\s*>`, 'gi');
			const findEnd = ends.get(hider) ?? searcher(source, end);
			ends.set(hider, findEnd);
			hiddenUpTo = findEnd(match.index + 2);
		} else if (match[0][1] !== '/') {
			open.push(match.index);
		} else if (open.length) {
			closers.set(open.pop() ?? 0, { start: match.index, end: match.index + match[0].length });
		}
	}
	return closers;
}

/** Returns a reader that gives the literal element a start tag opens, if it is one and is closed. */
export function elementReader(source: string): (tag: Tag) => Region | undefined {
	const finders = new Map<string, (tag: Tag) => Span | undefined>();

	function closerFinder(name: string): (tag: Tag) => Span | undefined {
		const next = searcher(source, new RegExp(`</${name}\\s*>`, 'gi'));
		const first = (tag: Tag) => {
			const start = next(tag.end);
			return start < 0 ? undefined : { start, end: source.indexOf('>', start) + 1 };
		};
		if (RAW_TEXT.has(name)) {
			return first;
		}
		const closers = pairTags(source, name);
		return (tag) =>
			closers.get(tag.start) ??
			(MAY_BE_RAW.test(source.slice(tag.start, tag.end)) ? first(tag) : undefined);
	}

	return (tag) => {
		const kind = kindOf(tag.name, () => source.slice(tag.start, tag.end));
		if (!kind || (tag.selfClosing && FOREIGN.has(tag.name))) {
			return undefined;
		}
		const find = finders.get(tag.name) ?? closerFinder(tag.name);
		finders.set(tag.name, find);
		const closer = find(tag);
		return closer && closer.start >= tag.end ? region(kind, tag.name, tag, closer) : undefined;
	};
}
