import { align } from '../../align';
import type { Group, Shown } from './snapshot';

/** Some groups as they were loaded, and the nodes that now stand for them. */
export interface Passage {
	was: Group[];
	now: Shown[];
}

export type Change = { intact: Group } | Passage;

/**
 * Returns a function that sorts the document's nodes into intact groups and changed passages.
 * It only compares strings, so an untouched block costs no parsing. A block that was moved or
 * duplicated whole is intact too, and one that was deleted whole is simply not among the changes.
 */
export function changeFinder(groups: Group[]): (current: Shown[]) => Change[] {
	const loaded = groups.flatMap((group, index) =>
		group.nodes.map((shown, offset) => ({ ...shown, index, offset })),
	);
	const byNode = new Map(loaded.map((entry) => [entry.node, entry]));
	const byHtml = new Map(loaded.map((entry) => [entry.html, entry]));

	/** The index of the group that starts at each node, where all its nodes are there unchanged. */
	function findIntact(current: Shown[]): Array<number | undefined> {
		const aligned = align(
			loaded.map(({ html }) => html),
			current.map(({ html }) => html),
		);
		return current.map(({ node, html }, at) => {
			// Blocks that look alike may be spelled differently, so the node itself is asked first.
			const own = byNode.get(node);
			const entry = own?.html === html ? own : (loaded[aligned[at] ?? -1] ?? byHtml.get(html));
			const nodes = entry?.offset === 0 ? groups[entry.index]?.nodes : undefined;
			return nodes?.every((one, offset) => one.html === current[at + offset]?.html)
				? entry?.index
				: undefined;
		});
	}

	return (current) => {
		const intact = findIntact(current);
		const taken = new Set(intact);
		const changes: Change[] = [];
		let previous = -1;

		/**
		 * The groups that are gone from between two intact ones. After a move those two need not be in
		 * order, so this walks on from one and back from the other, as far as a group that is spoken for.
		 */
		function takeMissing(next: number): Group[] {
			const indexes: number[] = [];
			for (let index = previous + 1; index < groups.length && !taken.has(index); index++) {
				indexes.push(index);
				taken.add(index);
			}
			for (let index = next - 1; index >= 0 && !taken.has(index); index--) {
				indexes.push(index);
				taken.add(index);
			}
			return indexes.sort((a, b) => a - b).flatMap((index) => groups[index] ?? []);
		}

		for (let at = 0; at < current.length;) {
			const index = intact[at] ?? -1;
			const group = groups[index];
			if (group) {
				changes.push({ intact: group });
				previous = index;
				at += group.nodes.length;
				continue;
			}
			const start = at;
			while (at < current.length && intact[at] === undefined) {
				at++;
			}
			changes.push({
				was: takeMissing(intact[at] ?? groups.length),
				now: current.slice(start, at),
			});
		}
		return changes;
	};
}
