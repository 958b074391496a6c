import type { Span } from './html/markup';

/** Puts `text` in place of a span, which is empty for an insertion. */
export interface Edit extends Span {
	text: string;
}

/** Applies edits that are in order and do not overlap, and copies every other character. */
export function applyEdits(source: string, edits: Edit[]): string {
	let result = '';
	let copied = 0;
	for (const { start, end, text } of edits) {
		result += source.slice(copied, start) + text;
		copied = end;
	}
	return result + source.slice(copied);
}

/**
 * Where an offset is after the edits. One inside a replaced span goes to the end of the new text,
 * and one right at an edit stays before it, unless it `follows`.
 */
export function shiftOffset(offset: number, edits: Edit[], follows = false): number {
	let shifted = offset;
	for (const { start, end, text } of edits) {
		if (start < offset || (follows && start === offset)) {
			shifted += text.length - (Math.min(end, offset) - start);
		}
	}
	return shifted;
}

/** Where the new text of each edit is after all of them. */
export function editedSpans(edits: Edit[]): Span[] {
	let growth = 0;
	return edits.map(({ start, end, text }) => {
		const span = { start: start + growth, end: start + growth + text.length };
		growth += text.length - (end - start);
		return span;
	});
}

/**
 * Shares edits out among the parts of a text, both being in order, and gives each with offsets into
 * its part. Of an edit that covers several parts, the first gets the new text.
 */
export function distribute<Part extends Span>(
	edits: Edit[],
	parts: Part[],
	visit: (part: Part, edit: Edit) => void,
): void {
	let first = 0;
	for (const { start, end, text } of edits) {
		// An insertion between two parts goes to the earlier one.
		const reach = Math.min(start + 1, end);
		while ((parts[first]?.end ?? reach) < reach) {
			first++;
		}
		for (let index = first, part; (part = parts[index]); index++) {
			visit(part, {
				start: Math.max(start, part.start) - part.start,
				end: Math.min(end, part.end) - part.start,
				text: index === first ? text : '',
			});
			if (part.end >= end) {
				break;
			}
		}
	}
}
