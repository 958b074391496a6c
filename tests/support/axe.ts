import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Fails if axe finds anything serious in the given parts of a page, each of which must be there. */
export async function expectAccessible(page, ...selectors) {
	const axe = new AxeBuilder({ page });
	for (const selector of selectors) {
		await expect(page.locator(selector).first()).toBeVisible();
		axe.include(selector);
	}
	const { violations } = await axe.analyze();
	const serious = violations
		.filter(({ impact }) => impact === 'serious' || impact === 'critical')
		.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
	expect(serious).toEqual([]);
}
