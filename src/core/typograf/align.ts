import { diffArrays } from 'diff';
import type { Edit } from '../edits';

/** What a rule turns into one character. */
const SYMBOL = /\.\.\.|--|\((?:[cсr]|tm)\)|[^]/iy;
const ANCHOR = /[\p{L}\d\n\u2028\uFFFC]/u;
const SPACE = /[ \u00A0\u2009\u202F]/;
const TOKEN = /[\p{L}\p{M}]+|\d+|[^]/gu;
const MAX_DIFF_TOKENS = 1000;

/** One pass, for rules that swap marks and add spaces. Gives up where a word has changed. */
function alignMarks(before: string, after: string): Edit[] | undefined {
	const edits: Edit[] = [];
	for (let from = 0, to = 0; from < before.length || to < after.length;) {
		if (before.charCodeAt(from) === after.charCodeAt(to)) {
			from++;
			to++;
			continue;
		}
		const old = before.charAt(from);
		const text = after.charAt(to++);
		const start = from;
		if (SPACE.test(old) || !SPACE.test(text)) {
			if (!old || !text || ANCHOR.test(old + text) || SPACE.test(old) !== SPACE.test(text)) {
				return undefined;
			}
			SYMBOL.lastIndex = from;
			SYMBOL.test(before);
			from = SYMBOL.lastIndex;
		}
		edits.push({ start, end: from, text });
	}
	return edits;
}

function alignWords(before: string, after: string): Edit[] {
	const words = (text: string): string[] => text.match(TOKEN) ?? [];
	const changes = diffArrays(words(before), words(after), { maxEditLength: MAX_DIFF_TOKENS });
	const edits: Edit[] = [];
	let at = 0;
	for (const { added, removed, value } of changes ?? []) {
		const text = value.join('');
		const start = at;
		at += added ? 0 : text.length;
		const last = edits.at(-1);
		if (added && last?.end === start) {
			last.text += text;
		} else if (added || removed) {
			edits.push({ start, end: at, text: added ? text : '' });
		}
	}
	return edits;
}

/** The smallest edits that turn a paragraph into what the rules made of it. */
export function align(before: string, after: string): Edit[] {
	const edits: Edit[] = [];
	for (const edit of alignMarks(before, after) ?? alignWords(before, after)) {
		const last = edits.at(-1);
		// A space that comes with a mark stays on the mark's side of a tag.
		if (last?.end === edit.start && (last.start === last.end || edit.start === edit.end)) {
			last.end = edit.end;
			last.text += edit.text;
		} else {
			edits.push(edit);
		}
	}
	return edits;
}
