import {
	checkFramePreview,
	expectPreviewOnChip,
	liveFrames,
	servePlayer,
} from '../../support/frames';
import { expect, test } from '../../support/upstream';

const FRAMES =
	'<p><iframe src="/player"></iframe><iframe src="/player?own" sandbox="allow-forms"></iframe></p>';
const OPTIONS = [
	{ version: 6, plugins: '' },
	{ version: 6, plugins: 'media', sandbox_iframes: true },
	{ version: 7, plugins: 'media', media_live_embeds: false },
	{ version: 7, plugins: '', sandbox_iframes_exclusions: ['127.0.0.1'] },
	{ version: 8, plugins: 'media' },
];

test('a frame is previewed, and edited as a chip', async ({ open }) => {
	await checkFramePreview(await open('', { version: 8, sandbox_iframes: false }));
});

test('frames are live and sandboxed as without us', async ({ open }) => {
	for (const options of OPTIONS) {
		const stock = await liveFrames(await open(FRAMES, options));
		const plugins = `${options.plugins} verbatim_source`;
		const ours = await liveFrames(await open(FRAMES, { ...options, plugins }));
		expect(ours, JSON.stringify(options)).toEqual(stock);
	}
});

test('an inline editor’s preview scrolls with it, and goes with it', async ({ open, page }) => {
	const editor = await open('', { element: 'div', inline: true });
	await servePlayer(page);
	await editor.setContent('<p>One</p><p><iframe src="/player" height="300"></iframe></p>');
	await expectPreviewOnChip(editor);
	await page.locator('#content').evaluate((body) => {
		body.style.cssText = 'height:100px;overflow:auto';
		body.scrollTop = 80;
	});
	await expectPreviewOnChip(editor);
	await expect(page.locator('.verbatim-frame')).toHaveCSS('clip-path', /^inset\([1-9]/);
	await editor.run((instance) => instance.remove());
	await expect(page.locator('.verbatim-frame')).toHaveCount(0);
});
