import { LINK, TOKEN, withBitly } from '../../support/short-links';
import { expect, test as base } from '../../support/wordpress';

const test = base.extend(withBitly);

test('the admin sees a refusal, never the token, and a new token is tried', async ({
	post,
	page,
	site,
	bitly,
}) => {
	await site.configure({ bitly_token: 'revoked-token' });
	const id = await site.php(`$id = publish($input); run_jobs(); return $id;`, LINK);
	await site.configure({ bitly_token: TOKEN });
	bitly.faults.push([402, { message: 'UPGRADE_REQUIRED' }]);
	expect(await site.php(`return run_jobs();`)).toEqual([0]);

	await post.visit(id);
	const notice = page.locator('#verbatim-shortener-failures');
	await expect(notice).toContainText('402 UPGRADE_REQUIRED');
	expect(await page.content()).not.toContain(TOKEN);
	await Promise.all([
		page.waitForEvent('load'),
		notice.getByRole('link', { name: 'Dismiss' }).click(),
	]);
	await expect(page.locator('#title')).toBeVisible();
	await expect(notice).toHaveCount(0);
});
