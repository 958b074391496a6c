/**
 * Shortens a changed passage before it is merged. A run of sections that is still as it was loaded
 * gives way to one small filler, in the source and in both documents, and is put back afterwards.
 */

import { sharedEnds } from '../../align';
import { applyEdits, type Edit } from '../../edits';
import type { Span } from '../../html/markup';
import { unusedCharacters } from '../../signals';
import { skipSpaceBack } from '../whitespace';
import type { Passage } from './changes';
import type { Section, Shown } from './snapshot';

const FILLERS: Array<[parent: RegExp, filler: (text: string) => string]> = [
	[/^[ou]l$/, (text) => `<li>${text}</li>`],
	[/^t(?:head|body|foot)$/, (text) => `<tr><td>${text}</td></tr>`],
	[/^dl$/, (text) => `<dd>${text}</dd>`],
	[/^(?!table$|tr$|colgroup$)/, (text) => `<div>${text}</div>`],
];

/** A section, and how far its HTML has moved. */
interface Found extends Section {
	shift: number;
}

export interface Abridged extends Passage {
	/** Put the fillers into the source. */
	cuts: Edit[];
	/** Gives the texts with each filler replaced by its source, or nothing if one was lost. */
	expand: (texts: string[]) => string[] | undefined;
}

const moved = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

const joined = (nodes: Shown[], separator: string): string =>
	nodes.map(({ html }) => html).join(separator);

/** With offsets into the nodes' HTML, joined by one character. */
function sectionsOf(nodes: Shown[]): Section[] {
	let offset = 0;
	return nodes.flatMap(({ html, sections = [] }) => {
		const start = offset;
		offset += html.length + 1;
		return sections.map((section) => ({ ...section, html: moved(section.html, start) }));
	});
}

/** Between the first change and the last, a section that has a look-alike is found only beside another. */
function findSections(sections: Section[], old: string, now: string): Found[] {
	const [head, tail] = sharedEnds(old, now);
	let shift: number | undefined;
	return sections.flatMap((section) => {
		const { start, end } = section.html;
		if (end <= head || start >= old.length - tail) {
			return { ...section, shift: end <= head ? 0 : now.length - old.length };
		}
		const html = old.slice(start, end);
		if (shift === undefined || !now.startsWith(html, start + shift)) {
			const at = old.indexOf(html) === old.lastIndexOf(html) ? now.indexOf(html) : -1;
			shift = at < 0 ? undefined : at - start;
		}
		return shift === undefined ? [] : { ...section, shift };
	});
}

/** Joins neighbours, but for the first and last of each run: beside those the author may have typed. */
function innerRuns(found: Found[]): Found[] {
	const byEnd = new Map<number, Found[]>();
	const runs: Found[][] = [];
	for (const section of found) {
		const before = byEnd.get(section.source.start);
		const run = before?.[0]?.shift === section.shift ? before : [];
		if (run.push(section) === 1) {
			runs.push(run);
		}
		byEnd.set(section.source.end, run);
	}
	const inner = runs.flatMap((run) => {
		const [first, last] = [run[1], run.at(-2)];
		const reach = (span: 'html' | 'source') => ({
			start: first?.[span].start ?? 0,
			end: last?.[span].end ?? 0,
		});
		return first && run.length > 2
			? { ...first, html: reach('html'), source: reach('source') }
			: [];
	});
	// A run inside another, or out of order, is left as it is.
	let [oldEnd, newEnd] = [0, 0];
	return inner
		.sort((one, other) => one.html.start - other.html.start)
		.filter(({ html: { start, end }, shift }) => {
			const isNext = start >= oldEnd && start + shift >= newEnd;
			[oldEnd, newEnd] = isNext ? [end, end + shift] : [oldEnd, newEnd];
			return isNext;
		});
}

export function abridge({ was, now }: Passage, source: string): Abridged | undefined {
	const loaded = was.flatMap(({ nodes }) => nodes);
	const sections = sectionsOf(loaded);
	if (!sections.length) {
		return undefined;
	}
	const [nodeEnd = '', mark = ''] = unusedCharacters(2, source + joined([...loaded, ...now], ''));
	const anyFiller = new RegExp(FILLERS.map(([, filler]) => filler(`${mark}\\d+`)).join('|'), 'g');
	const [oldHtml, newHtml] = [joined(loaded, nodeEnd), joined(now, nodeEnd)];
	const runs = innerRuns(findSections(sections, oldHtml, newHtml)).flatMap((run, index) => {
		const text = FILLERS.find(([parent]) => parent.test(run.parent))?.[1](mark + index);
		return text ? { ...run, text } : [];
	});
	if (!runs.length) {
		return undefined;
	}
	const shorten = (html: string, isNew: boolean) =>
		applyEdits(
			html,
			runs.map((run) => ({ ...moved(run.html, isNew ? run.shift : 0), text: run.text })),
		).split(nodeEnd);
	const [oldParts, newParts] = [shorten(oldHtml, false), shorten(newHtml, true)];
	const take = (parts: string[]) => (one: Shown) => ({ node: one.node, html: parts.shift() ?? '' });
	const cuts = runs.map(({ source: { start, end }, text }) => ({
		start,
		end: skipSpaceBack(source, end, start),
		text,
	}));

	function expand(texts: string[]): string[] | undefined {
		const left = new Map(cuts.map(({ start, end, text }) => [text, source.slice(start, end)]));
		const expanded = texts.map((text) =>
			text.replace(anyFiller, (filler) => {
				const original = left.get(filler) ?? filler;
				left.delete(filler);
				return original;
			}),
		);
		// A block that turned out unchanged never had its fillers, so only a stray one is a fault.
		return expanded.some((text) => text.includes(mark)) ? undefined : expanded;
	}

	return {
		was: was.map(({ blocks, nodes }) => ({ blocks, nodes: nodes.map(take(oldParts)) })),
		now: now.map(take(newParts)),
		cuts,
		expand,
	};
}
