/** Finds, for each atom that the host writes after the edit, what it was before. */

import { STRUCTURES } from '../../html/elements';
import { characters, isText, NBSP, type Atom } from './atoms';
import { isUnchanged, lineUp, type Row } from './line-up';
import { oldCharacters, textKey, type OldAtom } from './originals';

export interface Match {
	atom: Atom;
	/** The same atom before the edit. */
	kept?: OldAtom;
	/** For a kept atom: nothing was added or removed right before it. */
	followsKept?: boolean;
	/** For a block's new start tag, the one that stood in its place. */
	replaced?: OldAtom;
	/** For new text that was copied from elsewhere in the post, its bytes there. */
	copiedBytes?: string;
	/** What stood unseen before deleted rows or items, such as a template tag, and now goes before this. */
	leftover?: string;
}

/** The host's text before the edit is on the left, and that after it on the right. */
export type Diff = Array<Row<OldAtom, Atom>>;

/** Both sides are the host's, so what it spells in another way now is not the same any more. */
const exactKey = (atom: Atom): string =>
	atom.name
		? atom.type + atom.name + (atom.type === 'close' ? '' : (atom.kind ?? '') + atom.bytes)
		: textKey(atom, atom.bytes);

export const diffEdit = (before: OldAtom[], after: Atom[]): Diff =>
	lineUp({ atoms: before, split: oldCharacters }, { atoms: after, split: characters }, exactKey);

/** The rows of each text, from one unchanged tag to the next, in which a character was added or removed. */
function rowsOfEditedTexts(diff: Diff): Set<Row> {
	const hasText = ({ left, right }: Row) => [left, right].some((atom) => atom && isText(atom));
	const texts: Row[][] = [[]];
	for (const row of diff) {
		if (isUnchanged(row) && !hasText(row)) {
			texts.push([]);
		} else {
			texts.at(-1)?.push(row);
		}
	}
	return new Set(
		texts.filter((rows) => rows.some((row) => !isUnchanged(row) && hasText(row))).flat(),
	);
}

/** What stood before a deleted row or item goes before the next one, or the end of their table or list. */
function leftoversBefore(diff: Diff): Map<Atom, string> {
	const leftovers = new Map<Atom, string>();
	let waiting: { bytes: string; depth: number } | undefined;
	for (const { left: old, right: atom } of diff) {
		if (atom) {
			// An end tag takes what would have been the last child of its element.
			const depth = atom.path.length + (atom.type === 'close' ? 1 : 0);
			if (waiting && atom.isBlock && depth <= waiting.depth) {
				leftovers.set(atom, waiting.bytes);
				waiting = undefined;
			}
		} else if (old) {
			const isRowOrItem = old.type === 'open' && STRUCTURES.has(old.path.at(-1) ?? '');
			const bytes = isRowOrItem ? old.original.lead.trimEnd() : '';
			if (bytes) {
				waiting = { bytes: (waiting?.bytes ?? '') + bytes, depth: old.path.length };
			} else if (waiting && old.path.length < waiting.depth) {
				// The table or list is deleted too, with all that was in it.
				waiting = undefined;
			}
		}
	}
	return leftovers;
}

const opensBlock = (atom: Atom | undefined): boolean => atom?.type === 'open' && atom.isBlock;

export function matchesIn(diff: Diff): Match[] {
	const inEditedText = rowsOfEditedTexts(diff);
	const leftovers = leftoversBefore(diff);
	const matches: Match[] = [];
	/** The first start tag of a block that was removed since the last unchanged atom. */
	let removedTag: OldAtom | undefined;
	diff.forEach((row, at) => {
		const { left: old, right: atom } = row;
		if (!atom) {
			removedTag ??= opensBlock(old) ? old : undefined;
			return;
		}
		// Editors turn no-break spaces into spaces in text that is edited. That is not the author's doing.
		const isKept = old?.text === atom.text || (old?.text === NBSP && inEditedText.has(row));
		const replaced = opensBlock(atom) ? removedTag : undefined;
		const origin = isKept ? { kept: old, followsKept: isUnchanged(diff[at - 1]) } : { replaced };
		matches.push({ atom, leftover: leftovers.get(atom), ...origin });
		if (old || replaced) {
			removedTag = undefined;
		}
	});
	return matches;
}

const isHostsWord = (atom: OldAtom | undefined): boolean =>
	atom?.type === 'word' && atom.isAddedByHost && atom.text !== NBSP;

/**
 * A host's handler may add words that the post does not have. Where the author deleted one, or typed
 * between two, the post has no place for the edit. This gives the first atom at or after each such edit.
 */
export function editsOfHostsWords(diff: Diff): Set<Atom> {
	const found = new Set<Atom>();
	let previousOld: OldAtom | undefined;
	let isPending = false;
	diff.forEach(({ left: old, right: atom }, at) => {
		const wasDeleted = !atom;
		const followsTyping = !diff[at - 1]?.left && isHostsWord(previousOld);
		isPending ||= isHostsWord(old) && (wasDeleted || followsTyping);
		if (isPending && atom) {
			found.add(atom);
			isPending = false;
		}
		previousOld = old ?? previousOld;
	});
	return found;
}
