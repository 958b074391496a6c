import { expect, test } from 'vitest';
import { listingsIn, vectors } from '../support/listings';

test.each(vectors)('$name', ({ source, listing }) => {
	expect(listingsIn(source)).toEqual([listing]);
});
