/** Matches a selector where there is no DOM. It reads names, classes and ancestors, and lets all else pass. */

export interface OpenElement {
	name: string;
	classes: string[];
}

function isLike({ name, classes }: OpenElement, compound: string): boolean {
	const [wanted = '', ...wantedClasses] = compound.split('.');
	return (
		['', '*', name].includes(wanted.toLowerCase()) &&
		wantedClasses.every((one) => classes.includes(one))
	);
}

function matchesChain(path: OpenElement[], chain: string[]): boolean {
	const [element, compound] = [path.at(-1), chain.at(-1)];
	if (compound === undefined || !element || !isLike(element, compound)) {
		return compound === undefined;
	}
	const [ancestors, rest] = [path.slice(0, -1), chain.slice(0, -1)];
	if (rest.at(-1) === '>') {
		return matchesChain(ancestors, rest.slice(0, -1));
	}
	return !rest.length || ancestors.some((_, at) => matchesChain(ancestors.slice(0, at + 1), rest));
}

/** `path` goes from the outermost element to the one in question. */
export const matchesPath = (path: OpenElement[], selector: string): boolean =>
	selector
		.replace(/\[[^\]]*\]|[:#][\w-]+(?:\([^()]*\))?/g, '')
		.split(',')
		.some((one) =>
			matchesChain(path, one.replace(/[^\s>]*\s*[+~]/g, '').match(/>|[^\s>]+/g) ?? []),
		);
