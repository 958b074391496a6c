/** Finds, for each atom that the host writes after the edit, what it was before. */

import { STRUCTURES } from '../../html/elements';
import { characters, isText, NBSP, type Atom } from './atoms';
import { lineUp, type Step } from './line-up';
import { oldCharacters, textKey, type OldAtom } from './originals';

export interface Match {
	atom: Atom;
	/** The same atom before the edit. */
	kept?: OldAtom;
	/** Nothing was added or removed right before it. */
	follows?: boolean;
	/** For a new start tag, the one that stood in its place. */
	replaced?: OldAtom;
	/** For new text that was copied from elsewhere in the post, its bytes there. */
	borrowed?: string;
	/** What stood unseen before rows or items that are gone, such as a template tag. */
	inherited?: string;
	/** Here the author edited words that only the host has, so there is no place for the edit in the post. */
	isAdrift?: boolean;
}

type EditStep = Step<OldAtom, Atom>;

/** Both sides are the host's, so what it spells in another way now is not the same any more. */
const exactKey = (atom: Atom): string =>
	atom.name
		? atom.type + atom.name + (atom.type === 'close' ? '' : (atom.kind ?? '') + atom.bytes)
		: textKey(atom, atom.bytes);

/** For each step, whether the text around it, up to the nearest tags, had a character changed. */
function markTypedText(steps: EditStep[]): boolean[] {
	const marks: boolean[] = new Array(steps.length).fill(false);
	let start = 0;
	let hasChange = false;
	[...steps, []].forEach(([old, atom], index) => {
		if (index === steps.length || (old && atom && !isText(atom))) {
			marks.fill(hasChange, start, index);
			start = index;
			hasChange = false;
		} else if (!old !== !atom) {
			hasChange ||= isText((old ?? atom) as Atom);
		}
	});
	return marks;
}

const isImpliedWord = (atom: OldAtom | undefined): boolean =>
	atom?.type === 'word' && atom.isImplied && atom.text !== NBSP;

/** For each step, whether it or one since the last atom of the edited text is adrift. */
function markAdrift(steps: EditStep[]): boolean[] {
	let previous: OldAtom | undefined;
	let [hasAdded, isAdrift] = [false, false];
	return steps.map(([old, atom]) => {
		isAdrift ||= isImpliedWord(old) && (!atom || (hasAdded && isImpliedWord(previous)));
		[previous, hasAdded] = [old ?? previous, !old];
		const mark = isAdrift;
		isAdrift &&= !atom;
		return mark;
	});
}

/** Hands what stood between removed rows on to the next row or the end of their table, if that stays. */
function heir(): (old: OldAtom | undefined, atom: Atom | undefined) => string | undefined {
	let orphan: { bytes: string; depth: number } | undefined;
	return (old, atom) => {
		const depth = (atom ?? old)?.path.length ?? 0;
		if (atom) {
			const inherits =
				orphan && atom.isBlock && depth + (atom.type === 'close' ? 1 : 0) <= orphan.depth;
			const bytes = inherits ? orphan?.bytes : undefined;
			orphan = inherits ? undefined : orphan;
			return bytes;
		}
		if (old?.type === 'open' && STRUCTURES.has(old.path.at(-1) ?? '') && old.original.lead.trim()) {
			orphan = { bytes: (orphan?.bytes ?? '') + old.original.lead.trimEnd(), depth };
		} else if (orphan && depth < orphan.depth) {
			orphan = undefined;
		}
		return undefined;
	};
}

export function matchEdits(before: OldAtom[], after: Atom[]): Match[] {
	const steps = lineUp(
		{ atoms: before, split: oldCharacters },
		{ atoms: after, split: characters },
		exactKey,
	);
	const isTypedIn = markTypedText(steps);
	const adrift = markAdrift(steps);
	const inherit = heir();
	const matches: Match[] = [];
	let removedBlock: OldAtom | undefined;
	steps.forEach(([old, atom], index) => {
		const inherited = inherit(old, atom);
		if (!atom) {
			removedBlock ??= old?.type === 'open' && old.isBlock ? old : undefined;
			return;
		}
		// Editors turn no-break spaces into spaces in text that is edited. That is not the author's doing.
		const isKept = old?.text === atom.text || (old?.text === NBSP && isTypedIn[index]);
		const replaced = atom.type === 'open' && atom.isBlock ? removedBlock : undefined;
		const follows = steps[index - 1]?.every(Boolean) ?? true;
		const match = { atom, inherited, isAdrift: adrift[index] };
		matches.push(isKept ? { ...match, kept: old, follows } : { ...match, replaced });
		removedBlock = old || replaced ? undefined : removedBlock;
	});
	return matches;
}
