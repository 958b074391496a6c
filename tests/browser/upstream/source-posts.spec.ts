import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { expectRandomEditsKept } from '../../support/random-edits';
import { expectUntidyPostsKept } from '../../support/untidy-posts';
import { test } from '../../support/upstream';

for (const version of [6, 8]) {
	test(`every fixture post is kept in TinyMCE ${version}`, async ({ open }) => {
		const editor = await open('', { version });
		for (const fixture of FIXTURE_POSTS) {
			await expectSourceKept(editor, fixture);
		}
	});

	test(`an edit of untidy HTML loads again as it was shown, in TinyMCE ${version}`, async ({
		open,
	}) => {
		await expectUntidyPostsKept(await open('', { version }), 200);
	});
}

test('random edits change nothing else, and read back as they looked', async ({ open }) => {
	await expectRandomEditsKept(await open(), 40);
});
