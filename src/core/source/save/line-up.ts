import { align } from '../../align';
import { isText, type Atom } from './atoms';

/** An atom of the first list, of the second, or of both. */
export type Step<First, Second> = [First | undefined, Second | undefined];

interface Side<One> {
	atoms: One[];
	split: (atom: One) => One[];
}

/**
 * Rows and items begin and end alike, so a diff may take the edge of one for that of the next. This
 * moves each insertion or removal to where a whole element begins, if it reads the same there.
 */
function slideToBlocks<First extends Atom, Second extends Atom>(
	steps: Array<Step<First, Second>>,
	keyOf: (atom: Atom) => string,
): void {
	const isPair = (at: number) => steps[at]?.every(Boolean) ?? true;
	for (let start = 0, end = 1; start < steps.length; start = end++) {
		const side = steps[start]?.[0] ? 0 : 1;
		const atomAt = (at: number): Atom | undefined => steps[at]?.[side];
		while (!isPair(start) && !isPair(end) && atomAt(end)) {
			end++;
		}
		if (isPair(start) || !isPair(end) || !isPair(start - 1)) {
			continue;
		}
		for (; isPair(end); start++, end++) {
			const [moved, next, first, atom] = [steps[start], steps[end], atomAt(start), atomAt(end)];
			const isEnd = first?.type === 'close' && first.isBlock;
			if (!moved || !next || !atom || !isEnd || keyOf(first) !== keyOf(atom)) {
				break;
			}
			[moved[1 - side], next[1 - side]] = [next[1 - side], undefined];
		}
		let best = 0;
		for (let by = 1; by <= start && isPair(start - by); by++) {
			const [first, last] = [atomAt(start - by), atomAt(end - by)];
			if (first?.type !== 'open' || !first.isBlock || !last || keyOf(first) !== keyOf(last)) {
				break;
			}
			best = first.path.length === last.path.length ? by : best;
		}
		const partners = steps.slice(start - best, start).map((step) => step[1 - side]);
		steps.slice(start - best, end).forEach((step, index, all) => {
			step[1 - side] = partners[index - (all.length - best)];
		});
	}
}

/** Lines two lists of atoms up by words, and then by characters where words differ. */
export function lineUp<First extends Atom, Second extends Atom>(
	first: Side<First>,
	second: Side<Second>,
	keyOf: (atom: Atom) => string,
): Array<Step<First, Second>> {
	const steps: Array<Step<First, Second>> = [];

	function addSteps(ones: First[], others: Second[], areWords: boolean): void {
		let [a, b] = [0, 0];
		function addChange(aEnd: number, bEnd: number): void {
			const [removed, added] = [ones.slice(a, aEnd), others.slice(b, bEnd)];
			if (areWords && removed.some(isText) && added.some(isText)) {
				addSteps(removed.flatMap(first.split), added.flatMap(second.split), false);
			} else {
				removed.forEach((atom) => steps.push([atom, undefined]));
				added.forEach((atom) => steps.push([undefined, atom]));
			}
		}
		align(ones.map(keyOf), others.map(keyOf)).forEach((from, to) => {
			if (from >= 0) {
				if (from > a || to > b) {
					addChange(from, to);
				}
				steps.push([ones[from], others[to]]);
				[a, b] = [from + 1, to + 1];
			}
		});
		addChange(ones.length, others.length);
	}

	addSteps(first.atoms, second.atoms, true);
	slideToBlocks(steps, keyOf);
	return steps;
}
