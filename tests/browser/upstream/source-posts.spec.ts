import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { expectRandomEditsKept } from '../../support/random-edits';
import { test } from '../../support/upstream';

for (const version of [6, 8]) {
	test(`every fixture post is kept in TinyMCE ${version}`, async ({ open }) => {
		const editor = await open('', { version });
		for (const fixture of FIXTURE_POSTS) {
			await expectSourceKept(editor, fixture);
		}
	});
}

test('random edits change nothing else, and read back as they looked', async ({ open }) => {
	await expectRandomEditsKept(await open(), 40);
});
