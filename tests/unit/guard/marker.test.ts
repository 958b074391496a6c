import { expect, test } from 'vitest';
import { isMarked, withMarker, withoutMarker } from '../../../src/plugins/guard/marker';
import { fixture } from '../../support/fixtures';

// A case with `unmarked` is locked, and gives that text once its marker is gone.
test.each(fixture('marker.json'))('$name', ({ source, unmarked }) => {
	expect(isMarked(source)).toBe(unmarked !== undefined);
	expect(withoutMarker(source)).toBe(unmarked ?? source);
});

test('locking and unlocking gives back every byte', () => {
	for (const { source } of [...fixture('posts.json'), ...fixture('marker.json')]) {
		expect(isMarked(withMarker(source))).toBe(true);
		expect(withoutMarker(withMarker(source))).toBe(source);
	}
});
