/**
 * All rows and cells have the same tags, so a diff of atoms may match half of one with half of the
 * next. Inside a table, rows are paired first, then their cells, and only then atoms.
 */

import { surplus } from '../../tally';
import { isText, type Atom } from './atoms';
import { diffAtoms, exactKey, type Diff } from './match';
import type { OldAtom } from './originals';

const ROW = /^tr$/;
const CELL = /^t[dh]$/;
/** Pairing is quadratic, so more rows than this are left to the diff of atoms. */
const MOST_ROWS = 300;
/** Two rows in the same place are worth this, and alike rows up to 1 more. So one shared cell shifts no row. */
const SAME_PLACE = 0.6;

/** An element before and after the edit, or any two lists to compare. */
type Pair = [before: OldAtom[], after: Atom[]];

/** The outermost elements of a kind, each as its atoms. */
function elementsIn<One extends Atom>(atoms: One[], name: RegExp): One[][] {
	const elements: One[][] = [];
	let depth = 0;
	for (const atom of atoms) {
		const step = name.test(atom.name) ? Number(atom.type === 'open') || -1 : 0;
		if (depth) {
			elements.at(-1)?.push(atom);
		} else if (step) {
			elements.push([atom]);
		}
		depth += step;
	}
	return elements;
}

const contentOf = (cell: Atom[]): string => String(cell.slice(1, -1).map(exactKey));

/**
 * Each cell's content, and its first and last word, one of which outlasts most typing. They go with
 * its tag, so that a cell which moved down its span does not speak for the row that it left.
 */
const traitsOf = (atoms: Atom[]): string[] =>
	elementsIn(atoms, CELL).flatMap((cell) => {
		const words = cell.filter(isText);
		return [contentOf(cell), words[0]?.text, words.at(-1)?.text].map(
			(trait) => `${cell[0]?.bytes}${trait}`,
		);
	});

/** Pairs old elements with new ones, so that they keep their order and are as alike as can be. */
function pairUp(old: OldAtom[][], now: Atom[][]): Pair[] {
	interface Pairs {
		worth: number;
		last?: [Pair, earlier: Pairs];
	}
	const none: Pairs = { worth: 0 };
	const described = now.map((one) => [one, traitsOf(one)] as const);
	/** The best pairs among the old elements so far, and the new ones up to each. */
	let best: Pairs[] = [];
	for (const element of old) {
		const traits = traitsOf(element);
		const above = best;
		let left = none;
		best = described.map(([one, others], at) => {
			const [earlier = none, without = none] = [above[at - 1], above[at]];
			const shared = traits.length - surplus(traits, others).length;
			const worth =
				earlier.worth + SAME_PLACE + (2 * shared) / (traits.length + others.length || 1);
			left = left.worth > without.worth ? left : without;
			return (left = worth > left.worth ? { worth, last: [[element, one], earlier] } : left);
		});
	}
	const pairs: Pair[] = [];
	for (let last = best.at(-1)?.last; last; last = last[1].last) {
		pairs.unshift(last[0]);
	}
	return pairs;
}

/** Diffs each of some pairs with `inside`, and what stands between them as plain atoms. */
function diffAround([before, after]: Pair, pairs: Pair[], inside: (pair: Pair) => Diff): Diff {
	let [left, right] = [0, 0];
	const diff = pairs.flatMap(([old, now]) => {
		const found = before.indexOf(old[0] as OldAtom, left);
		// A cell from another row takes up none of this one's old atoms, and follows its start tag.
		const [from, length] = found < 0 ? [left || 1, 0] : [found, old.length];
		const to = after.indexOf(now[0] as Atom, right);
		const above = diffAtoms(before.slice(left, from), after.slice(right, to));
		[left, right] = [from + length, to + now.length];
		return [...above, ...inside([old, now])];
	});
	return [...diff, ...diffAtoms(before.slice(left), after.slice(right))];
}

/** A cell that moves leaves the comments before it where they are. */
function withoutComments(atom: OldAtom, at: number): OldAtom {
	const lead = atom.original.lead.replace(/\S[^]*/, '');
	return at ? atom : { ...atom, original: { ...atom.original, lead } };
}

/** For all between a table's tags. */
function diffTable(table: Pair): Diff | undefined {
	const [oldRows, newRows] = [elementsIn(table[0], ROW), elementsIn(table[1], ROW)];
	if (oldRows.length * newRows.length > MOST_ROWS ** 2) {
		return undefined;
	}
	const rows = pairUp(oldRows, newRows);
	const deleted = oldRows.filter((row) => !rows.some(([old]) => old === row));
	const loose = new Map(elementsIn(deleted.flat(), CELL).map((cell) => [contentOf(cell), cell]));
	return diffAround(table, rows, (row) => {
		const newCells = elementsIn(row[1], CELL);
		const paired = pairUp(elementsIn(row[0], CELL), newCells);
		const cells = newCells.flatMap((now): Pair[] => {
			const old =
				paired.find((pair) => pair[1] === now)?.[0] ??
				loose.get(contentOf(now))?.map(withoutComments);
			return old ? [[old, now]] : [];
		});
		return diffAround(row, cells, (cell) => diffEdit(...cell));
	});
}

const between = <One>(atoms: One[], start: One, end = start): One[] =>
	atoms.slice(atoms.indexOf(start) + 1, atoms.indexOf(end));

/** A diff of atoms, done again by rows and cells in each table that is still there. */
export function diffEdit(before: OldAtom[], after: Atom[]): Diff {
	const flat = diffAtoms(before, after);
	const diffs: Diff[] = [];
	let copied = 0;
	flat.forEach(({ left, right }, at) => {
		if (at < copied || !right || left?.name !== 'table' || !left.endTag) {
			return;
		}
		const end = flat.findIndex((row) => row.left === left.endTag);
		const now = between(after, right, flat[end]?.right);
		// A table that was split, or joined to another, does not end where it did.
		const isWhole =
			flat[end]?.right?.path.length === right.path.length &&
			now.every(({ path }) => path.length > right.path.length);
		const diff = isWhole && diffTable([between(before, left, left.endTag), now]);
		if (diff) {
			diffs.push(flat.slice(copied, at + 1), diff);
			copied = end;
		}
	});
	return [...diffs.flat(), ...flat.slice(copied)];
}
