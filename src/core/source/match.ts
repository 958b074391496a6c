import { align } from './align';
import { characters, isBlockEdge, isText, NBSP, type Atom } from './atoms';
import { commonName } from './riders';

/** An atom on screen, and the source that it can be written with. */
export interface Match {
	atom: Atom;
	/** The same atom before the edit. */
	kept?: Atom;
	/** For a new start tag, the one that stood in its place: it takes over the layout around it. */
	replaced?: Atom;
}

type Step = [before: Atom | undefined, after: Atom | undefined];

/** Text keeps its spelling only where it is read the same way: `<` in a fence is not `<` in prose. */
function textKey({ type, key, mode }: Atom): string {
	if (type === 'word' && key !== NBSP) {
		return (mode === 'literal' ? 'l' : 'w') + key;
	}
	return mode + (key === NBSP ? ' ' : key);
}

const exactKey = (atom: Atom): string => (atom.name ? atom.type + atom.key : textKey(atom));

/** The editor rewrites attributes on loading, so the source is matched to it by names alone. */
export const looseKey = (atom: Atom): string =>
	atom.name ? atom.type + commonName(atom.name) : textKey(atom);

/** Lines two lists up by words, and then by characters where words differ. */
function lineUp(
	before: Atom[],
	after: Atom[],
	keyOf: (atom: Atom) => string,
	byWords = true,
): Step[] {
	const steps: Step[] = [];
	let a = 0;
	let b = 0;
	function addChange(aEnd: number, bEnd: number): void {
		const removed = before.slice(a, aEnd);
		const added = after.slice(b, bEnd);
		if (byWords && removed.some(isText) && added.some(isText)) {
			lineUp(removed.flatMap(characters), added.flatMap(characters), keyOf, false).forEach((step) =>
				steps.push(step),
			);
		} else {
			removed.forEach((atom) => steps.push([atom, undefined]));
			added.forEach((atom) => steps.push([undefined, atom]));
		}
	}
	align(before.map(keyOf), after.map(keyOf)).forEach((from, to) => {
		if (from >= 0) {
			if (from > a || to > b) {
				addChange(from, to);
			}
			steps.push([before[from], after[to]]);
			a = from + 1;
			b = to + 1;
		}
	});
	addChange(before.length, after.length);
	return steps;
}

/**
 * Gives the atoms of the editor's untouched output the bytes they came from. Bytes that the editor
 * dropped stay with a neighbour, so the result still spells the whole source.
 */
export function spellFromSource(source: Atom[], untouched: Atom[]): Atom[] {
	const atoms: Atom[] = [];
	let unseen: string | undefined;
	for (const [written, atom] of lineUp(source, untouched, looseKey)) {
		if (written?.before !== undefined) {
			unseen = (unseen ?? '') + written.before;
		}
		if (!atom) {
			unseen = (unseen ?? '') + (written?.text ?? '');
			continue;
		}
		const previous = atoms.at(-1);
		if (!previous || isBlockEdge(atom)) {
			atom.before = previous ? (unseen ?? '') : unseen;
		} else {
			previous.after = unseen;
		}
		atoms.push(Object.assign(atom, { text: written?.text ?? '', isImplied: !written }));
		unseen = undefined;
	}
	const last = atoms.at(-1);
	if (last) {
		last.after = unseen;
	}
	return atoms;
}

/** For each step, whether the text around it, up to the nearest tags, had a character changed. */
function markTypedText(steps: Step[]): boolean[] {
	const marks: boolean[] = new Array(steps.length).fill(false);
	let start = 0;
	let hasChange = false;
	[...steps, []].forEach(([before, after], index) => {
		if (index === steps.length || (before && after && !isText(after))) {
			marks.fill(hasChange, start, index);
			start = index;
			hasChange = false;
		} else if (!before !== !after) {
			hasChange ||= isText((before ?? after) as Atom);
		}
	});
	return marks;
}

/** Finds, for each atom now on screen, what it was before the edit. */
export function matchEdits(untouched: Atom[], edited: Atom[]): Match[] {
	const steps = lineUp(untouched, edited, exactKey);
	const isTypedIn = markTypedText(steps);
	const matches: Match[] = [];
	let removedBlock: Atom | undefined;
	steps.forEach(([before, atom], index) => {
		if (!atom) {
			removedBlock ??= before?.type === 'open' && isBlockEdge(before) ? before : undefined;
			return;
		}
		// Editors turn no-break spaces into spaces in text that is edited. That is not the author's doing.
		const isKept = before?.key === atom.key || (before?.key === NBSP && isTypedIn[index]);
		const replaced = atom.type === 'open' && isBlockEdge(atom) ? removedBlock : undefined;
		// Prose that becomes code must take the spelling that keeps a shortcode or URL from running.
		const isRespelled =
			before?.mode === 'prose' && atom.mode === 'code' && /&#(?:91|47);/.test(atom.text);
		matches.push(isKept && !isRespelled ? { atom, kept: before } : { atom, replaced });
		removedBlock = before || replaced ? undefined : removedBlock;
	});
	return matches;
}
