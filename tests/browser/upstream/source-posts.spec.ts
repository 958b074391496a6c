import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { test } from '../../support/upstream';

for (const version of [6, 8]) {
	test(`every fixture post is kept in TinyMCE ${version}`, async ({ open }) => {
		const editor = await open('', { version });
		for (const fixture of FIXTURE_POSTS) {
			await expectSourceKept(editor, fixture);
		}
	});
}
