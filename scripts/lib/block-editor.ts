/** Drives the block editor's Classic block, which opens in a dialog or in place. */
import type { Page } from '@playwright/test';
import { storeContent, type Site } from './wordpress';

const currentPostId = (page: Page) =>
	page.evaluate(() => window.wp!.data.select('core/editor').getCurrentPostId());

export async function openBlockEditor(page: Page, site: Site, postId: number) {
	await page.goto(`${site.url}/wp-admin/post.php?post=${postId}&action=edit&block-editor`);
	await page.waitForFunction(() => window.wp!.data.select('core/block-editor').getBlockCount());
}

/** Stores another text in the open post, and shows it. Loading the page takes many times as long. */
export async function swapPost(page: Page, site: Site, content: string) {
	const id = await currentPostId(page);
	await storeContent(site, id, content);
	await page.evaluate(async (postId) => {
		const { apiFetch, data } = window.wp!;
		const record = await apiFetch<{ content: { raw: string } }>({
			path: `/wp/v2/posts/${postId}?context=edit`,
		});
		data.dispatch('core').receiveEntityRecords('postType', 'post', record);
		data.dispatch('core/editor').editPost({ content: record.content.raw, blocks: undefined });
		await new Promise(window.requestAnimationFrame);
	}, id);
}

/** Selects the `index`th Classic block, at any depth, and gives its id. */
export async function selectClassicBlock(page: Page, index = 0) {
	const find = (at: number) =>
		window.wp!.data.select('core/block-editor').getBlocksByName('core/freeform')[at];
	const clientId = (await (await page.waitForFunction(find, index)).jsonValue())!;
	await page.evaluate(
		(id) => window.wp!.data.dispatch('core/block-editor').selectBlock(id),
		clientId,
	);
	return clientId;
}

/** Opens a Classic block, gives `edit` the id of its editor, and hands the result to the block editor. */
export async function editClassicBlock(page: Page, edit: (editorId: string) => unknown, index = 0) {
	const id = `editor-${await selectClassicBlock(page, index)}`;
	const isInPlace = (await page.locator(`div[id="${id}"]`).count()) > 0;
	if (!isInPlace) {
		const toolbar = page.getByRole('toolbar', { name: 'Block tools' });
		await toolbar.getByRole('button', { name: 'Edit', exact: true }).click();
	}
	await page.waitForFunction((editorId) => window.tinymce!.get(editorId)?.initialized, id);
	await edit(id);
	if (isInPlace) {
		await page.evaluate((editorId) => void window.tinymce!.get(editorId)?.fire('blur'), id);
	} else {
		await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
	}
	return isInPlace;
}

/** Saves as the button does, meta boxes included, and gives what the database then holds. */
export async function savePost(page: Page, site: Site) {
	await page.evaluate(() => window.wp!.data.dispatch('core/editor').savePost());
	await page.waitForFunction(() => !window.wp!.data.select('core/edit-post').isSavingMetaBoxes());
	return site.php<string>(`return get_post($input)->post_content;`, await currentPostId(page));
}

/** Runs in the page. Puts the caret after the first letter of an editor, and says whether it has one. */
function placeCaret(editorId: string) {
	const editor = window.tinymce!.get(editorId)!;
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), window.NodeFilter.SHOW_TEXT);
	const letter = /(?<!\[\/?[\w-]*)\p{L}/u;
	while (walker.nextNode()) {
		const node = walker.currentNode as Text;
		if (letter.test(node.data) && node.parentElement?.isContentEditable) {
			editor.focus();
			editor.selection.setCursorLocation(node, node.data.search(letter) + 1);
			return true;
		}
	}
	return false;
}

/** Types a letter into the first word of a post. Says whether nothing else differs once it is saved. */
export async function keepsAllButOneLetter(page: Page, site: Site, post: string) {
	const letter = 'ʬ';
	let hasTyped = false;
	await swapPost(page, site, post);
	await editClassicBlock(page, async (id) => {
		hasTyped = await page.evaluate(placeCaret, id);
		await page.keyboard.type(hasTyped ? letter : '');
	});
	const saved = await savePost(page, site);
	return saved.includes(letter) === hasTyped && saved.replace(letter, '') === post;
}
