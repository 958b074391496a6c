/** One pass of the filter: the edits that carry out a judge's verdicts on a text. */

import type { Edit } from '../edits';
import { browserMarkup, ENDING, HOLDS_TEXT, type BrowserTag } from '../html/browser-markup';
import { names, PHRASES, VOID } from '../html/elements';
import { decodeAttribute, escapeAttribute } from '../html/entities';
import type { Region } from '../regions';
import type { Judge, Verdict } from './verdict';

const FOREIGN_ROOTS = names('svg math');

/** Says whether the editor shows a tag as text. Ask it in the text's order. */
export type IsText = (tag: BrowserTag) => boolean;

export function textInCode(regions: Region[]): IsText {
	let at = 0;
	return ({ name, start }) => {
		while ((regions[at]?.end ?? Infinity) <= start) {
			at++;
		}
		const { kind, contentStart = Infinity, contentEnd = 0 } = regions[at] ?? {};
		if (start < contentStart || start >= contentEnd || kind === 'embedded' || kind === 'tex') {
			return false;
		}
		const isFormatting = PHRASES.has(name) || name === 'br' || name === 'img';
		return !(isFormatting && (kind === 'pre' || kind === 'code'));
	};
}

/** For each start tag that has one, the next end tag of its name that is no other's. */
function endTagsOf(tags: BrowserTag[]): Map<BrowserTag, BrowserTag> {
	const endTags = new Map<BrowserTag, BrowserTag>();
	const open = new Map<string, BrowserTag[]>();
	for (const tag of tags.filter(({ name }) => !VOID.has(name))) {
		const others = open.get(tag.name) ?? [];
		open.set(tag.name, others);
		const startTag = tag.type === 'open' ? void others.push(tag) : others.pop();
		if (startTag) {
			endTags.set(startTag, tag);
		}
	}
	return endTags;
}

const escaped = ({ start }: BrowserTag): Edit => ({ start, end: start + 1, text: '&lt;' });

const removed = ({ start, end }: BrowserTag): Edit => ({ start, end, text: '' });

const endOfName = ({ type, name, start }: BrowserTag): number =>
	start + (type === 'open' ? 1 : 2) + name.length;

function renamed(tag: BrowserTag, text: string): Edit {
	const end = endOfName(tag);
	return { start: end - tag.name.length, end, text };
}

function attributeEdits(
	html: string,
	tag: BrowserTag,
	changes: Map<string, string | null>,
): Edit[] {
	const spelled = (name: string) => {
		const value = changes.get(name);
		return typeof value === 'string' ? ` ${name}="${escapeAttribute(value)}"` : '';
	};
	const edits = tag.attributes
		.filter(({ name }) => changes.has(name))
		// Without a space, the neighbours of a removed attribute would join.
		.map(({ name, start, end }) => ({
			start,
			end,
			text: spelled(name) || (/[\s>]/.test(html.charAt(end)) ? '' : ' '),
		}));
	const added = [...changes.keys()].filter(
		(name) => !tag.attributes.some((one) => one.name === name),
	);
	const last = tag.attributes.at(-1)?.end ?? endOfName(tag);
	return [...edits, { start: last, end: last, text: added.map(spelled).join('') }];
}

function carryOut(html: string, verdict: Verdict, tag: BrowserTag, endTag?: BrowserTag): Edit[] {
	const both = endTag ? [tag, endTag] : [tag];
	if (verdict.type === 'replace') {
		return [{ start: tag.start, end: (endTag ?? tag).end, text: verdict.html }];
	}
	if (verdict.type === 'unwrap') {
		return both.map(removed);
	}
	const { name, attributes } = verdict;
	return [
		...(name ? both.map((one) => renamed(one, name)) : []),
		...attributeEdits(html, tag, attributes),
	];
}

function judged({ name, attributes }: BrowserTag, isForeign: boolean, judge: Judge) {
	const values = new Map<string, string>();
	attributes.forEach((one) =>
		values.set(one.name, values.get(one.name) ?? decodeAttribute(one.value)),
	);
	return judge({ name, attributes: values, isForeign });
}

/** A refused tag that the author sees as text, or that the text leaves unfinished, becomes text. */
export function editsFor(text: string, judge: Judge, isText: IsText, isInSvg = false): Edit[] {
	const html = text + ENDING;
	const tags = [...browserMarkup(html, isInSvg)].filter(
		(token): token is BrowserTag => token.type !== 'comment' && token.start < text.length,
	);
	const endTags = endTagsOf(tags);
	const paired = new Set(endTags.values());
	const edits: Edit[] = [];
	let [replacedUpTo, foreignUpTo] = [0, 0];
	for (const tag of tags) {
		if (paired.has(tag) || tag.start < replacedUpTo) {
			continue;
		}
		const endTag = endTags.get(tag);
		const verdict = judged(tag, tag.start < foreignUpTo, judge);
		const isUnfinished = Math.max(tag.textEnd, endTag?.end ?? 0) > text.length;
		if (!verdict || (tag.type === 'close' && verdict.type === 'change')) {
			foreignUpTo = Math.max(foreignUpTo, (FOREIGN_ROOTS.has(tag.name) && endTag?.end) || 0);
			const inside = HOLDS_TEXT.has(tag.name) ? text.slice(tag.end, tag.textEnd) : '';
			for (const { start, end, text: spelling } of inside
				? editsFor(inside, judge, () => true, true)
				: []) {
				edits.push({ start: start + tag.end, end: end + tag.end, text: spelling });
			}
		} else if (isUnfinished || isText(tag)) {
			edits.push(escaped(tag), ...(endTag && isText(tag) ? [escaped(endTag)] : []));
		} else {
			edits.push(...carryOut(html, verdict, tag, endTag));
			replacedUpTo = verdict.type === 'replace' ? (endTag ?? tag).end : replacedUpTo;
		}
	}
	// An end tag may lie inside an element that is replaced.
	let reached = 0;
	return edits
		.sort((one, other) => one.start - other.start)
		.filter(({ start, end }) => start >= reached && (reached = end) >= 0);
}
