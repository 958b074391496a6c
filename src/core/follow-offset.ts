import { align, sharedEnds } from './align';

const WORD = /[\p{L}\d]+|[^]/gu;

/** Where a place in a text is once the text has changed. What was put in right there comes after it. */
export function followOffset(before: string, after: string, offset: number): number {
	const [head, tail] = sharedEnds(before, after);
	if (offset <= head) {
		return offset;
	}
	if (offset > before.length - tail) {
		return offset + after.length - before.length;
	}
	const wordsOf = (text: string) => [...text.slice(head, text.length - tail).matchAll(WORD)];
	const [old, now] = [wordsOf(before), wordsOf(after)];
	let place = head;
	align(old.map(String), now.map(String)).forEach((index, at) => {
		const [was, is] = [old[index], now[at]];
		if (was && is && head + was.index < offset) {
			place = is.index + Math.min(offset - was.index, head + was[0].length);
		}
	});
	return place;
}
