import { readListing } from '../../src/core/listing';
import { regions } from '../../src/core/regions';
import { fixture } from './fixtures';

const NOT_GIVEN = { language: '', firstLine: '', markedLines: '', title: '' };

/** The vectors that the TypeScript and PHP readers share. */
export const vectors = fixture('listings.json').map(({ listing, ...vector }) => ({
	...vector,
	listing: listing && { isInline: false, isRaw: false, ...NOT_GIVEN, ...listing },
}));

export const listingsIn = (source) =>
	regions(source).map((region) => readListing(source, region) ?? null);
