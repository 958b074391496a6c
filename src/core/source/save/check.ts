/** Compares what two texts show, leaving aside what nobody can see. */

import { NBSP, type Atom } from './atoms';

const EXCERPT = 30;

/** Tags by name only, no kinds of space, and no `p` around the only paragraph of a block. */
function structure(atoms: Atom[]): string {
	let result = '';
	let isInLine = false;
	let endsParagraph = false;
	for (const { type, name, isBlock, text } of atoms.filter((atom) => atom.name !== 'tbody')) {
		if (name === 'p') {
			endsParagraph = true;
			continue;
		}
		// Markup is set off from text that only looks like it.
		const shown = name ? `⟨${type === 'close' ? '/' : ''}${name}⟩` : text.replace(NBSP, ' ');
		result += (endsParagraph && isInLine && !isBlock ? '¶' : '') + shown;
		[isInLine, endsParagraph] = [!isBlock, false];
	}
	return result;
}

const letters = (atoms: Atom[]): string =>
	atoms
		.map(({ text }) => text)
		.join('')
		.replace(/\s/g, '');

function describe(actual: string, expected: string): string {
	let at = 0;
	while (actual[at] === expected[at]) {
		at++;
	}
	const around = (text: string) =>
		JSON.stringify(text.slice(Math.max(0, at - EXCERPT), at + EXCERPT));
	return `with its old bytes it reads ${around(actual)}, where the editor has ${around(expected)}`;
}

/**
 * Returns a function that says how a merged text differs from the host's. It compares as strictly as
 * the post agreed with the host before the edit: what differed then is no fault of the merge.
 */
export function checker(
	post: Atom[],
	before: Atom[],
): (merged: Atom[], after: Atom[]) => string | undefined {
	const view = [structure, letters].find((one) => one(post) === one(before));
	return (merged, after) => {
		const [actual = '', expected = ''] = view ? [view(merged), view(after)] : [];
		return actual === expected ? undefined : describe(actual, expected);
	};
}
