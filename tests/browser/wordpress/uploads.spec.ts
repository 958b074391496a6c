import { editClassicBlock, openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { editedText } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { expectPreviewOnChip, servePlayer } from '../../support/frames';
import { takeNotices } from '../../support/paste-suite';
import {
	giveFiles,
	holdUploads,
	pasteScreenshot,
	uploadsDone,
	withImageNames,
} from '../../support/uploads';
import { expect, test } from '../../support/wordpress';

const SOURCE = "One &copy; <B class='x'>two</B>\n\nThree four";
const META_BOX = `add_action('add_meta_boxes', fn () => add_meta_box('box', 'Box', '__return_null', null, 'side'));`;

async function landed(post) {
	await uploadsDone(post.page);
	return withImageNames(await post.saved());
}

test('a screenshot is uploaded, attached and inserted, in one step', async ({
	post,
	page,
	site,
}) => {
	await site.configure({ image_max_width: '200' });
	// The tests' PHP may be unable to make smaller copies.
	site.addPlugin(`add_filter('wp_generate_attachment_metadata', fn ($meta) =>
		['sizes' => ['large' => ['file' => basename($meta['file']), 'width' => 300, 'height' => 150]]] + $meta);`);
	await post.open(SOURCE);
	await post.select('Three |', 'four|');
	const release = await holdUploads(page);
	await pasteScreenshot(page);
	await expect(page.getByRole('progressbar', { name: 'Upload' })).toBeVisible();
	expect(await post.saved()).toBe(SOURCE);
	release();
	expect(await landed(post)).toBe(SOURCE.replace('four', '{image}'));
	await post.press('Control+z');
	expect(await post.saved()).toBe(SOURCE);
	await post.press('Control+y');
	const stored = await post.update();
	expect(stored).toMatch(
		/<img class="alignnone size-large wp-image-\d+" src="http[^>]* width="200" height="100" \/>$/,
	);
	const id = /wp-image-(\d+)/.exec(stored)[1];
	expect(await site.php('return get_post($input)->post_parent;', id)).toBe(post.postId);
});

test('the image lands where it was pasted, whatever is done meanwhile', async ({ post, page }) => {
	await post.open(SOURCE);
	const during = async (meanwhile, steps = [{ select: ['Three| four'] }]) => {
		await post.load(SOURCE);
		await post.perform(steps);
		const release = await holdUploads(page);
		await giveFiles(post);
		await meanwhile();
		release();
		await uploadsDone(page);
	};
	const pasted = SOURCE.replace('Three', 'Three{image}');

	await during(() => post.perform([{ type: 'ab' }, { select: ['O|ne'] }, { type: 'c' }]));
	await page.keyboard.type('d');
	expect(await landed(post)).toBe(pasted.replace('}', '}ab').replace('One', 'Ocdne'));

	await during(() => post.perform([{ type: 'ab' }, { press: 'Control+z' }]));
	expect(await landed(post), 'typing is undone').toBe(pasted);

	await during(() => post.press('Control+z'), [{ select: ['Three| four'] }, { type: 's' }]);
	expect(await landed(post), 'the paste is undone').toBe(SOURCE.replace('Three', 'Threes'));

	await during(() => page.getByRole('button', { name: 'Cancel' }).click());
	expect(await landed(post), 'cancelled').toBe(SOURCE);

	await during(() => giveFiles(post, [{ name: 'b.png' }, { name: 'c.png' }]));
	await page.keyboard.type('!');
	expect(await landed(post)).toMatch(/Three\{image\}\{b\}\s\{c\}! four$/);

	await during(() => page.click('#title'));
	await expect(page.locator('#title')).toBeFocused();
	expect(await landed(post)).toBe(pasted);

	await during(async () => {
		await post.showText();
		await post.textarea.fill(`Zero\n\n${SOURCE} five`);
		await post.showVisual();
	});
	expect(await landed(post), 'back from Text').toBe(`Zero\n\n${pasted} five`);

	const inNewItem = [
		{ select: ['four|'] },
		{ command: ['InsertUnorderedList'] },
		{ press: 'Enter' },
	];
	await during(() => post.perform([{ press: 'Enter' }, { type: 'Five' }]), inNewItem);
	expect(await landed(post), 'its item has gone').toMatch(
		/\n\n?<ul>\s*<li>Three four<\/li>\s*<\/ul>\s*\{image\}\s*Five$/,
	);

	const inNewParagraph = [{ select: ['two|'] }, { press: 'End' }, { press: 'Enter' }];
	await during(async () => {
		await post.showText();
		await post.textarea.fill(`Zero\n\n${await post.textarea.inputValue()} five`);
	}, inNewParagraph);
	expect(withImageNames(await post.textarea.inputValue())).toBe(
		`Zero\n\n${SOURCE.replace('Three', '{image}\n\nThree')} five`,
	);
	await post.showVisual();

	let loaded;
	await during(async () => {
		await page.click('#publish');
		await expect(page.locator('.verbatim-upload')).toContainText('Saving after the upload');
		loaded = page.waitForEvent('load');
	});
	await loaded;
	expect(withImageNames(await post.site.stored(post.postId))).toBe(pasted);
});

test('text wins over its picture, and a failure says why', async ({ post, page, site }) => {
	site.addPlugin(`add_filter('upload_size_limit', fn () => 2 ** 18);`);
	await post.open('');
	const give = async (...args) => {
		await post.load('A b\n\n<pre>code</pre>');
		await post.select('A| b');
		await giveFiles(post, ...args);
		return (await landed(post)).replace('\n\n<pre>code</pre>', '');
	};
	const expectFailure = async (reason, file = {}) => {
		expect(await give([file])).toBe('A b');
		expect(await takeNotices(post)).toMatch(reason);
	};
	const fromWeb = {
		'text/html': '<meta charset="utf-8"><img src="http://127.0.0.1/a.png" alt="A &amp; B">',
	};

	expect(await give([{}], { 'text/html': '<p>Word</p>', 'text/plain': 'Word' })).toBe('AWord b');
	expect(await give([{}], { 'text/html': '<table><tr><td>1</td><td>2</td></tr></table>' })).toMatch(
		/^[^{]*<td>1[^{]*$/,
	);
	expect(await give([{}], { 'text/plain': 'image.png' })).toBe('A{image} b');
	expect(await give([{}], fromWeb)).toBe('A{image} b');
	expect(await post.saved()).toContain('alt="A &amp; B"');

	await expectFailure(/^image.png was not inserted.*limit of 0.25 MB/, {
		text: 'x'.repeat(2 ** 19),
	});
	await expectFailure(/does not allow its type/, { name: 'a.svg', type: 'image/svg+xml' });
	await expectFailure(/not an image/, { name: 'a.pdf', type: 'application/pdf' });
	await expectFailure(/not allowed to upload this file type/, { text: 'This is no picture.' });
	expect(await give([{ text: 'This is no picture.' }, { name: 'b.png' }])).toBe('A{b} b');
	await takeNotices(post);

	await post.select('co|de');
	await giveFiles(post);
	expect(await takeNotices(post)).toMatch(/cannot go into code/);
	await post.load('A\n\nB');
	await giveFiles(post, [{}], {}, 'drop');
	expect(await landed(post)).toBe('A\n\n{image}B');

	await page.evaluate(() => (window._wpPluploadSettings.defaults.multipart_params._wpnonce = '0'));
	await expectFailure(/logged out/);
	await page.route('**/async-upload.php', (route) => route.abort());
	await expectFailure(/connection was lost/);

	const author = await site.logIn(page, 'contributor');
	await post.open('', { post_author: author, post_status: 'draft' });
	await expectFailure(/may not upload/);
	expect(await give([{}], fromWeb)).toContain('src="http://127.0.0.1/a.png"');
});

for (const [place, plugin] of Object.entries({ 'by itself': '', 'beside a meta box': META_BOX })) {
	test(`the Classic block ${place} takes an image and shows a frame`, async ({ page, site }) => {
		const source = `${SOURCE}\n\n<iframe src="/player"></iframe>`;
		site.addPlugin(plugin);
		await servePlayer(page);
		await openBlockEditor(page, site, await site.createPost(source));
		await editClassicBlock(page, async (id) => {
			const editor = new EditorDriver(page, id);
			await expectPreviewOnChip(editor);
			await editor.select('Three|');
			await pasteScreenshot(page);
			await expect.poll(() => editor.content()).toContain('wp-image-');
		});

		const release = await holdUploads(page);
		const isInPlace = await editClassicBlock(page, async (id) => {
			const editor = new EditorDriver(page, id);
			await editor.select('One|');
			await giveFiles(editor, [{ name: 'late.png' }]);
			await editor.perform([{ select: ['O|ne'] }, { type: 'n' }]);
		});
		if (isInPlace) {
			await page.getByRole('textbox', { name: 'Add title' }).click();
		}
		const first = source.replace('Three', 'Three{image}').replace('One', 'Onne');
		expect(withImageNames(await savePost(page, site))).toBe(first);
		release();
		await uploadsDone(page);
		const both = first.replace('Onne', 'Onne{late}');
		expect(withImageNames(await savePost(page, site))).toBe(both);

		if (!isInPlace) {
			const releaseLast = await holdUploads(page);
			await page.getByRole('button', { name: 'Edit', exact: true }).click();
			const id = await (await page.waitForFunction(() => window.tinymce.get()[0]?.id)).jsonValue();
			await giveFiles(await new EditorDriver(page, id).ready());
			await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
			releaseLast();
			await expect(page.locator('.components-notice')).toContainText('It is in the Media Library');
			expect(withImageNames(await editedText(page))).toBe(both);
		}
	});
}
