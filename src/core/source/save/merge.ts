import type { Dialect } from '../dialect';
import { trailingSpace } from '../whitespace';
import { readAtoms, type Atom } from './atoms';
import type { Lender } from './borrow';
import { checksFor } from './check';
import { joinTopLevel, type Part, type Shape, type Style } from './layout';
import { matchEdits } from './match';
import { withOriginals } from './originals';
import { write, type WrittenBlock } from './write';

export interface MergeContext {
	dialect: Dialect;
	style: Style;
	lender: Lender;
	/** The shape of the block above the edited ones. */
	preceding?: Shape;
	/** Told why a block lost its old bytes. */
	onRewrite?: (reason: string) => void;
}

/**
 * A three-way merge of a few neighbouring blocks: as the post has them, and as the host writes them
 * before and after the edit.
 *
 * Old bytes can mean something else in new company: `<` is text until a letter follows it. So the
 * result is read again, and a block that does not read as the host's text does is left to the host.
 */
export function merge(post: Atom[], before: string, after: string, context: MergeContext): Part[] {
	const { dialect, style, lender, preceding, onRewrite } = context;
	const read = (text: string) => readAtoms(text, dialect);
	const [oldAtoms, newAtoms] = [read(before), read(lender.respellShortcodes(after))];
	const originals = withOriginals(post, oldAtoms);
	const matches = matchEdits(originals, newAtoms);
	lender.lend(matches);
	const blocks = write(matches, originals, style, preceding);

	const check = checksFor(post, oldAtoms, newAtoms, dialect);
	const adrift = new Set(matches.filter(({ isAdrift }) => isAdrift).map(({ atom }) => atom));
	if (!adrift.size && !check.passage(joinTopLevel(blocks, style))) {
		return blocks;
	}

	const anewWhere = (findFault: (block: WrittenBlock) => string | undefined): Part[] =>
		blocks.map((block, index) => {
			const fault = findFault(block);
			if (!fault) {
				return block;
			}
			onRewrite?.(fault);
			const asNew = block.atoms.map((atom) => ({ atom }));
			const [anew = block] = write(asNew, [], style, blocks[index - 1]?.shape ?? preceding);
			return { ...anew, gap: trailingSpace(block.gap) };
		});
	const mended = anewWhere(({ text, atoms }) =>
		atoms.some((atom) => adrift.has(atom))
			? 'the edit is in words that the editor added to the post'
			: check.block(text, atoms),
	);
	// A tag may start in one block and end in another.
	const fault = check.tags(joinTopLevel(mended, style));
	return fault ? anewWhere(() => fault) : mended;
}
