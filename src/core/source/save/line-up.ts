/** A diff of two lists of atoms. */

import { align } from '../../align';
import { isText, type Atom } from './atoms';

/** A row of a side-by-side diff. With `left` alone an atom was removed, and with `right` alone added. */
export interface Row<Left extends Atom = Atom, Right extends Atom = Atom> {
	left?: Left;
	right?: Right;
}

interface List<One> {
	atoms: One[];
	/** Cuts a word into its characters. */
	split: (atom: One) => One[];
}

type KeyOf = (atom: Atom) => string;

/** Neighbouring rows that all have an atom on one side, and none on the other. */
interface Run {
	start: number;
	end: number;
	side: 'left' | 'right';
}

/** Whether a row has both atoms. The places before the first row and after the last count too. */
export const isUnchanged = (row: Row | undefined): boolean =>
	!row || Boolean(row.left && row.right);

function runFrom(rows: Row[], start: number): Run {
	const side = rows[start]?.left ? 'left' : 'right';
	let end = start;
	while (rows[end]?.[side] && !isUnchanged(rows[end])) {
		end++;
	}
	return { start, end, side };
}

/** Moves a run down or up over unchanged rows. The atoms of its side stay; those opposite them move. */
function moveRun(rows: Row[], { start, end, side }: Run, by: number): void {
	const opposite = side === 'left' ? 'right' : 'left';
	const span = rows.slice(Math.min(start, start + by), Math.max(end, end + by));
	const partners = span.flatMap((row) => row[opposite] ?? []);
	const firstWithPartner = by > 0 ? 0 : span.length - partners.length;
	span.forEach((row, at) => (row[opposite] = partners[at - firstWithPartner]));
}

/**
 * Items begin and end alike, so a diff may find `</li><li>new` where the author added
 * `<li>new</li>`. This moves such a run to where it is whole elements, if it reads the same there.
 * It gives the first row that it has not looked at.
 */
function moveToWholeElements(rows: Row[], run: Run, keyOf: KeyOf): number {
	const atomAt = (at: number) => rows[at]?.[run.side];
	const areSameTag = (type: Atom['type'], one?: Atom, other?: Atom) =>
		one?.type === type && one.isBlock && other && keyOf(one) === keyOf(other);

	// Down, while the run starts with the same end tag that follows it.
	let { start, end } = run;
	while (isUnchanged(rows[end]) && areSameTag('close', atomAt(start), atomAt(end))) {
		[start, end] = [start + 1, end + 1];
	}
	// Then up, while it ends with the same start tag that precedes it: to the furthest place where those
	// two are equally deep. The rows that it has just come down over are unchanged ones.
	let up = 0;
	for (let by = 1; start - by >= run.start || isUnchanged(rows[start - by]); by++) {
		const [above, last] = [atomAt(start - by), atomAt(end - by)];
		if (!areSameTag('open', above, last)) {
			break;
		}
		up = above?.path.length === last?.path.length ? by : up;
	}
	const down = start - run.start;
	moveRun(rows, run, down - up);
	return end;
}

/** Lines two lists up by words, and then by characters where words differ. */
export function lineUp<Left extends Atom, Right extends Atom>(
	left: List<Left>,
	right: List<Right>,
	keyOf: KeyOf,
): Array<Row<Left, Right>> {
	const rows: Array<Row<Left, Right>> = [];

	function addChange(removed: Left[], added: Right[], maySplit: boolean): void {
		if (maySplit && removed.some(isText) && added.some(isText)) {
			addRows(removed.flatMap(left.split), added.flatMap(right.split), false);
		} else {
			removed.forEach((atom) => rows.push({ left: atom }));
			added.forEach((atom) => rows.push({ right: atom }));
		}
	}

	function addRows(lefts: Left[], rights: Right[], maySplit: boolean): void {
		let [nextLeft, nextRight] = [0, 0];
		align(lefts.map(keyOf), rights.map(keyOf)).forEach((atLeft, atRight) => {
			if (atLeft >= 0) {
				addChange(lefts.slice(nextLeft, atLeft), rights.slice(nextRight, atRight), maySplit);
				rows.push({ left: lefts[atLeft], right: rights[atRight] });
				[nextLeft, nextRight] = [atLeft + 1, atRight + 1];
			}
		});
		addChange(lefts.slice(nextLeft), rights.slice(nextRight), maySplit);
	}

	addRows(left.atoms, right.atoms, true);
	for (let at = 0; at < rows.length;) {
		const run = runFrom(rows, at);
		// Where something is replaced, a removal and an addition hold each other in place.
		const canMove = run.end > at && isUnchanged(rows[at - 1]) && isUnchanged(rows[run.end]);
		at = Math.max(at + 1, canMove ? moveToWholeElements(rows, run, keyOf) : run.end);
	}
	return rows;
}
