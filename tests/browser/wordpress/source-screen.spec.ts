import { fixture } from '../../support/fixtures';
import { expect, test } from '../../support/wordpress';

const EVERYTHING = fixture('posts.json')
	.filter(({ name }) => name !== 'block-markup')
	.map(({ source }) => source)
	.join('\n\n');
const revisions = (site, id) =>
	site.php(`return array_column(wp_get_post_revisions($input), 'post_content', 'post_name');`, id);
const textSelection = (post) =>
	post.textarea.evaluate((field) => [field.selectionStart, field.selectionEnd]);
const hasChanges = (page) => page.evaluate(() => window.wp.autosave.server.postChanged());

test('an untouched post survives tab switches with the caret anywhere', async ({
	post,
	page,
	site,
}) => {
	const source = `\n${EVERYTHING}\n`;
	await post.open(source);
	await site.php(`wp_save_post_revision($input);`, post.postId);
	const before = await revisions(site, post.postId);

	const damaged = await page.evaluate((text) => {
		const field = document.querySelector('textarea#content');
		const carets = [];
		window.switchEditors.go('content', 'html');
		for (let caret = 0; caret <= text.length; caret += 47) {
			field.setSelectionRange(caret, caret + (caret % 2) * 19);
			window.switchEditors.go('content', 'tmce');
			window.switchEditors.go('content', 'html');
			if (field.value !== text) {
				carets.push(caret);
			}
		}
		// Each switch has queued an animated scroll.
		window.jQuery('html,body').finish();
		return carets;
	}, source);
	expect(damaged).toEqual([]);
	await post.showVisual();
	expect(await hasChanges(page)).toBe(false);
	expect(await post.update()).toBe(source);
	expect(await revisions(site, post.postId)).toEqual(before);
});

test('a post that opens in Text keeps its line ends and the caret', async ({ post, page }) => {
	const source =
		'\r\nFirst &copy; <B>bold</B>\r\n\r\n```\n  a < b\n```\r\n\r\n<ul>\r\n  <li>caf&eacute; item</li>\r\n</ul>\r\n';
	await post.open(source);
	await post.showText();
	await post.visit(post.postId);
	const text = await post.textarea.inputValue();

	const caret = text.indexOf(' < b');
	await post.textarea.evaluate((field, at) => field.setSelectionRange(at, at), caret);
	await post.showVisual();
	await expect(post.body.locator('.mce_SELRES_start')).toHaveCount(0);
	await page.keyboard.type('1');
	await post.select('|item', 'item|');
	await post.showText();
	const item = text.indexOf('item') + 1;
	await expect.poll(() => textSelection(post)).toEqual([item, item + 4]);
	await post.showVisual();
	await page.keyboard.type('thing');

	expect(await post.update()).toBe(source.replace('a <', 'a1 <').replace('item', 'thing'));
});

test('autosave, preview and a restored backup keep the source', async ({ post, page, site }) => {
	const source = `Opening\r\n\r\n${EVERYTHING}`;
	const edited = source.replace('Opening', 'Openings');
	await post.open(source);
	await post.awaitAutosaveStart();
	await post.perform([{ select: ['Opening|'] }, { type: 's' }]);
	expect(await hasChanges(page)).toBe(true);
	const autosave = async () => (await revisions(site, post.postId))[`${post.postId}-autosave-v1`];

	await page.evaluate(() => window.wp.autosave.server.triggerSave());
	await expect.poll(autosave, { timeout: 30_000 }).toBe(edited);

	await page.keyboard.type('!');
	const [preview] = await Promise.all([page.waitForEvent('popup'), page.click('#post-preview')]);
	await expect(preview.locator('main')).toContainText('Openings!');
	expect(await autosave()).toBe(edited.replace('Openings', 'Openings!'));

	// As WordPress restores the backup that it keeps in the browser.
	await post.run((editor, text) => {
		editor.undoManager.transact(() => editor.setContent(window.switchEditors.wpautop(text)));
	}, EVERYTHING);
	expect(await post.saved()).toBe(EVERYTHING);
	await post.command('Undo');
	expect(await post.saved()).toBe(edited.replace('Openings', 'Openings!').replaceAll('\r', ''));
});

test('WordPress tidies only what is new', async ({ post }) => {
	const source = "Opening &#146; <A HREF='/a' target=_blank>map</A>";
	await post.open(source);
	await post.perform([{ select: ['Opening|'] }, { type: 's' }]);
	expect(await post.update()).toBe(source.replace('Opening', 'Openings'));
});

test('chips are reached and edited by keyboard and mouse', async ({ post, page }) => {
	await post.open('One <i class="icon"></i> two <script>\n\tgo();\n</script>');
	await post.perform([{ select: ['One |'] }, { press: 'ArrowRight' }, { press: 'Enter' }]);
	const field = page.getByRole('dialog').getByRole('textbox');
	await expect(field).toHaveValue('<i class="icon"></i>');
	await expect(page.locator('#wp-word-count .word-count')).toHaveText('2');
	await field.fill('<i class="star"></i>');
	await page.getByRole('dialog').getByRole('button', { name: /^ok$/i }).first().click();
	await expect(post.body.getByRole('img', { name: 'i star' })).toBeVisible();

	await post.body.getByRole('img', { name: 'script' }).dblclick();
	await expect(field).toHaveValue('<script>\n\tgo();\n</script>');
	await page.keyboard.press('Escape');
	expect(await post.saved()).toBe('One <i class="star"></i> two <script>\n\tgo();\n</script>');

	await post.body.getByRole('img', { name: 'script' }).first().click();
	await post.perform([{ press: 'Control+x' }, { select: ['|One'] }, { press: 'Control+v' }]);
	expect(await post.saved()).toMatch(
		/^<script>\n\tgo\(\);\n<\/script>One <i class="star"><\/i> two/,
	);
});
