import { expect } from '@playwright/test';

/** Serves the frames' page, and gives the list of addresses asked for. */
export async function servePlayer(page) {
	const asked = [];
	await page.route('**/player*', (route) => {
		asked.push(route.request().url());
		return route.fulfill({
			contentType: 'text/html',
			body: `<body style="background:#cde"><h1>Player</h1><input type="checkbox" aria-label="Play">`,
		});
	});
	return asked;
}

/** Each frame in the editor's document, as its path and its sandbox. */
export const liveFrames = (editor) =>
	editor.run(async (instance) => {
		await new Promise(window.requestAnimationFrame);
		const root = instance.inline ? instance.getBody().parentElement : instance.getDoc();
		return [...root.querySelectorAll('iframe')].map((frame) => [
			frame.src.replace(/^http:\/\/[^/]*/, ''),
			frame.getAttribute('sandbox'),
		]);
	});

export const expectPreviewOnChip = (editor) =>
	expect
		.poll(() =>
			editor.run((instance) => {
				const [chip, preview] = ['img[alt^=iframe]', '.verbatim-frame'].map((selector) =>
					instance.getDoc().querySelector(selector)?.getBoundingClientRect(),
				);
				return ['x', 'y', 'width', 'height'].every(
					(side) => Math.abs(chip[side] - preview?.[side]) < 1,
				);
			}),
		)
		.toBe(true);

const FRAME = `<IFRAME src='/player?a&amp;b' width=320 height="180" allow="camera"></IFRAME>`;

/** What a previewed frame must do in every editor that has a document of its own. */
export async function checkFramePreview(editor) {
	const { page } = editor;
	const asked = await servePlayer(page);
	const source = `<p>One</p>\n<p>Two ${FRAME} three</p>`;
	const chip = editor.body.getByRole('img', { name: /^iframe/ });
	const document = page.frameLocator(`[id="${editor.id}_ifr"]`);
	const player = document.frameLocator('iframe');
	await editor.load(source);
	await expect(player.getByRole('heading')).toHaveText('Player');
	await expectPreviewOnChip(editor);
	expect(await editor.saved()).toBe(source);

	await editor.perform([{ select: ['One|'] }, { press: 'Enter' }, { type: 'More' }]);
	await expectPreviewOnChip(editor);
	await editor.perform([{ press: 'Control+z' }, { press: 'Control+z' }]);
	await expectPreviewOnChip(editor);
	expect(asked).toEqual([expect.stringMatching(/\/player\?a&b$/)]);

	await chip.click();
	await document.getByRole('button', { name: 'Try it' }).click();
	await player.getByLabel('Play').check();
	await editor.body.getByText('One').click();
	await chip.dblclick();
	const dialog = page.getByRole('dialog');
	await dialog.getByRole('textbox').fill(FRAME.replace('a&amp;b', 'c'));
	await dialog.getByRole('button', { name: /^(?:OK|Save)$/ }).click();
	await expect.poll(() => liveFrames(editor)).toEqual([['/player?c', null]]);

	await editor.press('Control+x');
	await expect.poll(() => liveFrames(editor)).toEqual([]);
	await editor.perform([{ select: ['O|ne'] }, { press: 'Control+v' }]);
	await expect.poll(() => editor.saved()).toContain(`O${FRAME.replace('a&amp;b', 'c')}ne`);
	await expectPreviewOnChip(editor);

	await editor.load(
		`<div style="width:400px;padding:100px 0 10%;position:relative">${FRAME}</div>`,
	);
	await expectPreviewOnChip(editor);
	expect((await chip.boundingBox()).width, 'in a box that it fills').toBe(400);

	const hostile = [
		'<iframe src="javascript:top.ran=1"></iframe>',
		'<iframe src=" jav&#9;ascript:top.ran=1"></iframe>',
		'<iframe src="data:text/html,<script>top.ran=1</script>"></iframe>',
		'<iframe srcdoc="<script>top.ran=1</script>"></iframe>',
		'<iframe src="/player" srcdoc="<script>top.ran=1</script>" onload="top.ran=1" name="x" "a></iframe>',
		'<!-- iframe <iframe src="/player?comment"></iframe> -->',
		'<noscript><iframe src="/player?hidden"></iframe></noscript>',
	].join(' ');
	await editor.load(`<p>${hostile}</p>`);
	await expect(player.getByRole('heading')).toHaveText('Player');
	expect(await liveFrames(editor)).toEqual([['/player', null]]);
	expect(
		await document.locator('iframe').evaluate((frame) => frame.getAttributeNames().sort()),
	).toEqual(['src', 'style', 'tabindex', 'title']);
	expect(await page.evaluate(() => window.ran)).toBeUndefined();
	expect(await editor.saved()).toBe(`<p>${hostile}</p>`);
	await page.unroute('**/player*');
}
