import { diffArrays } from 'diff';

/** Myers's diff is exact but quadratic in the number of differences, so it gets a budget. */
const EDIT_BUDGET = 200;
const WINDOW = EDIT_BUDGET / 2;

type Pair = [before: number, after: number];

/** The longest run of pairs that rises on the `before` side. They arrive rising on the other. */
function longestRising(pairs: Pair[]): Pair[] {
	interface Chain {
		pair: Pair;
		previous?: Chain;
	}
	const tails: Chain[] = [];
	for (const pair of pairs) {
		let low = 0;
		for (let high = tails.length; low < high;) {
			const middle = Math.floor((low + high) / 2);
			if ((tails[middle]?.pair[0] ?? 0) < pair[0]) {
				low = middle + 1;
			} else {
				high = middle;
			}
		}
		tails[low] = { pair, previous: tails[low - 1] };
	}
	const rising: Pair[] = [];
	for (let chain = tails.at(-1); chain; chain = chain.previous) {
		rising.push(chain.pair);
	}
	return rising.reverse();
}

/** Where each key stands, or -1 for one that stands in several places. */
function uniquePositions(keys: string[], from: number, to: number): Map<string, number> {
	const positions = new Map<string, number>();
	keys
		.slice(from, to)
		.forEach((key, at) => positions.set(key, positions.has(key) ? -1 : from + at));
	return positions;
}

/**
 * For each key of `after`, the index of the same key in `before`, or -1. The indexes rise.
 *
 * Small differences get an exact diff. Large ones are first cut at keys that stand once on each
 * side, and what is still too large is diffed a window at a time, which keeps the cost near linear.
 */
export function align(before: string[], after: string[]): number[] {
	const matches: number[] = new Array(after.length).fill(-1);

	function diff([a, b]: Pair, [aEnd, bEnd]: Pair): Pair[] | undefined {
		const changes = diffArrays(before.slice(a, aEnd), after.slice(b, bEnd), {
			maxEditLength: EDIT_BUDGET,
		});
		return changes?.flatMap(({ added, removed, count }) => {
			const same = Array.from({ length: added || removed ? 0 : count }, (_, at): Pair => [
				a + at,
				b + at,
			]);
			a += added ? 0 : count;
			b += removed ? 0 : count;
			return same;
		});
	}

	function byWindows([a, b]: Pair, [aEnd, bEnd]: Pair): void {
		while (a < aEnd && b < bEnd) {
			const pairs = diff([a, b], [Math.min(a + WINDOW, aEnd), Math.min(b + WINDOW, bEnd)]) ?? [];
			// Matches near the far edge may be an accident of where the window ends.
			const trusted = pairs.slice(0, Math.ceil(pairs.length * 0.75));
			trusted.forEach(([from, to]) => (matches[to] = from));
			const [lastA, lastB] = trusted.at(-1) ?? [0, 0];
			a = Math.max(lastA + 1, trusted.length > WINDOW / 10 ? 0 : a + WINDOW / 2);
			b = Math.max(lastB + 1, trusted.length > WINDOW / 10 ? 0 : b + WINDOW / 2);
		}
	}

	function between([a, b]: Pair, [aEnd, bEnd]: Pair, mayCut: boolean): void {
		while (a < aEnd && b < bEnd && before[a] === after[b]) {
			matches[b++] = a++;
		}
		while (a < aEnd && b < bEnd && before[aEnd - 1] === after[bEnd - 1]) {
			matches[--bEnd] = --aEnd;
		}
		const exact = a === aEnd || b === bEnd ? [] : diff([a, b], [aEnd, bEnd]);
		if (exact) {
			exact.forEach(([from, to]) => (matches[to] = from));
			return;
		}
		if (!mayCut) {
			byWindows([a, b], [aEnd, bEnd]);
			return;
		}
		const inBefore = uniquePositions(before, a, aEnd);
		const unique = [...uniquePositions(after, b, bEnd)]
			.map(([key, at]): Pair => [inBefore.get(key) ?? -1, at])
			.filter(([from, to]) => from >= 0 && to >= 0);
		let start: Pair = [a, b];
		for (const cut of [...longestRising(unique), [aEnd, bEnd] as Pair]) {
			between(start, cut, false);
			start = cut;
		}
	}

	between([0, 0], [before.length, after.length], true);
	return matches;
}

/** The greatest length, up to `most`, for which `agree` holds. It is asked about ever smaller stretches. */
function agreedLength(most: number, agree: (from: number, to: number) => boolean): number {
	let length = 0;
	for (const step of [4096, 64, 1]) {
		while (length + step <= most && agree(length, length + step)) {
			length += step;
		}
	}
	return length;
}

/** How many characters two texts share at their starts, and then at their ends. */
export function sharedEnds(one: string, other: string): [number, number] {
	const most = Math.min(one.length, other.length);
	const fromEnd = (text: string, from: number, to: number) =>
		text.slice(text.length - to, text.length - from);
	const head = agreedLength(most, (from, to) => one.slice(from, to) === other.slice(from, to));
	const tail = agreedLength(
		most - head,
		(from, to) => fromEnd(one, from, to) === fromEnd(other, from, to),
	);
	return [head, tail];
}
