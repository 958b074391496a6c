import type { Atom } from './atoms';
import type { Dialect } from './dialect';
import { joinTopLevel, type Part, type Shape, type Style } from './layout';
import { matchEdits, type Match } from './match';
import { appearance, outputAtoms } from './output';
import { shield } from './shield';
import { trailingSpace } from './whitespace';
import { write } from './write';

interface MergeContext {
	dialect: Dialect;
	style: Style;
	/** What the editor would give back after loading this HTML. Without it nothing is checked. */
	reload?: (html: string) => string;
	lendSpellings: (matches: Match[]) => void;
	/** The shape of the block above the edited ones. */
	preceding?: Shape;
}

/**
 * A three-way merge of a few neighbouring blocks. `untouched` is the editor's output before the
 * edit, spelled with the source's bytes, and `edited` is its output now.
 *
 * Old bytes can mean something else in new company: `<` is text until a letter follows it. So the
 * result is loaded again, and a block that does not look as it does on screen is written anew.
 */
export function merge(untouched: Atom[], edited: Atom[], context: MergeContext): Part[] {
	const { dialect, style, reload, preceding } = context;
	const matches = matchEdits(untouched, edited);
	context.lendSpellings(matches);
	const blocks = write(matches, dialect, style, preceding);
	if (!reload || !matches.some(({ kept }) => kept)) {
		return blocks;
	}

	const reloaded = (text: string) =>
		appearance(
			outputAtoms(
				reload(
					shield(`${text}\n`, dialect)
						.map(({ html }) => html)
						.join(''),
				),
				dialect,
			),
		);
	const together = reloaded(joinTopLevel(blocks, style));
	if (together === appearance(edited)) {
		return blocks;
	}
	// Tags left open further up can change how blocks read, and then checking them alone proves nothing.
	const original = untouched.map(
		({ before = '', text, after = '' }, index) => (index ? before : '') + text + after,
	);
	if (reloaded(original.join('')) !== appearance(untouched)) {
		return blocks;
	}
	return blocks.map((block, index) => {
		const atoms = block.matches.map(({ atom }) => atom);
		const merged = blocks.length > 1 ? reloaded(block.text) : together;
		if (merged === appearance(atoms)) {
			return block;
		}
		const [anew = block] = write(
			atoms.map((atom) => ({ atom })),
			dialect,
			style,
			blocks[index - 1]?.shape ?? preceding,
		);
		// Some edits read back differently however they are written, such as a newly typed fence.
		return reloaded(anew.text) === merged ? block : { ...anew, gap: trailingSpace(block.gap) };
	});
}

/** The editor's output with its stand-ins restored, and nothing merged. */
export function unshield(output: string, dialect: Dialect): string {
	const style = { autop: dialect.autop, lineEnd: '\n' };
	return joinTopLevel(
		write(
			outputAtoms(output, dialect).map((atom) => ({ atom })),
			dialect,
			style,
		),
		style,
	);
}
