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
	/** What stood unseen before deleted items or table rows, such as a template tag, and now goes before this. */
	orphanedGap?: string;
}

/** The host's text before the edit is on the left, and that after it on the right. */
export type Diff = Array<Row<OldAtom, Atom>>;

/** Both sides are the host's, so what it spells in another way now is not the same any more. */
export const exactKey = (atom: Atom): string =>
	atom.name
		? atom.type + atom.name + (atom.type === 'close' ? '' : (atom.kind ?? '') + atom.bytes)
		: textKey(atom, atom.bytes);

export const diffAtoms = (before: OldAtom[], after: Atom[]): Diff =>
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

/** What stood before a deleted item or table row goes before the next one, or the end of their table or list. */
function orphanedGapsBefore(diff: Diff): Map<Atom, string> {
	const orphanedGaps = new Map<Atom, string>();
	let waiting: Array<{ bytes: string; depth: number }> = [];
	for (const { left: old, right: atom } of diff) {
		if (atom?.isBlock) {
			// An end tag takes what would have been the last child of its element.
			const depth = atom.path.length + (atom.type === 'close' ? 1 : 0);
			const due = waiting.filter((gap) => depth <= gap.depth);
			orphanedGaps.set(atom, due.map(({ bytes }) => bytes).join(''));
			waiting = waiting.filter((gap) => depth > gap.depth);
		} else if (old && !atom) {
			// A row, table or list that is deleted too takes along all that was in it.
			waiting = waiting.filter(({ depth }) => depth <= old.path.length);
			const isItemOrTableRow = old.type === 'open' && STRUCTURES.has(old.path.at(-1) ?? '');
			const bytes = isItemOrTableRow && old.original.lead.trimEnd();
			if (bytes) {
				waiting.push({ bytes, depth: old.path.length });
			}
		}
	}
	return orphanedGaps;
}

const opensBlock = (atom: Atom | undefined): boolean => atom?.type === 'open' && atom.isBlock;

export function matchesIn(diff: Diff): Match[] {
	const inEditedText = rowsOfEditedTexts(diff);
	const orphanedGaps = orphanedGapsBefore(diff);
	const matches: Match[] = [];
	/** The first start tag of a block that was removed since the last unchanged atom. */
	let removedTag: OldAtom | undefined;
	diff.forEach((row, at) => {
		const { left: old, right: atom } = row;
		if (!atom) {
			removedTag ??= opensBlock(old) ? old : undefined;
			return;
		}
		// To the diff a space and a no-break space are one. A swap of them is the author's doing, but for
		// a no-break space that became a space in edited text, which editors do by themselves.
		const isKept = old?.text === atom.text || (old?.text === NBSP && inEditedText.has(row));
		const replaced = opensBlock(atom) ? removedTag : undefined;
		const origin = isKept ? { kept: old, followsKept: isUnchanged(diff[at - 1]) } : { replaced };
		matches.push({ atom, orphanedGap: orphanedGaps.get(atom), ...origin });
		if (old || replaced) {
			removedTag = undefined;
		}
	});
	return matches;
}

/** What stands between items or table rows, by the tag after it. The host never had it, so only we can keep it. */
export function unseenBetweenItems(matches: Match[]): Map<Atom, string> {
	const unseen = new Map<Atom, string>();
	for (const { atom, kept, orphanedGap = '' } of matches) {
		const parent = atom.type === 'close' ? atom.name : atom.path.at(-1);
		if (STRUCTURES.has(parent ?? '')) {
			unseen.set(atom, orphanedGap + (kept?.original.lead.trimEnd() ?? ''));
		}
	}
	return unseen;
}

const isWordAddedByHost = (atom: OldAtom | undefined): boolean =>
	atom?.type === 'word' && atom.isAddedByHost && atom.text !== NBSP;

/**
 * A host's handler may add words that the post does not have. Where the author deleted one, or typed
 * between two, the post has no place for the edit. This gives the first atom at or after each such edit.
 */
export function atomsAtLostEdits(diff: Diff): Set<Atom> {
	const found = new Set<Atom>();
	let previousOld: OldAtom | undefined;
	let isPending = false;
	diff.forEach(({ left: old, right: atom }, at) => {
		const wasDeleted = !atom;
		// The row above is an addition, which follows another of the host's words.
		const followsTyping = !diff[at - 1]?.left && isWordAddedByHost(previousOld);
		isPending ||= isWordAddedByHost(old) && (wasDeleted || followsTyping);
		if (isPending && atom) {
			found.add(atom);
			isPending = false;
		}
		previousOld = old ?? previousOld;
	});
	return found;
}
