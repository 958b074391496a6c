/**
 * Writes the host's text of an edited passage, with the post's bytes put back into it.
 *
 * The rule, for every tag, word and gap: what the host writes as it did before the edit is spelled
 * as the post spells it, and the rest as the host does. Say the author adds an item to a list:
 *
 *     the post      <UL>⏎····<li>caf&eacute;</li>⏎</UL>
 *     host, before  <UL>⏎·→<li>café</li>⏎</UL>
 *     host, after   <UL>⏎·→<li>café</li>⏎·→<li>tea</li>⏎</UL>
 *     written       <UL>⏎····<li>caf&eacute;</li>⏎····<li>tea</li>⏎</UL>
 *
 * The first item is kept, and gets its entity and its gap back. The second is new, and is the
 * host's but for the gap, which is laid out like its neighbour's.
 *
 * That is the writer's only state: `habits`, the gaps that the post had at the last tag of each
 * kind. Everything else is passed down the tree, which always has the structure of the host's text.
 */

import { delimit } from '../block-comments';
import { trailingSpace } from '../whitespace';
import type { Atom } from './atoms';
import { Habits } from './habits';
import { join, shapeOf, type Part, type Shape, type Style } from './layout';
import type { Match } from './match';
import type { OldAtom } from './originals';

/** A leaf, or an element from its start tag to its `end`. */
interface Branch extends Match {
	children: Branch[];
	end?: Match;
}

/** A top-level block as source, with the host's atoms for it. */
export interface WrittenBlock extends Part {
	atoms: Atom[];
}

function nest(matches: Match[]): Branch[] {
	const top: Branch[] = [];
	const open: Branch[] = [];
	for (const match of matches) {
		if (match.atom.type === 'close') {
			Object.assign(open.pop() ?? {}, { end: match });
			continue;
		}
		const branch = { ...match, children: [] };
		(open.at(-1)?.children ?? top).push(branch);
		if (match.atom.type === 'open') {
			open.push(branch);
		}
	}
	return top;
}

const atomsIn = ({ atom, children, end }: Branch): Atom[] => [
	atom,
	...children.flatMap(atomsIn),
	...(end ? [end.atom] : []),
];

/** Indentation belongs to a place: at the top level, a list item's would make Markdown code. */
const standsAsBefore = (old: Atom, now: Atom): boolean => !old.path.length === !now.path.length;

/** Whether two siblings were neighbours in the post, so that their gap is right whatever it is. */
const wereNeighbours = (previous: Branch | undefined, { kept, follows }: Branch): boolean =>
	Boolean(kept && follows && previous?.kept && previous.kept.endTag === previous.end?.kept);

class Writer {
	constructor(
		private readonly style: Style,
		private readonly habits: Habits,
	) {}

	blocks(branches: Branch[], preceding: Shape | undefined): WrittenBlock[] {
		let previous = preceding;
		return branches.map((branch, index) => {
			const { atom, kept } = branch;
			const part = this.part(branch, previous);
			previous = part.shape;
			// Code that was edited into a sentence keeps its indentation.
			const [indentation] = /[ \t]*$/.exec(atom.lead) ?? [''];
			// Bold around a blank line reads as a block, but to the host it is part of its line.
			const isInLine = this.style.autop && index > 0 && !atom.lead.includes('\n');
			const isSettled = wereNeighbours(branches[index - 1], branch);
			const placing =
				isInLine && !isSettled
					? { gap: atom.lead, isSettled: true }
					: {
							gap: this.topLevelGap(branch),
							isSettled,
							text: (kept ? '' : indentation) + part.text,
						};
			return { ...part, ...placing, atoms: atomsIn(branch) };
		});
	}

	private hosts(bytes: string): string {
		return bytes.replace(/\r?\n/g, this.style.lineEnd);
	}

	/** Between top-level blocks the host's gaps mean nothing that `join` does not see to. */
	private topLevelGap({ atom, kept, replaced, follows }: Match): string | undefined {
		if (kept && (follows || !kept.isImplied)) {
			const { lead } = kept.original;
			return standsAsBefore(kept, atom) || lead.trim() ? lead : undefined;
		}
		return replaced && standsAsBefore(replaced, atom)
			? trailingSpace(replaced.original.lead)
			: undefined;
	}

	private gap({ atom, kept, replaced, inherited = '' }: Match, isFirstChild: boolean): string {
		// The same element, with other attributes.
		if (
			replaced?.name === atom.name &&
			replaced.lead === atom.lead &&
			!replaced.isImplied &&
			!inherited
		) {
			this.habits.learn(replaced, isFirstChild);
			return replaced.original.lead;
		}
		if (kept) {
			const { lead } = kept.original;
			const isAsBefore = kept.lead === atom.lead && standsAsBefore(kept, atom);
			this.habits.learn(kept, isFirstChild);
			if (isAsBefore || lead.trim()) {
				return inherited + lead;
			}
		}
		return inherited + (this.habits.gapBefore(atom, isFirstChild) ?? this.hosts(atom.lead));
	}

	private trail({ atom, kept }: Match): string {
		const isOld = kept && (kept.trail === atom.trail || kept.original.trail.trim());
		return isOld ? kept.original.trail : this.hosts(atom.trail);
	}

	private leaf(match: Match): string {
		const { atom, kept, borrowed } = match;
		// A break is a line feed only where the host can write one.
		const isOld = kept && (atom.type !== 'break' || kept.bytes === atom.bytes);
		return (isOld ? kept.original.bytes : (borrowed ?? this.hosts(atom.bytes))) + this.trail(match);
	}

	private tags({ atom, kept, end }: Branch, previous: Shape | undefined): [string, string] {
		if (kept) {
			return [kept.original.bytes, kept.endTag?.original.bytes ?? ''];
		}
		const isBare = shapeOf(atom, atom.bytes) === 'paragraph';
		return isBare && (previous === 'tagged-paragraph' || previous === 'delimited')
			? ['<p>', '</p>']
			: [this.hosts(atom.bytes), this.hosts(end?.atom.bytes ?? '')];
	}

	private content({ children }: Branch): string {
		const parts: Part[] = [];
		for (const [index, child] of children.entries()) {
			const isSettled = wereNeighbours(children[index - 1], child);
			const previous = parts.at(-1);
			const gap = child.atom.isBlock ? this.gap(child, !previous) : '';
			const part = this.part(child, previous?.shape);
			if (child.atom.isBlock) {
				const isAmongBlocks = part.shape === 'delimited' && previous && !child.kept;
				parts.push({ ...part, gap: isAmongBlocks ? undefined : gap, isSettled });
			} else if (previous?.shape === 'inline') {
				previous.text += part.text;
			} else {
				parts.push({ text: part.text, shape: 'inline', gap, isSettled });
			}
		}
		return join(parts, this.style);
	}

	private part(branch: Branch, previous: Shape | undefined): Part {
		const { atom, kept, replaced, end, children } = branch;
		if (!end) {
			return { text: this.leaf(branch), shape: shapeOf(atom, atom.bytes) };
		}
		const [startTag, endTag] = this.tags(branch, previous);
		const opening = startTag + this.trail(branch) + this.content(branch);
		const text = opening + (atom.isBlock ? this.gap(end, !children.length) : '') + endTag;
		const shape = shapeOf(atom, startTag);
		const wasDelimited = replaced && shapeOf(replaced, replaced.original.bytes) === 'delimited';
		const joinsBlocks = !kept && atom.isBlock && (previous === 'delimited' || wasDelimited);
		return joinsBlocks && shape !== 'delimited'
			? {
					text: delimit(startTag, text, atom.path.length > 0) + this.trail(end),
					shape: 'delimited',
				}
			: { text: text + this.trail(end), shape };
	}
}

/** `before` is the host's text before the edit, and `preceding` the shape of the block above. */
export const write = (
	matches: Match[],
	before: OldAtom[],
	style: Style,
	preceding: Shape | undefined,
): WrittenBlock[] => new Writer(style, new Habits(before)).blocks(nest(matches), preceding);
