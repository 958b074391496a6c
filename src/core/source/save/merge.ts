import { escapeText } from '../../html/entities';
import type { Dialect } from '../dialect';
import { trailingSpace } from '../whitespace';
import { readAtoms, type Atom } from './atoms';
import { paragraphsAsIn } from './boxes';
import type { CopiedText } from './copies';
import { checksFor } from './check';
import { joinTopLevel, type Part, type Shape, type Style } from './layout';
import { atomsAtLostEdits, matchesIn, unseenBetweenItems } from './match';
import { withOriginals } from './originals';
import { diffEdit } from './tables';
import { write, type WrittenBlock } from './write';

export interface MergeContext {
	dialect: Dialect;
	style: Style;
	copies: CopiedText;
	/** The shape of the block above the edited ones. */
	preceding?: Shape;
	/** A reason to write every block as the host did. */
	knownFault?: string;
	/** Told why a block lost its old bytes. */
	onRewrite?: (reason: string) => void;
}

/** Writes each block that has a fault as the host did, with no old bytes but `unseen`. */
function rewriteFaulty(
	blocks: WrittenBlock[],
	findFault: (block: WrittenBlock) => string | undefined,
	unseen: Map<Atom, string>,
	{ style, preceding, onRewrite }: MergeContext,
): Part[] {
	return blocks.map((block, index) => {
		const fault = findFault(block);
		if (!fault) {
			return block;
		}
		onRewrite?.(fault);
		const asNew = block.atoms.map((atom) => ({ atom, orphanedGap: unseen.get(atom) }));
		const [rewritten = block] = write(asNew, [], style, blocks[index - 1]?.shape ?? preceding);
		return { ...rewritten, gap: trailingSpace(block.gap) };
	});
}

/**
 * A three-way merge of a passage: as the post has it, and as the host writes it before and after
 * the edit. docs/merge.md follows one through, and defines the words used in this folder.
 */
export function merge(post: Atom[], before: string, after: string, context: MergeContext): Part[] {
	const { dialect, style, copies, preceding, knownFault } = context;
	const withParagraphs = dialect.autop ? paragraphsAsIn(post) : (atoms: Atom[]) => atoms;
	const hostBefore = withParagraphs(readAtoms(before, dialect));
	const hostAfter = withParagraphs(readAtoms(copies.respellShortcodes(after), dialect));

	const oldAtoms = withOriginals(withParagraphs(post), hostBefore);
	const diff = diffEdit(oldAtoms, hostAfter);
	const matches = matchesIn(diff);
	copies.findIn(matches);
	const blocks = write(matches, oldAtoms, style, preceding);

	// Old bytes can mean something else in new company: `<` is text until a letter follows it.
	const check = checksFor(post, hostBefore, hostAfter, dialect);
	const lostEdits = atomsAtLostEdits(diff);
	if (!knownFault && !lostEdits.size && !check.passage(joinTopLevel(blocks, style))) {
		return blocks;
	}
	const faultOf = ({ text, atoms }: WrittenBlock) =>
		atoms.some((atom) => lostEdits.has(atom))
			? 'the edit is in words that the editor added to the post'
			: (knownFault ?? check.block(text, atoms));
	const unseen = unseenBetweenItems(matches);
	const mended = rewriteFaulty(blocks, faultOf, unseen, context);
	// The fault may lie between blocks: a tag or a fence can start in one and end in another.
	const hasFoundNone = mended.every((part, index) => part === blocks[index]);
	const fault = (hasFoundNone ? check.passage : check.tags)(joinTopLevel(mended, style));
	if (!fault) {
		return mended;
	}
	const anew = rewriteFaulty(blocks, () => fault, unseen, context);
	if (!check.tags(joinTopLevel(anew, style))) {
		return anew;
	}
	// The only old bytes left are those between items, so they are kept as text.
	const asText = new Map([...unseen].map(([atom, bytes]) => [atom, escapeText(bytes)]));
	return rewriteFaulty(blocks, () => fault, asText, { ...context, onRewrite: undefined });
}
