import { decodeEntities, ENTITY } from '../../html/entities';
import type { Dialect } from '../dialect';
import { readBlocks, type Block, type Mode, type Piece } from '../load/pieces';

/** How something is written, with the bytes around it that show nothing. */
export interface Spelling {
	/** The gap before a block's tag. */
	lead: string;
	bytes: string;
	/** Any other gap belongs to the atom before it. */
	trail: string;
}

/** The unit that merging compares: a tag, a chip, a word, a space or a line break. */
export interface Atom extends Spelling, Pick<Piece, 'isBlock' | 'mode' | 'kind'> {
	type: 'open' | 'close' | 'void' | 'word' | 'space' | 'break';
	/** The element's name in the editor, `#chip` or `#comment`; empty for text and breaks. */
	name: string;
	/** What text reads as, however it is spelled. */
	text: string;
	/** The names of the elements around it, outermost first. */
	path: readonly string[];
}

export const NBSP = '\u00a0';

export const isText = ({ type }: Atom): boolean => type === 'word' || type === 'space';

export const spelledOut = ({ lead, bytes, trail }: Spelling): string => lead + bytes + trail;

const NBSP_SPELLINGS = /\u00a0|&(?:nbsp|#160|#xa0);/.source;
const WORD_ENDS: Record<Mode, RegExp> = {
	// WordPress trims the ideographic spaces that indent a line, and the word after them must still match.
	prose: new RegExp(`([ \\t\\r\\n\\f]+|\u3000+|${NBSP_SPELLINGS})`, 'i'),
	code: new RegExp(`(\\r\\n?|\\n|[ \\t]+|${NBSP_SPELLINGS})`, 'i'),
	literal: /(\r\n?|\n|[ \t]+|\u00a0)/,
};

const read = (bytes: string, mode: Mode): string =>
	mode === 'literal' ? bytes : decodeEntities(bytes);

function classify(bytes: string, mode: Mode): [Atom['type'], string] {
	if (mode !== 'prose' && (bytes[0] === '\n' || bytes[0] === '\r')) {
		return ['break', '\n'];
	}
	if (' \t\r\n\f'.includes(bytes.charAt(0))) {
		return ['space', mode === 'prose' ? ' ' : bytes];
	}
	return ['word', read(bytes, mode)];
}

/** The atoms of blocks that follow one another from `from` on. Spelled out, they are those bytes. */
export function atomsOf(source: string, blocks: Block[], from: number): Atom[] {
	const atoms: Atom[] = [];
	const paths: string[][] = [[]];
	let copied = from;
	for (const { type, name, isBlock, mode, kind, start, end } of blocks.flatMap(
		(one) => one.pieces,
	)) {
		if (type === 'close') {
			paths.pop();
		}
		const path = paths.at(-1) ?? [];
		const previous = atoms.at(-1);
		let lead = source.slice(copied, start);
		if (previous && !isBlock) {
			previous.trail += lead;
			lead = '';
		}
		const add = (own: Atom['type'], ownName: string, bytes: string, text: string) =>
			atoms.push({
				type: own,
				name: ownName,
				isBlock,
				mode,
				kind,
				path,
				text,
				lead,
				bytes,
				trail: '',
			});
		const bytes = source.slice(start, end);
		if (type === 'text') {
			for (const part of bytes.split(WORD_ENDS[mode]).filter(Boolean)) {
				const [own, text] = classify(part, mode);
				add(own, '', part, text);
			}
		} else {
			add(type, type === 'break' ? '' : name, bytes, type === 'break' ? '\n' : '');
		}
		if (type === 'open') {
			paths.push([...path, name]);
		}
		copied = end;
	}
	return atoms;
}

export const readAtoms = (source: string, dialect: Dialect): Atom[] =>
	atomsOf(source, readBlocks(source, dialect), 0);

const CHARACTER = new RegExp(`${ENTITY.source}|[^]`, 'giu');

/** A spelling, cut at each character. An entity is one. */
export function spellCharacters({ lead, bytes, trail }: Spelling, mode: Mode): Spelling[] {
	const units = mode === 'literal' ? [...bytes] : (bytes.match(CHARACTER) ?? []);
	return units.map((unit, index) => ({
		lead: index === 0 ? lead : '',
		bytes: unit,
		trail: index === units.length - 1 ? trail : '',
	}));
}

/** Splits a word into characters, so that an edit inside it leaves the rest as it was written. */
export function characters(atom: Atom): Atom[] {
	const { type, mode, text } = atom;
	if (!isText(atom) || text.length === 1 || (type === 'space' && mode === 'prose')) {
		return [atom];
	}
	return spellCharacters(atom, mode).map((one) => ({
		...atom,
		...one,
		text: read(one.bytes, mode),
	}));
}
