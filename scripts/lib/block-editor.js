/** Drives the block editor's Classic block, which opens in a dialog or in place. */

const select = (page, selector) =>
	page.evaluate((name) => window.wp.data.select('core/editor')[name](), selector);

export async function openBlockEditor(page, site, postId) {
	await page.goto(`${site.url}/wp-admin/post.php?post=${postId}&action=edit&block-editor`);
	await page.waitForFunction(() => window.wp.data.select('core/block-editor').getBlockCount());
}

/** Stores another text in the open post, and shows it. Loading the page takes many times as long. */
export async function swapPost(page, site, content) {
	const id = await select(page, 'getCurrentPostId');
	await site.php(
		`$GLOBALS['wpdb']->update($GLOBALS['wpdb']->posts, ['post_content' => $input[1]], ['ID' => $input[0]]);`,
		[id, content],
	);
	await page.evaluate(async (postId) => {
		const { apiFetch, data } = window.wp;
		const record = await apiFetch({ path: `/wp/v2/posts/${postId}?context=edit` });
		data.dispatch('core').receiveEntityRecords('postType', 'post', record);
		data.dispatch('core/editor').editPost({ content: record.content.raw, blocks: undefined });
		await new Promise(window.requestAnimationFrame);
	}, id);
}

/** Selects the `index`th Classic block, and gives its id. */
export const selectClassicBlock = (page, index = 0) =>
	page.evaluate((at) => {
		const { data } = window.wp;
		const blocks = data.select('core/block-editor').getBlocks();
		const { clientId } = blocks.filter(({ name }) => name === 'core/freeform')[at];
		data.dispatch('core/block-editor').selectBlock(clientId);
		return clientId;
	}, index);

/** Opens a Classic block, gives `edit` the id of its editor, and hands the result to the block editor. */
export async function editClassicBlock(page, edit, index = 0) {
	const id = `editor-${await selectClassicBlock(page, index)}`;
	const isInPlace = (await page.locator(`div[id="${id}"]`).count()) > 0;
	if (!isInPlace) {
		const toolbar = page.getByRole('toolbar', { name: 'Block tools' });
		await toolbar.getByRole('button', { name: 'Edit', exact: true }).click();
	}
	await page.waitForFunction((editorId) => window.tinymce.get(editorId)?.initialized, id);
	await edit(id);
	if (isInPlace) {
		await page.evaluate((editorId) => window.tinymce.get(editorId).fire('blur') && null, id);
	} else {
		await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
	}
	return isInPlace;
}

/** Saves as the button does, meta boxes included, and gives what the database then holds. */
export async function savePost(page, site) {
	await page.evaluate(() => window.wp.data.dispatch('core/editor').savePost());
	await page.waitForFunction(() => !window.wp.data.select('core/edit-post').isSavingMetaBoxes());
	return site.php(`return get_post($input)->post_content;`, await select(page, 'getCurrentPostId'));
}

/** Runs in the page. Puts the caret after the first letter of an editor, and says whether it has one. */
function placeCaret(editorId) {
	const editor = window.tinymce.get(editorId);
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), window.NodeFilter.SHOW_TEXT);
	const letter = /(?<!\[\/?[\w-]*)\p{L}/u;
	while (walker.nextNode()) {
		const node = walker.currentNode;
		if (letter.test(node.data) && node.parentElement.isContentEditable) {
			editor.focus();
			editor.selection.setCursorLocation(node, node.data.search(letter) + 1);
			return true;
		}
	}
	return false;
}

/** Types a letter into the first word of a post. Says whether nothing else differs once it is saved. */
export async function keepsAllButOneLetter(page, site, post) {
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
