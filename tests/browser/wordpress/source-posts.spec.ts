import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { test } from '../../support/wordpress';

test('every fixture post is kept', async ({ post }) => {
	await post.open('Start');
	for (const fixture of FIXTURE_POSTS) {
		await expectSourceKept(post, fixture);
	}
});
