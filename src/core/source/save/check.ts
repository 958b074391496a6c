/** Says whether a merged text reads as the host's does, leaving aside what nobody can see. */

import { surplus } from '../../tally';
import type { Dialect } from '../dialect';
import { NBSP, readAtoms, spelledOut, type Atom } from './atoms';
import { strangeTagFinder } from './tag-check';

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

const textOf = (atoms: Atom[]): string => atoms.map(spelledOut).join('');

/** The tags and quotes inside the brackets of shortcodes, where an old caption keeps its words. */
const marksInShortcodes = (text: string): number =>
	(text.match(/\[[a-z][^[\]]*\]/gi) ?? []).join('').replace(/[^<"]/g, '').length;

/** Each gives the reason why a text cannot stand, or nothing. */
export interface Checks {
	/** For the merged text of the whole passage. */
	passage: (merged: string) => string | undefined;
	/** For one block of it, given the host's atoms for that block. */
	block: (merged: string, after: Atom[]) => string | undefined;
	/** Only whether a browser would find a tag that neither side has. */
	tags: (merged: string) => string | undefined;
}

/**
 * Words are compared as strictly as the post agreed with the host before the edit: what differed
 * then is no fault of the merge. Where even their letters differed, the passage must gain and lose
 * the letters that the host's text did, and if it does not, every block of it is written anew.
 */
export function checksFor(post: Atom[], before: Atom[], after: Atom[], dialect: Dialect): Checks {
	/** The strictest view in which the post and "before" agree, if there is one. */
	const view = [structure, letters].find((one) => one(post) === one(before));
	const findStrangeTag = strangeTagFinder(textOf(post), textOf(after));

	function tags(merged: string): string | undefined {
		const tag = findStrangeTag(merged);
		return tag && `with its old bytes a browser would read ${tag.slice(0, EXCERPT * 2)}`;
	}

	function block(merged: string, atoms: Atom[]): string | undefined {
		if (!view) {
			return 'the editor changed other letters than it seemed to';
		}
		const [actual, expected] = [view(readAtoms(merged, dialect)), view(atoms)];
		return actual === expected ? tags(merged) : describe(actual, expected);
	}

	function hasSameEdit(merged: string): boolean {
		// As bags of letters, merged − post must equal after − before. So nothing need be subtracted:
		const ours = letters(readAtoms(merged, dialect)) + letters(before);
		const hosts = letters(post) + letters(after);
		return ours.length === hosts.length && !surplus(ours, hosts).length;
	}

	function passage(merged: string): string | undefined {
		const mostMarks = () => Math.max(...[post, after].map(textOf).map(marksInShortcodes));
		const isSound = !view && hasSameEdit(merged) && marksInShortcodes(merged) <= mostMarks();
		return isSound ? tags(merged) : block(merged, after);
	}

	return { passage, block, tags };
}
