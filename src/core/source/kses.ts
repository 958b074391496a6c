/** Works out what WordPress's kses takes from a post, given what it makes of each tag. */

import { applyEdits } from '../edits';
import { decodeEntities, escapeText } from '../html/entities';
import { attributesOf } from '../html/markup';
import { regions, type Syntax } from '../regions';

/** kses takes any text between angle brackets for a tag, in code too. */
const TAG_LIKE = /<!--[^<>]*-->|<[^<>]*>/g;

export interface Loss {
	start: number;
	text: string;
	inCode: boolean;
}

export const tagsIn = (source: string): string[] => [...new Set(source.match(TAG_LIKE))];

/** kses respells the tags it allows, so only their letters are compared. */
function isHarmed(tag: string, filtered: string): boolean {
	const letters = (text: string) => decodeEntities(text).toLowerCase().replace(/[\s;]/g, '');
	const meaning = (text: string) =>
		/^<\/?[a-z]/i.test(text)
			? attributesOf(text).reduce(
					(all, { name, value }) => all + name + letters(value),
					letters(text.split(/[\s>]|\/>/, 1)[0] ?? ''),
				)
			: decodeEntities(text);
	return meaning(tag) !== meaning(filtered);
}

/** `filtered` holds kses's answer for each of `tagsIn(source)`. */
export function findLosses(
	source: string,
	filtered: ReadonlyMap<string, string>,
	syntax?: Syntax,
): Loss[] {
	const harmed = new Set(
		[...filtered].filter(([tag, answer]) => isHarmed(tag, answer)).map(([tag]) => tag),
	);
	const code = harmed.size
		? regions(source, syntax).filter(({ kind }) => kind !== 'embedded' && kind !== 'raw')
		: [];
	const losses: Loss[] = [];
	let at = 0;
	for (const { 0: text, index: start } of source.matchAll(TAG_LIKE)) {
		while ((code[at]?.contentEnd ?? Infinity) <= start) {
			at++;
		}
		const region = code[at];
		// In a highlighted block, the `code` tag right inside `pre` is markup.
		const isWrapper =
			region?.kind === 'pre' && start === region.contentStart && /^<code\s/i.test(text);
		if (harmed.has(text)) {
			losses.push({
				start,
				text,
				inCode: !isWrapper && region !== undefined && start >= region.contentStart,
			});
		}
	}
	return losses;
}

/** Writes the angle brackets of the losses that lie in code as entities, which kses leaves alone. */
export function escapeInCode(source: string, losses: Loss[]): string {
	const edits = losses
		.filter(({ inCode }) => inCode)
		.map(({ start, text }) => ({
			start,
			end: start + text.length,
			text: text.replace(/[<>]/g, escapeText),
		}));
	return applyEdits(source, edits);
}
