/** How often each thing occurs. */
export function tally(things: Iterable<string>): Map<string, number> {
	const counts = new Map<string, number>();
	for (const thing of things) {
		counts.set(thing, (counts.get(thing) ?? 0) + 1);
	}
	return counts;
}

/** What is left of some things when each of the others has taken one of its like away. */
export function surplus(things: Iterable<string>, others: Iterable<string>): string[] {
	const counts = tally(others);
	return [...things].filter((thing) => {
		const left = counts.get(thing) ?? 0;
		counts.set(thing, left - 1);
		return left <= 0;
	});
}
