import { fixture } from '../../support/fixtures';
import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { expectRandomEditsKept } from '../../support/random-edits';
import { expectUntidyPostsKept } from '../../support/untidy-posts';
import { expect, test } from '../../support/classic';

/** Collects the reasons for which blocks lose their old bytes, as the console has them. */
function watchRewrites(page) {
	const reasons = [];
	page.on(
		'console',
		(message) => /block anew/.test(message.text()) && reasons.push(message.text()),
	);
	return reasons;
}

test('every fixture post is kept', { tag: '@main' }, async ({ post, page }) => {
	const rewrites = watchRewrites(page);
	for (const one of FIXTURE_POSTS) {
		await expectSourceKept(post, one);
		expect.soft(rewrites.splice(0), one.name).toEqual([]);
	}
});

test('random edits change nothing else, and read back as they looked', async ({ post }) => {
	await expectRandomEditsKept(post, 40);
});

test('an edit of untidy HTML loads again as it was shown', async ({ post }) => {
	await expectUntidyPostsKept(post, 200);
});

test('a new paragraph is stored without tags, also after a script has read it', async ({
	post,
}) => {
	await post.run((editor) => editor.focus());
	await post.page.keyboard.type('Words');
	expect(await post.content()).toBe('<p>Words</p>');
	expect(await post.saved()).toBe('Words');
});

test('an edit changes only what was edited', { tag: '@main' }, async ({ post, page }) => {
	const rewrites = watchRewrites(page);
	for (const { name, source, steps, stored, isRewritten = false } of fixture('source-edits.json')) {
		await post.load(source);
		await post.perform(steps);
		expect.soft(await post.saved(), name).toBe(stored);
		expect.soft(rewrites.splice(0).length > 0, `${name}: written anew`).toBe(isRewritten);
	}
});
