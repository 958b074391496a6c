import { expect, test } from '../../support/upstream';

const SOURCE = "<P>Opening café &mdash; <i class='icon'></i></P>\r\n\r\n```\r\n  a < b\r\n```\r\n";

for (const version of [6, 8]) {
	test.describe(`TinyMCE ${version}`, () => {
		test('getContent gives the kept source, with its line ends', async ({ open }) => {
			const editor = await open('', { version });
			const content = () => editor.run((tinymce) => tinymce.getContent());
			await editor.run((tinymce, source) => void tinymce.setContent(source), SOURCE);
			expect(await content()).toBe(SOURCE);
			await editor.perform([
				{ select: ['café|'] },
				{ type: 's' },
				{ select: ['< b|'] },
				{ press: 'Enter' },
				{ type: '*c* **d** ' },
			]);
			expect(await content()).toBe(
				SOURCE.replace('café', 'cafés').replace('< b', '< b\r\n  *c* **d** '),
			);
		});

		test('a chip is edited by keyboard, and dragged with its source', async ({ open, page }) => {
			const editor = await open('<p>One <x-y a=1></x-y> two</p>\n<p>Three</p>', { version });
			await editor.perform([{ select: ['One |'] }, { press: 'ArrowRight' }, { press: 'Enter' }]);
			await page.getByRole('dialog').getByRole('textbox').fill('<x-y a=2></x-y>');
			await page.getByRole('button', { name: 'OK' }).click();
			expect(await editor.saved()).toBe('<p>One <x-y a=2></x-y> two</p>\n<p>Three</p>');

			await editor.body.getByRole('img').first().hover();
			await page.mouse.down();
			const { x, y, height } = await editor.body.getByText('Three').boundingBox();
			await page.mouse.move(x + 200, y + height / 2, { steps: 8 });
			await page.mouse.up();
			expect(await editor.saved()).toMatch(/^<p>One[^<]+two<\/p>\n<p>Three<x-y a=2><\/x-y><\/p>$/);
		});
	});
}

test('content past a limit is shown as source, with the reason', async ({ open, page }) => {
	const deep = `${'<b>'.repeat(300)}x${'</b>'.repeat(300)}`;
	const editor = await open(deep);
	await expect(page.locator('textarea#content')).toBeVisible();
	await expect(page.locator('#verbatim-refused-content')).toContainText('256');
	await page.locator('textarea#content').fill(`${deep}!`);
	expect(await editor.saved()).toBe(`${deep}!`);
	expect(await editor.run((tinymce) => tinymce.getContent())).toBe(`${deep}!`);
});

for (const version of [6, 8]) {
	test(`a good text after a refused one shows the editor again, in TinyMCE ${version}`, async ({
		open,
		page,
	}) => {
		const [deep, good] = ['<b>'.repeat(300) + '</b>'.repeat(300), '<P>Good &copy;</P>'];
		const editor = await open(deep, { version });
		await expect(page.locator('textarea#content')).toBeVisible();
		await editor.setContent(good);
		await expect(editor.body).toBeVisible();
		await expect(page.locator('#verbatim-refused-content')).toHaveCount(0);

		await editor.run(
			(tinymce, texts) => texts.forEach((one) => tinymce.setContent(one)),
			[deep, good],
		);
		await editor.awaitTimers();
		await expect(editor.body).toBeVisible();
		await editor.perform([{ select: ['Good|'] }, { type: 's' }]);
		expect(await editor.content()).toBe(good.replace('Good', 'Goods'));
	});
}
