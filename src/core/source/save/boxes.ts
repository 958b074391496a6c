/**
 * WordPress writes `<aside><p>One</p><table>` as `<aside>One⏎<table>`, which reads as bare text. So
 * a paragraph in a box would seem to come and go with its neighbours, and lose its old bytes.
 */

import type { Atom } from './atoms';

/** Returns a function that puts bare text into paragraphs without tags, in the boxes where the post has paragraphs. */
export function paragraphsAsIn(post: Atom[]): (atoms: Atom[]) => Atom[] {
	const boxes = new Set(post.flatMap(({ name, path }) => (name === 'p' ? String(path) : [])));
	return (atoms) => {
		const result: Atom[] = [];
		let start: Atom | undefined;
		for (const atom of atoms) {
			const { isBlock, path } = atom;
			const previous = result.at(-1);
			if (start && isBlock && path.length <= start.path.length) {
				result.push({ ...start, type: 'close', lead: '' });
				start = undefined;
			} else if (!start && !isBlock && previous?.isBlock && path[0] && boxes.has(String(path))) {
				const spelling = { lead: previous.trail, bytes: '', trail: '', text: '', kind: undefined };
				start = { ...atom, ...spelling, type: 'open', name: 'p', isBlock: true };
				result.splice(-1, 1, { ...previous, trail: '' }, start);
			}
			result.push(
				start ? { ...atom, path: [...start.path, 'p', ...path.slice(start.path.length)] } : atom,
			);
		}
		return result;
	};
}
