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
import { groupsWithHtml, htmlOf, nodesOf, withHtml, type Section, type Shown } from './snapshot';

/** A filler must be an element that its parent may hold. */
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
	/** Gives the texts with each filler replaced by its source, or nothing if one was lost, altered or repeated. */
	expand: (texts: string[]) => string[] | undefined;
}

const moved = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

/** With offsets into the nodes' HTML, joined by one character. */
function sectionsOf(nodes: Shown[]): Section[] {
	let offset = 0;
	return nodes.flatMap(({ html, sections = [] }) => {
		const start = offset;
		offset += html.length + 1;
		return sections.map((section) => ({ ...section, html: moved(section.html, start) }));
	});
}

/**
 * The sections that the new HTML still has. Those before the first change and after the last are
 * known to. Any other must have moved like the one before it, or have no look-alike.
 */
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

/** Sections that follow one another in the source, and have moved together. */
function runsOf(found: Found[]): Found[][] {
	const byEnd = new Map<number, Found[]>();
	const runs: Found[][] = [];
	for (const section of found) {
		let run = byEnd.get(section.source.start);
		if (run?.[0]?.shift !== section.shift) {
			run = [];
			runs.push(run);
		}
		run.push(section);
		byEnd.set(section.source.end, run);
	}
	return runs;
}

/** A run as one section, but for its first and last: beside those the author may have typed. */
function middleOf(run: Found[]): Found[] {
	const middle = run.slice(1, -1);
	const [first, last] = [middle[0], middle.at(-1)];
	if (!first || !last) {
		return [];
	}
	const html = { start: first.html.start, end: last.html.end };
	return [{ ...first, html, source: { start: first.source.start, end: last.source.end } }];
}

/** Leaves out a section that lies inside another, or has changed places with one. */
function inOrder(sections: Found[]): Found[] {
	let [oldEnd, newEnd] = [0, 0];
	return sections
		.sort((one, other) => one.html.start - other.html.start)
		.filter(({ html: { start, end }, shift }) => {
			const isNext = start >= oldEnd && start + shift >= newEnd;
			if (isNext) {
				[oldEnd, newEnd] = [end, end + shift];
			}
			return isNext;
		});
}

export function abridge({ was, now }: Passage, source: string): Abridged | undefined {
	const loaded = nodesOf(was);
	const sections = sectionsOf(loaded);
	if (!sections.length) {
		return undefined;
	}
	const [nodeEnd = '', mark = ''] = unusedCharacters(
		2,
		source + htmlOf([...loaded, ...now]).join(''),
	);
	const anyFiller = new RegExp(FILLERS.map(([, filler]) => filler(`${mark}\\d+`)).join('|'), 'g');
	const [oldHtml, newHtml] = [htmlOf(loaded).join(nodeEnd), htmlOf(now).join(nodeEnd)];
	const unchanged = runsOf(findSections(sections, oldHtml, newHtml)).flatMap(middleOf);
	const runs = inOrder(unchanged).flatMap((run, index) => {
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
		return left.size || expanded.some((text) => text.includes(mark)) ? undefined : expanded;
	}

	return {
		was: groupsWithHtml(was, shorten(oldHtml, false)),
		now: withHtml(now, shorten(newHtml, true)),
		cuts,
		expand,
	};
}
