/** Our screens in another language, from right to left, and to assistive technology. */
import { expectAccessible } from '../../support/axe';
import { expect, test } from '../../support/wordpress';

const RUSSIAN = `add_filter('locale', fn () => 'ru_RU');`;
const RIGHT_TO_LEFT = `add_filter('gettext_with_context', fn ($text, $_, $context) => $context === 'text direction' ? 'rtl' : $text, 10, 3);`;

/** Everything in the selection is on the screen, and the page does not scroll sideways. */
async function expectRightToLeft(page, selector) {
	const layout = await page.locator(selector).evaluateAll((elements) => {
		const { scrollWidth, clientWidth } = document.documentElement;
		return elements.map((element) => {
			const { left, right, width } = element.getBoundingClientRect();
			const fits = width > 0 && left >= 0 && right <= clientWidth && scrollWidth <= clientWidth;
			return `${window.getComputedStyle(element).direction} ${fits ? 'fits' : 'overflows'}`;
		});
	});
	expect([...new Set(layout)]).toEqual(['rtl fits']);
}

test('PHP and the bundle speak Russian', async ({ post, page, site }) => {
	site.addPlugin(RUSSIAN);
	await page.goto(`${site.url}/wp-admin/options-general.php?page=verbatim-editor`);
	await expect(page.getByLabel('Язык типографики')).toBeVisible();

	await post.open('Some text');
	await expect(page.getByRole('button', { name: /^Код в строке/ })).toBeVisible();
	await post.showText();
	await page.getByRole('button', { name: 'заблокировать' }).click();
	await expect(page.locator('.verbatim-guard-line')).toHaveText(
		'Визуальный редактор отключён, потому что текст начинается с [no-richedit].',
	);
});

test('from right to left, our controls fit and pass axe', async ({ post, page, site }) => {
	site.addPlugin(RIGHT_TO_LEFT);
	await page.goto(`${site.url}/wp-admin/options-general.php?page=verbatim-editor`);
	await expectRightToLeft(page, '.form-table :is(th, select, label, p)');
	await expectAccessible(page, '#wpbody-content .wrap');

	await post.open('Some text\n\n<script>go()</script>');
	const dialogs = {
		tweet: () => post.perform([{ select: ['|Some', 'text|'] }, { command: ['VerbatimTweet'] }]),
		source: () => post.body.locator('[data-verbatim-chip]').dblclick(),
		code: () => post.perform([{ select: ['Some|'] }, { command: ['VerbatimCodeBlockDialog'] }]),
	};
	for (const [name, open] of Object.entries(dialogs)) {
		await test.step(`the ${name} dialog`, async () => {
			await open();
			await expectRightToLeft(page, 'dialog[open], dialog[open] label');
			await expectAccessible(page, 'dialog[open]');
			await page.getByRole('dialog').getByText('Cancel').click();
		});
	}

	await post.command('VerbatimLock');
	await expectRightToLeft(page, '.verbatim-guard-line, #ed_toolbar [id*=verbatim]');
	await expectAccessible(page, '.verbatim-guard-line', '#ed_toolbar [id*=verbatim]');
});
