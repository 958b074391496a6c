import { fixture } from './fixtures';

/** The vectors that the TypeScript and PHP scanners share. */
export const vectors = Object.entries(fixture('regions.json').vectors).map(([name, marked]) => ({
	name,
	marked,
	source: marked.replace(/⟦\w+:|[¦⟧]/g, ''),
}));

/** Writes regions into their source, in the vectors' notation. */
export const mark = (source, regions) =>
	regions.reduceRight(
		(text, { kind, start, contentStart, contentEnd, end }) =>
			`${text.slice(0, start)}⟦${kind}:${text.slice(start, contentStart)}¦${text.slice(contentStart, contentEnd)}¦${text.slice(contentEnd, end)}⟧${text.slice(end)}`,
		source,
	);
