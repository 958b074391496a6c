/** Works out what WordPress's kses takes from a post, given what it makes of each tag. */

import { applyEdits } from '../edits';
import { decodeEntities, ENTITY, escapeText } from '../html/entities';
import { attributesOf } from '../html/markup';
import { readListing } from '../listing';
import { regions, type Region } from '../regions';
import type { Grammar } from './dialect';

/** kses takes any text between angle brackets for a tag, in code too. */
const TAG_LIKE = /<!--[^<>]*-->|<[^<>]*>/g;

export interface Loss {
	start: number;
	text: string;
	inCode: boolean;
	/** Raw code that it lies in, which must be escaped whole or not at all. */
	raw?: Region;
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

type Site = Partial<Pick<Grammar, 'syntax' | 'rendererOf'>>;

function isShownRaw(source: string, region: Region, { syntax, rendererOf }: Site): boolean {
	const listing = readListing(source, region, syntax);
	return Boolean(listing?.isRaw && rendererOf?.(listing.notation, region.name) === 'us');
}

/** Raw code in which kses would escape some signs and leave tags, after which it reads as neither. */
function halfEscaped(source: string, raw: Region[]): Loss[] {
	return raw.flatMap((region) => {
		const code = source.slice(region.contentStart, region.contentEnd);
		const rest = code.replace(/<\/?[a-z][^<>]*>/gi, '');
		const text = `${source.slice(region.start, region.contentStart).trim()}…`;
		return rest !== code && /[<>&]/.test(rest.replace(ENTITY, ''))
			? { start: region.start, text, inCode: true, raw: region }
			: [];
	});
}

/** `filtered` holds kses's answer for each of `tagsIn(source)`. */
export function findLosses(
	source: string,
	filtered: ReadonlyMap<string, string>,
	site: Site = {},
): Loss[] {
	const harmed = new Set(
		[...filtered].filter(([tag, answer]) => isHarmed(tag, answer)).map(([tag]) => tag),
	);
	const code = regions(source, site.syntax).filter(
		({ kind }) => kind !== 'embedded' && kind !== 'raw',
	);
	const raw = new Set(code.filter((region) => isShownRaw(source, region, site)));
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
			const inCode = !isWrapper && region !== undefined && start >= region.contentStart;
			losses.push({ start, text, inCode, ...(inCode && raw.has(region) && { raw: region }) });
		}
	}
	losses.forEach((loss) => loss.raw && raw.delete(loss.raw));
	return [...losses, ...halfEscaped(source, [...raw])].sort(
		(one, other) => one.start - other.start,
	);
}

/** Writes the angle brackets of the losses that lie in code as entities, which kses leaves alone. */
export function escapeInCode(source: string, losses: Loss[]): string {
	const edits = losses
		.filter(({ inCode, raw }, at) => inCode && (!raw || raw !== losses[at - 1]?.raw))
		.map(({ start, text, raw }) =>
			raw
				? {
						start: raw.contentStart,
						end: raw.contentEnd,
						text: escapeText(source.slice(raw.contentStart, raw.contentEnd)),
					}
				: { start, end: start + text.length, text: text.replace(/[<>]/g, escapeText) },
		);
	return applyEdits(source, edits);
}
