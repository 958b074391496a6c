import type { Atom } from './atoms';
import type { OldAtom } from './originals';

/**
 * How the post lays out its tags where the host would lay them out in its own way: where the host
 * puts a space and a tab before an item, this post may have four spaces.
 */
export class TagGaps {
	readonly #gaps = new Map<string, string>();

	/** Until the writer has passed a tag of some kind, the first of that kind is the model. */
	constructor(before: OldAtom[]) {
		for (let at = before.length - 1; at >= 0; at--) {
			this.learn(before[at] as OldAtom, before[at - 1]?.type === 'open');
		}
	}

	learn(old: OldAtom, isFirstChild: boolean): void {
		const { lead } = old.original;
		// The gap before a paragraph without tags is what makes it one.
		if (old.isBlock && old.bytes && !old.isAddedByHost) {
			const space = lead.slice(lead.trimEnd().length);
			const gap = old.type === 'close' && !space.includes('\n') ? '' : space;
			keysOf(old, isFirstChild).forEach((key) => this.#gaps.set(key, gap));
		}
	}

	gapBefore(atom: Atom, isFirstChild: boolean): string | undefined {
		const [exact, loose] = keysOf(atom, isFirstChild);
		return atom.bytes ? (this.#gaps.get(exact) ?? this.#gaps.get(loose)) : undefined;
	}
}

/** A tag's kind: start or end, its depth and the host's gap. With, and then without, being a first child. */
function keysOf({ type, path, lead }: Atom, isFirstChild: boolean): [string, string] {
	// A `tbody` may be the host's, so it does not count as a level.
	const key = `${type === 'close'} ${path.filter((name) => name !== 'tbody').length} ${lead}`;
	return [`${isFirstChild} ${key}`, key];
}
