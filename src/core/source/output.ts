import { CODE, VOID } from '../html/elements';
import { decodeEntities } from '../html/entities';
import { attributesOf, tokenize, type Attribute } from '../html/markup';
import { elementReader } from '../regions/elements';
import { addText, isBlockEdge, NBSP, type Atom } from './atoms';
import { isBlockIn, type Dialect } from './dialect';
import { literalKindOf } from './literals';
import { CHIP, LITERAL, RIDER } from './marks';
import type { Mode } from './shield';
import { readChipMark } from './stand-ins';

/** A comment between top-level blocks, on their way into the editor and out of it. */
export const BOUNDARY = 'verbatim:';

const tagKey = (name: string, attributes: Attribute[]): string =>
	`<${[name, ...attributes.map((one) => `${one.name}="${decodeEntities(one.value)}"`).sort()].join(' ')}>`;

/** Deleting and cutting leave formatting around nothing. An icon from the source is a chip instead. */
const isLeftOver = (atom: Atom): boolean =>
	!isBlockEdge(atom) && (atom.key.includes(RIDER) || !atom.key.includes('='));

/** Reads what the editor serialized. Tags come out balanced, and all text lies inside a block. */
export function outputAtoms(html: string, dialect: Dialect): Atom[] {
	const atoms: Atom[] = [];
	/** `atom` is missing for an element that is not stored: inside a chip, or markup in a fence. */
	const open: Array<{ name: string; mode: Mode; inChip: boolean; atom?: Atom }> = [];
	let inBareText = false;

	const mode = () => open.at(-1)?.mode ?? 'prose';
	const isLoose = (atom: Atom | undefined) => atom?.type === 'space' && atom.mode === 'prose';
	const endsLine = (atom: Atom | undefined) => isBlockEdge(atom) || atom?.type === 'break';

	// A space next to a line's edge shows nothing, and is how serializers indent.
	function add(atom: Atom): Atom {
		if (endsLine(atom) && isLoose(atoms.at(-1))) {
			atoms.pop();
		}
		if (!isLoose(atom) || !endsLine(atoms.at(-1))) {
			atoms.push(atom);
		}
		return atom;
	}

	const addChip = (source: string) =>
		add({ type: 'void', name: '#chip', key: source, text: source, mode: mode() });

	function closeFrom(depth: number): void {
		for (const { name, atom } of open.splice(depth).reverse()) {
			if (atom && atom === atoms.at(-1) && isLeftOver(atom)) {
				atoms.pop();
			} else if (atom) {
				atom.endTag = add({
					type: 'close',
					name,
					isBlock: atom.isBlock,
					key: `</${name}>`,
					text: '',
					mode: 'prose',
				});
			}
		}
		inBareText &&= depth > 0;
	}

	// WordPress gives captions back as bare text.
	function enter(name: string): void {
		if (isBlockIn(dialect, name) && inBareText) {
			closeFrom(0);
		} else if (!isBlockIn(dialect, name) && !open.length) {
			const atom = add({
				type: 'open',
				name: 'p',
				isBlock: true,
				key: '<p>',
				text: '<p>',
				mode: 'prose',
			});
			open.push({ name: 'p', mode: 'prose', inChip: false, atom });
			inBareText = true;
		}
	}

	function startTag(name: string, text: string): void {
		const attributes = attributesOf(text);
		const valueOf = (mark: string) => attributes.find((one) => one.name === mark)?.value;
		const chip = readChipMark(decodeEntities(valueOf(CHIP) ?? ''));
		enter(name);
		const base = {
			name,
			isBlock: isBlockIn(dialect, name),
			key: tagKey(name, attributes),
			text,
			mode: mode(),
			parent: open.at(-1)?.name,
		};
		if (chip !== undefined) {
			addChip(chip);
			open.push({ name, mode: mode(), inChip: true });
		} else if (name === 'br') {
			add({ ...base, type: 'break', name: '', key: '\n' });
		} else if (VOID.has(name)) {
			add({ ...base, type: 'void' });
		} else if (mode() === 'literal') {
			open.push({ name, mode: 'literal', inChip: false });
		} else {
			const literalKind = CODE.has(name) ? literalKindOf(valueOf(LITERAL)) : undefined;
			const atom = add({ ...base, type: 'open', literalKind });
			const inner = (literalKind && 'literal') || (CODE.has(name) ? 'code' : mode());
			open.push({ name, mode: inner, inChip: false, atom });
		}
	}

	const readElement = elementReader(html);
	let readUpTo = 0;
	for (const token of tokenize(html)) {
		const text = html.slice(token.start, token.end);
		if (token.start < readUpTo) {
			continue;
		}
		const region = token.type === 'open' ? readElement(token) : undefined;
		if (region?.kind === 'embedded') {
			// Another plugin inserted it. Its content is not text to be laid out.
			enter('');
			addChip(html.slice(region.start, region.end));
			readUpTo = region.end;
		} else if (token.type === 'close') {
			const depth = open.map(({ name }) => name).lastIndexOf(token.name);
			closeFrom(depth < 0 ? open.length : depth);
		} else if (open.at(-1)?.inChip) {
			if (token.type === 'open' && !VOID.has(token.name)) {
				open.push({ name: token.name, mode: mode(), inChip: true });
			}
		} else if (token.type === 'open') {
			startTag(token.name, text);
		} else if (token.type === 'comment' && text.startsWith(BOUNDARY, 4)) {
			closeFrom(inBareText ? 0 : open.length);
		} else if (token.type === 'comment') {
			enter('');
			add({ type: 'void', name: '#comment', key: text, text, mode: mode() });
		} else if (open.length || /[^ \t\r\n]/.test(text)) {
			enter('');
			const words: Atom[] = [];
			addText(words, text, mode(), true);
			words.forEach(add);
		}
	}
	closeFrom(0);
	return atoms;
}

const RIDER_IN_KEY = new RegExp(` ${RIDER}="[^"]*"`);

/**
 * What atoms look like on screen, as a string to compare. It ignores what nobody can see: riders,
 * the kind of a space, and whether a block's only paragraph has a `p` of its own.
 */
export function appearance(atoms: Atom[]): string {
	const isPlainParagraph = new Set<Atom | undefined>();
	let result = '';
	let atEdge = true;
	let endsParagraph = false;
	for (const atom of atoms) {
		const key =
			atom.type === 'word' || atom.name === '#chip' ? atom.key : atom.key.replace(RIDER_IN_KEY, '');
		if ((atom.type === 'open' && key === '<p>') || isPlainParagraph.has(atom)) {
			isPlainParagraph.add(atom.endTag);
			endsParagraph = true;
			continue;
		}
		const isEdge = isBlockEdge(atom);
		const boundary = endsParagraph && !atEdge && !isEdge ? '\0' : '';
		// Markup is set off from text that only looks like it.
		result += boundary + (atom.name ? `\0${key}\0` : key.replace(NBSP, ' '));
		atEdge = isEdge;
		endsParagraph = false;
	}
	return result;
}
