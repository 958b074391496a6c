import { STRUCTURES } from '../html/elements';
import { isBlockEdge, NBSP, type Atom } from './atoms';
import { delimit } from './block-comments';
import type { Dialect } from './dialect';
import { join, shapeOf, type Part, type Shape, type Style } from './layout';
import type { Match } from './match';
import { restoreTags } from './riders';
import { trailingSpace } from './whitespace';

/** A top-level block as source, with the atoms that it spells. */
interface WrittenBlock extends Part {
	matches: Match[];
}

const spelled = ({ text, after = '' }: Atom): string => text + after;

/** Indentation belongs to a place: at the top level, a list item's would make Markdown code. */
const standsAsBefore = (old: Atom, now: Atom): boolean =>
	old.parent === now.parent ||
	(STRUCTURES.has(old.parent ?? '') && STRUCTURES.has(now.parent ?? ''));

function gapBefore({ atom, kept, replaced }: Match, sibling: Part | undefined): string | undefined {
	if (kept && (standsAsBefore(kept, atom) || kept.before?.trim())) {
		return kept.before;
	}
	const inherited = replaced && standsAsBefore(replaced, atom) ? replaced.before : undefined;
	return trailingSpace(inherited ?? sibling?.gap);
}

/**
 * Writes what is on screen as source. A kept atom gets its old bytes; a new one is spelled as the
 * editor spells it and laid out like its neighbours. `preceding` is the shape of the block above.
 */
export function write(
	matches: Match[],
	dialect: Dialect,
	style: Style,
	preceding?: Shape,
): WrittenBlock[] {
	const { autop, lineEnd } = style;
	let at = 0;
	let preDepth = 0;

	function lineBreak({ atom, kept }: Match): string {
		if (atom.mode !== 'prose') {
			const isTag = atom.text.startsWith('<') && atom.mode === 'code' && preDepth === 0;
			return kept ? spelled(kept) : (isTag && atom.text) || lineEnd;
		}
		// A line feed is a break only between two pieces of text: elsewhere WordPress drops it.
		const [previous, next] = [matches[at - 2]?.atom, matches[at]?.atom];
		const mayBeLineFeed =
			autop && !isBlockEdge(previous) && previous?.type !== 'break' && !isBlockEdge(next);
		if (kept && (mayBeLineFeed || !/^\s/.test(kept.text))) {
			return spelled(kept);
		}
		return mayBeLineFeed && !atom.text.includes('=')
			? lineEnd
			: restoreTags(atom.text, 'br', dialect)[0];
	}

	function leaf(match: Match): string {
		const { atom, kept } = match;
		if (atom.type === 'break') {
			return lineBreak(match);
		}
		if (kept) {
			return spelled(kept);
		}
		if (atom.type === 'void' && !atom.name.startsWith('#')) {
			return restoreTags(atom.text, atom.name, dialect).join('').replace(`</${atom.name}>`, '');
		}
		const isPadding =
			atom.key === NBSP && isBlockEdge(matches[at - 2]?.atom) && isBlockEdge(matches[at]?.atom);
		if (isPadding) {
			return atom.mode === 'prose' ? '&nbsp;' : '';
		}
		return atom.type === 'space' ? atom.key : atom.text;
	}

	function tagsOf({ atom, kept }: Match, previous: Shape | undefined): [string, string] {
		if (kept) {
			return [spelled(kept), kept.endTag ? spelled(kept.endTag) : ''];
		}
		const isImplied =
			autop && atom.key === '<p>' && previous !== 'tagged-paragraph' && previous !== 'delimited';
		return isImplied || atom.literalKind ? ['', ''] : restoreTags(atom.text, atom.name, dialect);
	}

	function content(match: Match, startTag: string): string {
		const { atom, kept, replaced } = match;
		const parts = siblings(atom.name);
		const [first] = parts;
		const isList = STRUCTURES.has(atom.name);
		const newGap = lineEnd + (autop && /^[oud]l$/.test(atom.name) ? ' \t' : '');
		if (first && isList) {
			first.gap ??= newGap;
		} else if (first?.shape === 'fence' && !first.gap?.includes('\n')) {
			first.gap = lineEnd;
		}
		let text = join(parts, newGap, style);
		if (atom.literalKind === 'indented') {
			text = text.replace(/^ {0,3}(?=[^ \t\r\n])/gm, '    ');
		} else if (
			atom.name === 'pre' &&
			!atom.literalKind &&
			/^\r?\n/.test(text) &&
			!startTag.endsWith('\n')
		) {
			// HTML drops the first line feed in a pre.
			text = lineEnd + text;
		}
		const model =
			kept ?? (replaced && STRUCTURES.has(replaced.name) === isList ? replaced : undefined);
		const needsLineEnd = isList || parts.at(-1)?.shape === 'fence';
		const closingGap = kept ? model?.endTag?.before : trailingSpace(model?.endTag?.before);
		return text + (closingGap || (needsLineEnd && !kept ? lineEnd : ''));
	}

	function element(match: Match, parent: string, previous: Part | undefined): Part {
		const { atom, kept, replaced } = match;
		const previousShape = previous?.shape ?? (parent ? undefined : preceding);
		const [startTag, endTag] = tagsOf(match, previousShape);
		preDepth += atom.name === 'pre' ? 1 : 0;
		let text = startTag + content(match, startTag) + endTag;
		preDepth -= atom.name === 'pre' ? 1 : 0;
		at++;

		let shape = kept?.isImplied ? 'markup' : shapeOf(atom.name, startTag, atom.literalKind);
		const wasDelimited =
			replaced && shapeOf(replaced.name, replaced.text, undefined) === 'delimited';
		if (
			!kept &&
			isBlockEdge(atom) &&
			shape !== 'delimited' &&
			(previousShape === 'delimited' || wasDelimited)
		) {
			text = delimit(startTag, text, parent !== '');
			shape = 'delimited';
		}
		return { text, shape };
	}

	/** Reads parts up to the end tag of `parent`. */
	function siblings(parent: string): WrittenBlock[] {
		const parts: WrittenBlock[] = [];
		for (let match; (match = matches[at]) && match.atom.type !== 'close';) {
			const start = at++;
			const { atom } = match;
			const previous = parts.at(-1);
			const part: Part =
				atom.type === 'open'
					? element(match, parent, previous)
					: { text: leaf(match), shape: 'markup' };
			if (isBlockEdge(atom)) {
				const gap = gapBefore(match, parent ? previous : undefined);
				parts.push({ ...part, gap, matches: parent ? [] : matches.slice(start, at) });
			} else if (previous?.shape === 'inline') {
				previous.text += part.text;
			} else {
				parts.push({ text: part.text, shape: 'inline', gap: '', matches: [] });
			}
		}
		return parts;
	}

	return siblings('');
}
