import { sourceAtoms, type Atom } from './atoms';
import { looseKey, type Match } from './match';
import type { Block } from './shield';

/** Text is recognised by this many atoms in a row: enough not to mistake typing for a paste. */
const WINDOW = 3;

const isUnusual = ({ type, key, text, mode }: Atom): boolean =>
	type === 'break'
		? text.trim() === '' && text.length > 1
		: !/open|close|void/.test(type) && mode !== 'literal' && (text !== key || /[&<>]/.test(text));

const windowKey = (atoms: Atom[]): string =>
	atoms.map((atom) => (atom.name ? looseKey(atom) : atom.mode + atom.key)).join('\0');

/**
 * Entities and spacing have no element to ride on. Returns a function that finds them again for
 * text that was pasted or dragged from elsewhere in the post, by the atoms around them.
 */
export function spellingLender(source: string, blocks: Block[]): (matches: Match[]) => void {
	/** `null` where the post spells the same text in two ways. */
	let known: Map<string, Atom[] | null> | undefined;

	function index(): Map<string, Atom[] | null> {
		const windows = new Map<string, Atom[] | null>();
		for (const block of blocks) {
			const text = source.slice(block.start, block.end);
			const atoms = /&|\s\s|\t|^>|\s[<>]\s/.test(text) ? sourceAtoms(source, block) : [];
			atoms.forEach((atom, at) => {
				for (let from = Math.max(0, at - WINDOW + 1); from <= at && isUnusual(atom); from++) {
					const run = atoms.slice(from, from + WINDOW);
					const key = windowKey(run);
					const other = windows.get(key);
					const differs = other?.some((one, offset) => !one.name && one.text !== run[offset]?.text);
					windows.set(key, other === null || differs ? null : run);
				}
			});
		}
		return windows;
	}

	return (matches) => {
		const isNew = matches.map(({ kept }) => !kept);
		matches.forEach((_, from) => {
			const run = isNew[from] ? matches.slice(from, from + WINDOW) : [];
			if (run.length < WINDOW || !run.every((__, offset) => isNew[from + offset])) {
				return;
			}
			const lent = (known ??= index()).get(windowKey(run.map(({ atom }) => atom)));
			run.forEach((match, offset) => {
				const atom = lent?.[offset];
				if (atom && isUnusual(atom)) {
					match.kept = atom;
				}
			});
		});
	};
}
