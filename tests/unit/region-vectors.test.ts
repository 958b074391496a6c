import { expect, test } from 'vitest';
import { regions } from '../../src/core/regions';
import { mark, vectors } from '../support/regions';

test.each(vectors)('$name', ({ source, marked }) => {
	expect(mark(source, regions(source))).toBe(marked);
});
