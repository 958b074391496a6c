import { applyEdits } from '../edits';
import type { Syntax } from '../regions';
import { encodeEntities } from './entities';
import { readProse, toSource } from './prose';

/** What the rules write. A no-break space that pads an empty block is not their work. */
const TYPOGRAPHIC = /[«»„“”‚‘’‹›–—…©®™½¼¾×±≠≤≥≅→←°²³\u202F]|(?<=.)\u00A0|\u00A0(?=.)/g;

/** Writes the typographic characters in the prose of some HTML as entities, or else as UTF-8. */
export function respell(html: string, asEntities: boolean, syntax: Syntax): string {
	const prose = readProse(html, syntax);
	const edits = [...prose.text.matchAll(TYPOGRAPHIC)].map(({ 0: character, index }) => ({
		start: index,
		end: index + 1,
		text: asEntities ? encodeEntities(character) : character,
	}));
	return applyEdits(html, toSource(prose, edits));
}
