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
 * The writer's only state is `tagGaps`, the gaps that the post had at the last tag of each
 * kind. Everything else is passed down the tree, which always has the structure of the host's text.
 */

import { delimit } from '../block-comments';
import { trailingSpace } from '../whitespace';
import type { Atom } from './atoms';
import { TagGaps } from './tag-gaps';
import { join, shapeOf, type Part, type Shape, type Style } from './layout';
import type { Match } from './match';
import type { OldAtom } from './originals';

/** A leaf, or an element from its start tag to its `end`. */
interface MatchTree extends Match {
	children: MatchTree[];
	end?: Match;
}

/** A top-level block as source, with the host's atoms for it. */
export interface WrittenBlock extends Part {
	atoms: Atom[];
}

function nest(matches: Match[]): MatchTree[] {
	const top: MatchTree[] = [];
	const open: MatchTree[] = [];
	for (const match of matches) {
		if (match.atom.type === 'close') {
			const element = open.pop();
			if (element) {
				element.end = match;
			}
			continue;
		}
		const tree = { ...match, children: [] };
		(open.at(-1)?.children ?? top).push(tree);
		if (match.atom.type === 'open') {
			open.push(tree);
		}
	}
	return top;
}

const atomsIn = ({ atom, children, end }: MatchTree): Atom[] => [
	atom,
	...children.flatMap(atomsIn),
	...(end ? [end.atom] : []),
];

/** Indentation belongs to a place: at the top level, a list item's would make Markdown code. */
const standsAsBefore = (old: Atom, now: Atom): boolean => !old.path.length === !now.path.length;

/**
 * Whether two siblings were neighbours in the post, so that their gap is right whatever it is. The
 * first must still end with its own end tag, if it has one: else it was split or joined.
 */
const wereNeighbours = (
	previous: MatchTree | undefined,
	{ kept, followsKept }: MatchTree,
): boolean =>
	Boolean(kept && followsKept && previous?.kept && previous.kept.endTag === previous.end?.kept);

class Writer {
	constructor(
		private readonly style: Style,
		private readonly tagGaps: TagGaps,
	) {}

	blocks(trees: MatchTree[], preceding: Shape | undefined): WrittenBlock[] {
		let previous = preceding;
		return trees.map((tree, index) => {
			const part = this.#part(tree, previous);
			previous = part.shape;
			return { ...this.#placed(part, tree, trees[index - 1]), atoms: atomsIn(tree) };
		});
	}

	/** Gives a top-level part its gap. */
	#placed(part: Part, tree: MatchTree, above: MatchTree | undefined): Part {
		const { atom, kept } = tree;
		const isGapFinal = wereNeighbours(above, tree);
		// Bold around a blank line reads as a block, but to the host it is part of its line.
		const isInLineAbove = this.style.autop && above && !atom.lead.includes('\n');
		if (isInLineAbove && !isGapFinal) {
			return { ...part, gap: atom.lead, isGapFinal: true };
		}
		// Code that was edited into a sentence keeps its indentation.
		const indentation = kept ? '' : (/[ \t]*$/.exec(atom.lead)?.[0] ?? '');
		return { ...part, gap: this.#topLevelGap(tree), isGapFinal, text: indentation + part.text };
	}

	#withLineEnds(bytes: string): string {
		return bytes.replace(/\r?\n/g, this.style.lineEnd);
	}

	/**
	 * The post's gap before this block, or before the one that it replaced. With none, `join` chooses.
	 * A tag that the host added has a usable gap only while it follows the same atom.
	 */
	#topLevelGap({ atom, kept, replaced, followsKept }: Match): string | undefined {
		if (kept && (followsKept || !kept.isAddedByHost)) {
			const { lead } = kept.original;
			return standsAsBefore(kept, atom) || lead.trim() ? lead : undefined;
		}
		return replaced && standsAsBefore(replaced, atom)
			? trailingSpace(replaced.original.lead)
			: undefined;
	}

	/**
	 * The gap before a nested block-level tag. In order: that of the same tag with other attributes,
	 * its own old one, a neighbour's, the host's. Call it in the text's order, as `tagGaps` learns from it.
	 */
	#gap({ atom, kept, replaced, orphanedGap = '' }: Match, isFirstChild: boolean): string {
		const hasNewAttributesOnly =
			replaced?.name === atom.name && replaced.lead === atom.lead && !replaced.isAddedByHost;
		if (hasNewAttributesOnly) {
			const { lead } = replaced.original;
			this.tagGaps.learn(replaced, isFirstChild);
			// The old tag counts as deleted, so its comments are among the orphans.
			return orphanedGap ? orphanedGap + (trailingSpace(lead) ?? '') : lead;
		}
		if (kept) {
			const { lead } = kept.original;
			const isAsBefore = kept.lead === atom.lead && standsAsBefore(kept, atom);
			this.tagGaps.learn(kept, isFirstChild);
			if (isAsBefore || lead.trim()) {
				return orphanedGap + lead;
			}
		}
		return (
			orphanedGap + (this.tagGaps.gapBefore(atom, isFirstChild) ?? this.#withLineEnds(atom.lead))
		);
	}

	/** A start tag with other attributes keeps its own too, such as the line feed after `<pre>`. */
	#trail({ atom, kept, replaced }: Match): string {
		const old = kept ?? (atom.type === 'open' && replaced?.name === atom.name && replaced);
		const isOld = old && (old.trail === atom.trail || (kept && old.original.trail.trim()));
		return isOld ? old.original.trail : this.#withLineEnds(atom.trail);
	}

	#leaf(match: Match): string {
		const { atom, kept, copiedBytes } = match;
		// A break is a line feed only where the host can write one.
		const isOld = kept && (atom.type !== 'break' || kept.bytes === atom.bytes);
		return (
			(isOld ? kept.original.bytes : (copiedBytes ?? this.#withLineEnds(atom.bytes))) +
			this.#trail(match)
		);
	}

	/** A new paragraph is written with `<p>` where the one above it is. */
	#tags({ atom, kept, end }: MatchTree, previous: Shape | undefined): [string, string] {
		if (kept) {
			return [kept.original.bytes, kept.endTag?.original.bytes ?? ''];
		}
		const isBare = shapeOf(atom, atom.bytes) === 'paragraph';
		return isBare && (previous === 'tagged-paragraph' || previous === 'delimited')
			? ['<p>', '</p>']
			: [this.#withLineEnds(atom.bytes), this.#withLineEnds(end?.atom.bytes ?? '')];
	}

	#content({ children }: MatchTree): string {
		const parts: Part[] = [];
		for (const [index, child] of children.entries()) {
			const isGapFinal = wereNeighbours(children[index - 1], child);
			const previous = parts.at(-1);
			const gap = child.atom.isBlock ? this.#gap(child, !previous) : '';
			const part = this.#part(child, previous?.shape);
			if (child.atom.isBlock) {
				const isAmongDelimited =
					part.shape === 'delimited' && previous && !child.kept && !gap.trim();
				parts.push({ ...part, gap: isAmongDelimited ? undefined : gap, isGapFinal });
			} else if (previous?.shape === 'inline') {
				previous.text += part.text;
			} else {
				parts.push({ text: part.text, shape: 'inline', gap, isGapFinal });
			}
		}
		return join(parts, this.style);
	}

	#part(tree: MatchTree, previous: Shape | undefined): Part {
		const { atom, kept, replaced, end, children } = tree;
		if (!end) {
			return { text: this.#leaf(tree), shape: shapeOf(atom, atom.bytes) };
		}
		const [startTag, endTag] = this.#tags(tree, previous);
		const opening = startTag + this.#trail(tree) + this.#content(tree);
		const text = opening + (atom.isBlock ? this.#gap(end, !children.length) : '') + endTag;
		const shape = shapeOf(atom, startTag);
		// Among the block editor's blocks, a new element gets their comments too.
		const wasDelimited = replaced && shapeOf(replaced, replaced.original.bytes) === 'delimited';
		const needsDelimiters = !kept && atom.isBlock && (previous === 'delimited' || wasDelimited);
		return needsDelimiters && shape !== 'delimited'
			? {
					text: delimit(startTag, text, atom.path.length > 0) + this.#trail(end),
					shape: 'delimited',
				}
			: { text: text + this.#trail(end), shape };
	}
}

/** `before` is the host's text before the edit, and `preceding` the shape of the block above. */
export const write = (
	matches: Match[],
	before: OldAtom[],
	style: Style,
	preceding: Shape | undefined,
): WrittenBlock[] => new Writer(style, new TagGaps(before)).blocks(nest(matches), preceding);
