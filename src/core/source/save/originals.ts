/** Finds, for each atom that the host writes of an untouched passage, how the post spells it. */

import { characters, NBSP, spellCharacters, spelledOut, type Atom, type Spelling } from './atoms';
import { lineUp } from './line-up';

/** An atom of the host's text before the edit. */
export interface OldAtom extends Atom {
	original: Spelling;
	/** The host added it, so the post has no bytes for it. */
	isAddedByHost: boolean;
	/** Of a start tag. */
	endTag?: OldAtom;
}

/** Text keeps its spelling only where it is read the same way: `<` in a fence is not `<` in prose. */
export function textKey({ type, mode, text }: Atom, spelling = text): string {
	if (type === 'word' && text !== NBSP) {
		return (mode === 'literal' ? 'l' : 'w') + spelling;
	}
	// A no-break space gets the key of a space.
	return mode + (text === NBSP ? ' ' : text);
}

/** The editor rewrites attributes and entities, so the post is matched to it by names and meaning. */
export const looseKey = (atom: Atom): string => (atom.name ? atom.type + atom.name : textKey(atom));

/**
 * Bytes of the post that the host dropped stay with a neighbour, so that the originals, spelled
 * out, are still the whole passage.
 */
export function withOriginals(post: Atom[], before: Atom[]): OldAtom[] {
	const atoms: OldAtom[] = [];
	const open: OldAtom[] = [];
	let dropped = '';
	const side = (list: Atom[]) => ({ atoms: list, split: characters });
	for (const { left: inPost, right: atom } of lineUp(side(post), side(before), looseKey)) {
		if (!atom) {
			dropped += inPost ? spelledOut(inPost) : '';
			continue;
		}
		const { lead = '', bytes = '', trail = '' } = inPost ?? {};
		const old = {
			...atom,
			original: { lead: dropped + lead, bytes, trail },
			isAddedByHost: !inPost,
		};
		const previous = atoms.at(-1);
		// As in `atomsOf`, only a block's tag has a gap of its own.
		if (previous && !atom.isBlock) {
			previous.original.trail += old.original.lead;
			old.original.lead = '';
		}
		if (atom.type === 'open') {
			open.push(old);
		} else if (atom.type === 'close') {
			const startTag = open.pop();
			if (startTag) {
				startTag.endTag = old;
			}
		}
		atoms.push(old);
		dropped = '';
	}
	const last = atoms.at(-1);
	if (last) {
		last.original.trail += dropped;
	}
	return atoms;
}

/** Cuts a word into characters, each with its own original. It stays whole if the two differ in length. */
export function oldCharacters(atom: OldAtom): OldAtom[] {
	const parts = characters(atom);
	const { lead, trail } = atom.original;
	const originals = atom.isAddedByHost
		? parts.map((_, at) => ({ lead: at ? '' : lead, bytes: '', trail: parts[at + 1] ? '' : trail }))
		: spellCharacters(atom.original, atom.mode);
	return parts.length > 1 && parts.length === originals.length
		? originals.map((original, at) => ({ ...atom, ...parts[at], original }))
		: [atom];
}
