import { fixture } from '../../support/fixtures';
import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { expectRandomEditsKept } from '../../support/random-edits';
import { expect, test } from '../../support/classic';

test('every fixture post is kept', { tag: '@main' }, async ({ post }) => {
	for (const one of FIXTURE_POSTS) {
		await expectSourceKept(post, one);
	}
});

test('random edits change nothing else, and read back as they looked', async ({ post }) => {
	await expectRandomEditsKept(post, 40);
});

test('an edit changes only what was edited', { tag: '@main' }, async ({ post }) => {
	for (const { name, source, steps, stored, storedHas = [], storedLacks = [] } of fixture(
		'source-edits.json',
	)) {
		await post.load(source);
		await post.perform(steps);
		const saved = await post.saved();
		expect.soft(saved, name).toBe(stored ?? saved);
		storedHas.forEach((part) => expect.soft(saved, name).toContain(part));
		storedLacks.forEach((part) => expect.soft(saved, name).not.toContain(part));
	}
});
