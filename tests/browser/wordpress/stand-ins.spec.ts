import { expect, test } from '../../support/wordpress';

test('a player is a box of its size with its address, and loads nothing', async ({
	post,
	page,
	site,
}) => {
	const requests = [];
	page.on('request', (request) => requests.push(request.url()));
	await post.open(
		`<iframe src="${site.url}/?player" width="480" height="270"></iframe>\n\n<a name="top"></a>End`,
	);
	const [player, anchor] = await post.body.locator('img').all();
	await expect(player).toHaveAttribute('alt', /^iframe 127.*player$/);
	expect(await player.boundingBox()).toMatchObject({ width: 480, height: 270 });
	await expect(anchor).toHaveAttribute('alt', 'a #top');
	expect(requests.filter((url) => url.endsWith('?player'))).toEqual([]);
});

test('source that is edited into ordinary text becomes ordinary text', async ({ post, page }) => {
	await post.open('One <i class="icon"></i> two');
	await post.body.locator('img').dblclick();
	const field = page.getByRole('dialog').getByRole('textbox');
	await expect(field).toHaveCSS('font-family', /mono/i);
	await field.fill('and <em>then</em>');
	await page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
	await page.keyboard.type('!');
	await expect(post.body.locator('img')).toHaveCount(0);
	expect(await post.saved()).toMatch(/^One.and <em>then!?<\/em>!?.two$/);
});

test('formats are greyed out in a fence, and come back outside it', async ({ post, page }) => {
	await post.open('Prose\n\n```\ncode\n```');
	const bold = page.getByRole('button', { name: 'Bold (Ctrl+B)' });
	await post.select('co|de');
	await expect(bold).toHaveAttribute('aria-disabled', 'true');
	await post.select('Pro|se');
	await expect(bold).toHaveAttribute('aria-disabled', 'false');
});

test('an edit deep in one long container leaves the rest of it exact', async ({ post }) => {
	await post.open('Start');
	const lines = (line) =>
		Array.from({ length: 300 }, (_, n) => line(`w${n}x caf&eacute;`)).join('');
	for (const source of [
		`<DIV class=story>\n${lines((words) => `${words}\n\n\n`)}</DIV>`,
		`<ul>\n${lines((words) => `   <li>${words}\n`)}</ul>`,
		`<table>${lines((words) => `<tr><td ALIGN=left>${words}</td></tr>\n`)}</table>`,
	]) {
		await post.load(source);
		await post.perform([
			{ select: ['w7x|'] },
			{ type: 'a' },
			{ select: ['w250x|'] },
			{ type: 'b' },
		]);
		expect(await post.saved()).toBe(source.replace('w7x', 'w7xa').replace('w250x', 'w250xb'));
	}
});
