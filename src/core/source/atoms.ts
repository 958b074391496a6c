import { decodeEntities, ENTITY } from '../html/entities';
import type { Block, Mode } from './shield';

/** The unit that merging compares: a tag, a stand-in, a word, a space or a line break. */
export interface Atom {
	type: 'open' | 'close' | 'void' | 'word' | 'space' | 'break';
	/** The element's name in the editor, `#chip` or `#comment`; empty for text. */
	name: string;
	isBlock?: boolean;
	/** What it is on screen. Two atoms with the same key look the same. */
	key: string;
	/** How it is written. */
	text: string;
	mode: Mode;
	literalKind?: string;
	/** Source bytes that show nothing. They go with a block's tag, else with the atom they follow. */
	before?: string;
	after?: string;
	/** The name of the element that a tag stands in. */
	parent?: string;
	/** Of a start tag. */
	endTag?: Atom;
	/** The editor added it on loading, so the source has no bytes for it. */
	isImplied?: boolean;
}

export const NBSP = '\u00a0';

export const isBlockEdge = (atom: Atom | undefined): boolean => !atom || Boolean(atom.isBlock);

export const isText = ({ type }: Atom): boolean => type === 'word' || type === 'space';

const NBSP_SPELLINGS = /\u00a0|&(?:nbsp|#160|#xa0);/gi;
const PROSE_GAP = new RegExp(`([ \\t\\r\\n\\f]+|${NBSP_SPELLINGS.source})`, 'i');
const CODE_GAP = new RegExp(`(\\r\\n?|\\n|[ \\t]+|${NBSP_SPELLINGS.source})`, 'i');
const LITERAL_GAP = /(\r\n?|\n|[ \t]+|\u00a0)/;

/** Appends the atoms of a text. `isHtml` says whether entities in it stand for characters. */
export function addText(atoms: Atom[], text: string, mode: Mode, isHtml: boolean): void {
	const gap = (mode === 'prose' && PROSE_GAP) || (isHtml ? CODE_GAP : LITERAL_GAP);
	for (const part of text.split(gap)) {
		if (!part) {
			continue;
		}
		const key = isHtml ? decodeEntities(part) : part;
		const spelled = mode === 'literal' ? key : part;
		if (mode !== 'prose' && (part[0] === '\n' || part[0] === '\r')) {
			atoms.push({ type: 'break', name: '', key: '\n', text: part, mode });
		} else if (' \t\r\n\f'.includes(part.charAt(0))) {
			atoms.push({ type: 'space', name: '', key: mode === 'prose' ? ' ' : part, text: part, mode });
		} else {
			atoms.push({ type: 'word', name: '', key, text: spelled, mode });
		}
	}
}

/** The atoms of a block's source. Together with their `before` they are its bytes. */
export function sourceAtoms(source: string, block: Block): Atom[] {
	const atoms: Atom[] = [];
	let copied = block.start;
	for (const { type, name, isBlock, mode, literalKind, start, end } of block.pieces) {
		const text = source.slice(start, end);
		const count = atoms.length;
		if (type === 'text') {
			addText(atoms, text, mode, mode !== 'literal');
		} else {
			const key = type === 'break' ? '\n' : text;
			atoms.push({
				type,
				name: type === 'break' ? '' : name,
				isBlock,
				key,
				text,
				mode,
				literalKind,
			});
		}
		const first = atoms[count];
		if (first) {
			first.before = source.slice(copied, start);
			copied = end;
		}
	}
	return atoms;
}

const CHARACTER = new RegExp(`${ENTITY.source}|[^]`, 'giu');

/** Splits a word into characters, so that an edit inside it leaves the rest as it was written. */
export function characters(atom: Atom): Atom[] {
	const { type, mode, key, text, isImplied } = atom;
	if (!isText(atom) || key.length === 1 || (type === 'space' && mode === 'prose')) {
		return [atom];
	}
	const isHtml = mode !== 'literal' && !isImplied;
	const units = isHtml ? (text.match(CHARACTER) ?? []) : [...key];
	return units.map((unit, index) => ({
		...atom,
		key: isHtml ? decodeEntities(unit) : unit,
		text: isImplied ? '' : unit,
		before: index === 0 ? atom.before : undefined,
		after: index === units.length - 1 ? atom.after : undefined,
	}));
}
