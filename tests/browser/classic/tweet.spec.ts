import { checkTweetLinks, tweetDialog } from '../../support/tweet';
import { expect, test } from '../../support/classic';

test('tweet links in TinyMCE 4.9', async ({ post, page }) => {
	await checkTweetLinks(post);

	await post.select('tw|o');
	await page.locator('.mce-inline-toolbar-grp').getByRole('button', { name: 'Edit' }).click();
	await expect(tweetDialog(page).field('Quote')).toHaveValue('two three');
	await tweetDialog(page).button('Cancel').click();
	await expect(tweetDialog(page).root).toHaveCount(0);
});
