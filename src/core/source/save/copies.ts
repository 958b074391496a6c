/**
 * Text that was moved or copied is new to the diff, and has no tag that could carry its spelling.
 * This finds it elsewhere in the post, so that it keeps its entities and its spacing.
 */

import { applyEdits } from '../../edits';
import { decodeEntities } from '../../html/entities';
import type { Dialect } from '../dialect';
import { readBlocks, type Block } from '../load/pieces';
import { shortcodeTagsIn } from '../load/shortcode-tags';
import { atomsOf, type Atom } from './atoms';
import type { Match } from './match';
import { looseKey } from './originals';

/** Text is recognised by this many atoms in a row: enough not to mistake typing for a paste. */
const WINDOW = 3;

/** Whether a host would spell an atom otherwise, so that its bytes are worth finding. */
const isUnusual = ({ type, name, text, bytes, mode }: Atom): boolean =>
	type === 'break'
		? bytes.trim() === '' && bytes.length > 1
		: !name && mode !== 'literal' && (bytes !== text || /[&<>]/.test(bytes));

const windowKey = (atoms: Atom[]): string =>
	atoms.map((atom) => (atom.name ? looseKey(atom) : atom.mode + atom.text)).join('\0');

/** The shortcode tags in the prose of some blocks, with offsets into `source`. */
const tagsInProse = (source: string, blocks: Block[]) =>
	blocks
		.flatMap(({ pieces }) => pieces)
		.filter(({ type, mode }) => type === 'text' && mode === 'prose')
		.flatMap((piece) =>
			shortcodeTagsIn(source.slice(piece.start, piece.end)).map(({ start, end }) => ({
				start: piece.start + start,
				end: piece.start + end,
				text: source.slice(piece.start + start, piece.start + end),
			})),
		);

/** In both indexes, `null` stands for a text that the post spells in two ways. */
export class CopiedText {
	#windows: Map<string, Atom[] | null> | undefined;
	#shortcodes: Map<string, string | null> | undefined;

	constructor(
		private readonly source: string,
		private readonly blocks: Block[],
		private readonly dialect: Dialect,
	) {}

	/** To a shortcode, `&` and `&amp;` are different values. So its whole tag goes wherever it is put. */
	respellShortcodes(saved: string): string {
		if (!shortcodeTagsIn(saved).some(({ start, end }) => saved.slice(start, end).includes('&'))) {
			return saved;
		}
		const known = (this.#shortcodes ??= this.#indexShortcodes());
		const edits = tagsInProse(saved, readBlocks(saved, this.dialect)).map((tag) => ({
			...tag,
			text: known.get(decodeEntities(tag.text)) ?? tag.text,
		}));
		return applyEdits(saved, edits);
	}

	/** Sets `copiedBytes` on new atoms that the post has, with the same atoms around them. */
	findIn(matches: Match[]): void {
		matches.forEach(({ kept }, from) => {
			const run = kept ? [] : matches.slice(from, from + WINDOW);
			if (run.length < WINDOW || run.some((match) => match.kept)) {
				return;
			}
			this.#windows ??= this.#indexWindows();
			const inPost = this.#windows.get(windowKey(run.map(({ atom }) => atom)));
			run.forEach((match, offset) => {
				const atom = inPost?.[offset];
				match.copiedBytes ??= atom && isUnusual(atom) ? atom.bytes : undefined;
			});
		});
	}

	#indexShortcodes(): Map<string, string | null> {
		const tags = new Map<string, string | null>();
		for (const { text } of tagsInProse(this.source, this.blocks)) {
			const key = decodeEntities(text);
			tags.set(key, tags.has(key) && tags.get(key) !== text ? null : text);
		}
		return tags;
	}

	/** Every `WINDOW` atoms in a row that have an unusual one among them. */
	#indexWindows(): Map<string, Atom[] | null> {
		const { source } = this;
		const windows = new Map<string, Atom[] | null>();
		for (const block of this.blocks) {
			const mayBeUnusual = /&|\s\s|\t|^>|\s[<>]\s/.test(source.slice(block.start, block.end));
			const atoms = mayBeUnusual ? atomsOf(source, [block], block.start) : [];
			atoms.forEach((atom, at) => {
				for (let from = Math.max(0, at - WINDOW + 1); from <= at && isUnusual(atom); from++) {
					const run = atoms.slice(from, from + WINDOW);
					const key = windowKey(run);
					const other = windows.get(key);
					const differs = other?.some((one, index) => !one.name && one.bytes !== run[index]?.bytes);
					windows.set(key, other === null || differs ? null : run);
				}
			});
		}
		return windows;
	}
}
