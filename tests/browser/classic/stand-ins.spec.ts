import { expect, test } from '../../support/classic';
import { checkFramePreview } from '../../support/frames';

test('a frame is previewed, and edited as a chip', ({ post }) => checkFramePreview(post));

test(
	'a video is a box of its size with its address, and loads nothing',
	{ tag: '@main' },
	async ({ post, page }) => {
		const requests = [];
		page.on('request', (request) => requests.push(request.url()));
		await post.load(
			`<video src="${post.site.url}/?player" width="480" height="270"></video>\n\n<a name="top"></a>End`,
		);
		const [player, anchor] = await post.body.locator('img').all();
		await expect(player).toHaveAttribute('alt', /^video 127.*player$/);
		expect(await player.boundingBox()).toMatchObject({ width: 480, height: 270 });
		await expect(anchor).toHaveAttribute('alt', 'a #top');
		expect(requests.filter((url) => url.endsWith('?player'))).toEqual([]);
	},
);

test(
	'source that is edited into ordinary text becomes ordinary text',
	{ tag: '@main' },
	async ({ post, page }) => {
		await post.load('One <i class="icon"></i> two');
		await post.body.locator('img').dblclick();
		const field = page.getByRole('dialog').getByRole('textbox');
		await expect(field).toHaveCSS('font-family', /mono/i);
		await field.fill('and <em>then</em>');
		await page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
		await page.keyboard.type('!');
		await expect(post.body.locator('img')).toHaveCount(0);
		expect(await post.saved()).toMatch(/^One.and <em>then!?<\/em>!?.two$/);
	},
);

test(
	'formats are greyed out in a fence, and come back outside it',
	{ tag: '@main' },
	async ({ post, page }) => {
		await post.load('Prose\n\n```\ncode\n```');
		const bold = page.getByRole('button', { name: 'Bold (Ctrl+B)' });
		await post.select('co|de');
		await expect(bold).toHaveAttribute('aria-disabled', 'true');
		await post.select('Pro|se');
		await expect(bold).toHaveAttribute('aria-disabled', 'false');
	},
);

test(
	'an edit deep in one long container leaves the rest of it exact',
	{ tag: '@main' },
	async ({ post }) => {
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
	},
);

test('galleries, captions, links and breaks work as before', async ({ post, page }) => {
	const caption =
		'[caption id="attachment_9" align="alignleft" width="40"]<img src=\'/a.png\' width=40> Cat[/caption]';
	await post.load(
		`[gallery ids="1"]\n\n${caption}\n\nA word &copy;<!--more-->\n\n<!--nextpage-->\n\n[embed]http://127.0.0.1/v[/embed]`,
	);
	for (const selector of [
		'[data-wpview-type=gallery]',
		'dl.wp-caption',
		'.mce-wp-more',
		'.mce-wp-nextpage',
		'[data-wpview-type=embed]',
	]) {
		await expect(post.body.locator(selector)).toHaveCount(1);
	}
	await post.perform([{ select: ['|word', 'word|'] }, { press: 'Control+k' }]);
	await page.locator('.wp-link-input').getByRole('combobox').fill('/w');
	await page.keyboard.press('Enter');
	await post.body.locator('dl img').click();
	await page
		.locator('.mce-inline-toolbar-grp')
		.getByRole('button', { name: 'Align right' })
		.first()
		.click();
	expect(await post.saved()).toBe(
		`[gallery ids="1"]\n\n${caption.replace('alignleft', 'alignright')}\n\nA <a href="/w">word</a> &copy;<!--more-->\n\n<!--nextpage-->\n\n[embed]http://127.0.0.1/v[/embed]`,
	);
	// Scripts that ask for HTML get paragraphs, and no stand-in.
	await post.load('A <x-y></x-y>\n\nB');
	expect(await post.run((editor) => editor.getContent())).toBe('<p>A <x-y></x-y></p><p>B</p>');
});

test('a paragraph that holds only a chip is aligned', async ({ post }) => {
	const frame = '<iframe src="/frame"></iframe>';
	await post.load(frame);
	for (const side of ['Center', 'Right']) {
		await post.run((editor) => editor.selection.setCursorLocation(editor.getBody().firstChild, 1));
		await post.command(`Justify${side}`);
		expect(await post.saved()).toBe(`<p style="text-align: ${side.toLowerCase()};">${frame}</p>`);
	}
	await post.body.locator('img').click();
	await post.command('JustifyCenter');
	expect(await post.saved()).toBe(`<p style="text-align: center;">${frame}</p>`);
});
