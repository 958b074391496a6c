/** Pastes and drops pictures that are drawn in the page. */

/** Each of `files` may give a `name`, `type` and `width`. `data` is the clipboard's other types. */
export const giveFiles = (editor, files = [{}], data = {}, how = 'paste') =>
	editor.run(
		async (instance, [all, types, eventType]) => {
			const view = instance.getWin();
			const transfer = new view.DataTransfer();
			for (const { name = 'image.png', type = 'image/png', width = 80, text } of all) {
				const canvas = new window.OffscreenCanvas(width, width / 2);
				Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' }).fillRect(0, 0, width, width);
				transfer.items.add(new view.File([text ?? (await canvas.convertToBlob())], name, { type }));
			}
			Object.entries(types).forEach(([type, value]) => transfer.setData(type, value));
			const body = instance.getBody();
			const { left, top, height } = body.lastElementChild.getBoundingClientRect();
			const init = {
				bubbles: true,
				cancelable: true,
				clientX: left + 1,
				clientY: top + height / 2,
			};
			body.dispatchEvent(
				eventType === 'drop'
					? new view.DragEvent('drop', { ...init, dataTransfer: transfer })
					: new view.ClipboardEvent('paste', { ...init, clipboardData: transfer }),
			);
		},
		[files, data, how],
	);

/** Puts a picture on the real clipboard, and presses Ctrl+V. */
export async function pasteScreenshot(page) {
	await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.evaluate(async () => {
		const canvas = new window.OffscreenCanvas(800, 400);
		Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' }).fillRect(0, 0, 800, 400);
		const item = new window.ClipboardItem({ 'image/png': await canvas.convertToBlob() });
		await window.navigator.clipboard.write([item]);
	});
	await page.keyboard.press('ControlOrMeta+v');
}

/** Keeps uploads from the server until the function that it gives is called. */
export async function holdUploads(page) {
	let release;
	const released = new Promise((resolve) => (release = resolve));
	await page.unroute('**/async-upload.php');
	await page.route('**/async-upload.php', (route) => released.then(() => route.continue()));
	return release;
}

export const uploadsDone = (page) =>
	page.locator('.verbatim-upload').waitFor({ state: 'detached' });

/** A text with each uploaded image as its file's name in braces. */
export const withImageNames = (text) =>
	text.replace(/<img [^>]*src="[^"]*uploads[^"]*\/([a-z]+)[^"/]*"[^>]*>/g, '{$1}');
