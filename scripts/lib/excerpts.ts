/** What each of two unequal texts has within `reach` of where they first differ. */
export function excerptsAtDifference(one: string, other: string, reach: number): [string, string] {
	let at = 0;
	while (at < one.length && one[at] === other[at]) {
		at++;
	}
	const excerpt = (text: string) => text.slice(Math.max(0, at - reach), at + reach);
	return [excerpt(one), excerpt(other)];
}
