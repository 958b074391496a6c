import { pasteChecks } from '../../support/paste-suite';
import { expect, test } from '../../support/classic';

test('paste in the classic editor', { tag: '@main' }, async ({ post }) => {
	for (const [name, check] of Object.entries(pasteChecks)) {
		await test.step(name, () => check(post));
	}

	await test.step('a URL alone becomes an embed', async () => {
		const url = 'http://127.0.0.1/film.mp4';
		await post.load('');
		await post.paste({ 'text/html': `<a href="${url}">${url}</a>`, 'text/plain': url });
		await expect(post.body.locator('[data-wpview-type="embedURL"]')).toHaveCount(1);
	});
});
