import { fixture } from '../../support/fixtures';
import { expect, test } from '../../support/wordpress';

for (const scenario of fixture('scenarios.json')) {
	const { group, name, source, visual = true, shown = [], steps, stored, foldSpaces } = scenario;
	const { storedHas = [], storedLacks = [], pageHas = [], pageLacks = [] } = scenario;

	test(`${group}: ${name}`, async ({ post, page, site }) => {
		await post.open(source);
		await expect(page.locator('#content-tmce')).toBeVisible({ visible: visual });
		for (const part of shown) {
			expect(await post.shown()).toContain(part);
		}
		await post.perform(steps);
		expect(await page.evaluate(() => window.ran)).toBeUndefined();

		let saved = await post.update();
		saved = foldSpaces ? saved.replaceAll('\u00a0', ' ') : saved;
		if (stored !== undefined || !steps) {
			expect(saved).toBe(stored ?? source);
		}
		const compact = saved.replace(/>\s*\n\s*</g, '><');
		storedHas.forEach((part) => expect(compact).toContain(part));
		storedLacks.forEach((part) => expect(compact).not.toContain(part));

		if (pageHas.length || pageLacks.length) {
			const url = encodeURIComponent(await site.permalink(post.postId));
			const published = await post.published();
			const html = published.slice(published.indexOf('<main'), published.indexOf('</main>'));
			pageHas.forEach((part) => expect(html).toContain(part.replace('{url}', url)));
			pageLacks.forEach((part) => expect(html).not.toContain(part));
		}
	});
}
