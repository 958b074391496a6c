import { expect, test } from 'vitest';
import { followOffset } from '../../src/core/follow-offset';

test.each([
	['one| two', 'one|s two'],
	['one| two', 'zero one| two'],
	['one two| three', 'zero one two| three four'],
	['one tw|o three', 'one |'],
	['a\r\n\r\nb|c\r\n\r\nd', 'a\n\nb|c\n\nd'],
	['|', '|new'],
])('%j becomes %j', (before, after) => {
	const [old, now] = [before, after].map((text) => text.replace('|', ''));
	expect(followOffset(old, now, before.indexOf('|'))).toBe(after.indexOf('|'));
});
