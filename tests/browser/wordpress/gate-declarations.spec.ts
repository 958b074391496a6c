/** Nothing that is stored, and nothing that a collaborator sends, is declared as the admin's own. */
import { editClassicBlock, openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { dispatchTo, editedText, insertBlock } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { fixture } from '../../support/fixtures';
import { protectedByContributor, throughKses } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const COMMENT = fixture('gate.json').find(({ name }) => name === 'comment-declares-a-handler');
const HANDLER = 'onmouseover=window.ran=1';
const SCRIPT = '<script>old()</script>';
const html = (content) => `<!-- wp:html -->\n${content}\n<!-- /wp:html -->`;

/** Gives a list that grows by the markup which the page's REST requests declare. */
function recordDeclarations(page) {
	const declared = [];
	page.on('request', (request) => {
		if (request.postData()?.includes('"verbatim_declared"')) {
			declared.push(...JSON.parse(request.postDataJSON().verbatim_declared));
		}
	});
	return declared;
}

const editPost = (page, content) =>
	page.evaluate(
		(text) => window.wp.data.dispatch('core/editor').editPost({ content: text, blocks: undefined }),
		content,
	);

/** Gives a post whose only revision has another text, and that revision's id. */
async function postWithRevision(site, old) {
	const id = await site.createPost(old, await protectedByContributor(site));
	const revision = await site.php(
		`global $wpdb;
		kses_remove_filters();
		clean_post_cache($input);
		$revision = _wp_put_post_revision($input);
		$wpdb->update($wpdb->posts, ['post_content' => 'Newer'], ['ID' => $input]);
		return $revision;`,
		id,
	);
	return [id, revision];
}

for (const [name, source] of [
	[COMMENT.name, COMMENT.source],
	['a real block’s attributes', COMMENT.source.replace('wp:X', 'wp:x').replace('-->', '/-->')],
]) {
	test(`a faulty step’s handler is stopped, though the post spells it: ${name}`, async ({
		page,
		site,
	}) => {
		const declared = recordDeclarations(page);
		await openBlockEditor(
			page,
			site,
			await site.createPost(source, await protectedByContributor(site)),
		);
		await editClassicBlock(page, async (id) => {
			const editor = new EditorDriver(page, id);
			await page.evaluate(
				([editorId, handler]) =>
					void window.tinymce.get(editorId).on('GetContent', (event) => {
						event.content = event.content.replace('Openings', `Openings <b ${handler}>b</b>`);
					}),
				[id, HANDLER],
			);
			await editor.perform([{ select: ['Opening|'] }, { type: 's' }]);
		});
		expect(await editedText(page)).toContain(`<b ${HANDLER}>`);
		const stored = await savePost(page, site);
		expect(stored).toContain('Openings');
		expect(stored).not.toContain(`<b ${HANDLER}>`);
		expect(declared).toEqual([]);
	});
}

test('a script that turns the post’s words into code declares nothing', async ({
	post,
	page,
	site,
}) => {
	const [source] = await throughKses(site, ['Write &lt;b onblur="go()"&gt; here.']);
	const fields = await protectedByContributor(site);
	await post.open(source, fields);
	await post.showText();
	await post.textarea.evaluate((field) =>
		field.form.addEventListener('submit', () => {
			field.value = field.value.replace('&lt;', '<').replace('&gt;', '>');
		}),
	);
	expect(await post.update()).toBe(source);
	await expect(page.locator('#verbatim-gate-content')).toContainText('onblur');

	await openBlockEditor(page, site, await site.createPost(source, fields));
	await editPost(page, 'Write <b onblur="go()"> there.');
	expect(await savePost(page, site)).toBe(source.replace('here', 'there'));
});

test('Undo brings back a stored script after a save, without declaring it', async ({
	page,
	site,
}) => {
	site.addPlugin(`add_filter('wp_revisions_to_keep', '__return_zero');`);
	const declared = recordDeclarations(page);
	await openBlockEditor(
		page,
		site,
		await site.createPost(html(SCRIPT), await protectedByContributor(site)),
	);
	await page.keyboard.press('Control+Shift+Alt+M');
	const field = page.locator('textarea.editor-post-text-editor');
	await field.fill(html('Gone'));
	await field.blur();
	await page.keyboard.press('Control+Shift+Alt+M');
	expect(await savePost(page, site)).toBe(html('Gone'));
	await dispatchTo(page, 'core/editor', 'undo');
	await expect.poll(() => editedText(page)).toBe(html(SCRIPT));
	expect(await savePost(page, site)).toBe(html(SCRIPT));
	expect(declared).toEqual([]);
});

test('the Revisions screen restores a revision as it was', async ({ page, site }) => {
	const [id, revision] = await postWithRevision(site, `Old ${SCRIPT}`);
	await site.php(`kses_remove_filters(); _wp_put_post_revision($input);`, id);
	await page.goto(`${site.url}/wp-admin/revision.php?revision=${revision}`);
	await page.getByRole('button', { name: 'Restore This Revision' }).click();
	await page.waitForURL(/post\.php/);
	expect(await site.stored(id)).toBe(`Old ${SCRIPT}`);
});

test('the block editor restores a revision as it was, without declaring it', async ({
	page,
	site,
}) => {
	const declared = recordDeclarations(page);
	const old = `Old &copy;\r\n\r\n${SCRIPT}`;
	const [id, revision] = await postWithRevision(site, old);
	await openBlockEditor(page, site, id);
	await page.evaluate(
		async ([postId, revisionId]) => {
			const { apiFetch, data, privateApis } = window.wp;
			const { unlock } = privateApis.__dangerousOptInToUnstableAPIsOnlyForCoreModules(
				...(await fetch(document.querySelector('#wp-private-apis-js').src)
					.then((response) => response.text())
					.then((code) => [/I (?:acknowledge|know)[^"']+/.exec(code)[0], '@wordpress/edit-site'])),
			);
			const { restoreRevision } = unlock(data.dispatch('core/editor'));
			if (restoreRevision) {
				return restoreRevision(revisionId);
			}
			// WordPress 6.5 has no such action. These are its steps.
			const path = `/wp/v2/posts/${postId}/revisions/${revisionId}?context=edit`;
			const { content } = await apiFetch({ path });
			data.dispatch('core/editor').editPost({ content: content.raw, blocks: undefined });
			return data.dispatch('core/editor').savePost();
		},
		[id, revision],
	);
	expect(await site.stored(id)).toBe(old);
	await page.waitForFunction(() => !window.wp.data.select('core/edit-post').isSavingMetaBoxes());
	await editPost(page, `${old} and more`);
	expect(await savePost(page, site)).toBe(`${old} and more`);
	expect(declared).toEqual([]);
});

test('a collaborator’s code is stopped, and the admin’s own is stored', async ({ page, site }) => {
	const declared = recordDeclarations(page);
	const id = await site.createPost(html('Start'), await protectedByContributor(site));
	await openBlockEditor(page, site, id);
	await page.evaluate(() => {
		window.wp.hooks.addFilter('sync.providers', 'test/none', () => []);
		window._wpCollaborationEnabled = true;
	});
	await insertBlock(page, 'core/shortcode', { text: '<embed src="/mine">' });
	// As the sync manager delivers edits: to the post's record, with no step of undo.
	await page.evaluate(
		([postId, text]) => {
			const { blocks, data } = window.wp;
			const [first, ...rest] = data.select('core/block-editor').getBlocks();
			const [changed, added] = blocks.parse(text);
			const edits = { blocks: [{ ...changed, clientId: first.clientId }, ...rest, added] };
			data
				.dispatch('core')
				.editEntityRecord('postType', 'post', postId, edits, { undoIgnore: true });
		},
		[id, html('<b onclick="theirs()">Start</b>') + html('<script>theirs()</script>')],
	);
	await page.waitForFunction(
		() => window.wp.data.select('core/block-editor').getBlockCount() === 3,
	);
	await insertBlock(page, 'core/shortcode', { text: '<embed src="/later">' });
	const stored = await savePost(page, site);
	for (const part of [
		'<b>Start</b>',
		'&lt;script&gt;theirs()',
		'<embed src="/mine">',
		'<embed src="/later">',
	]) {
		expect(stored).toContain(part);
	}
	expect(declared.join()).not.toContain('theirs');
});

test('code that WordPress’s sync manager delivers is stopped', async ({ page, site }) => {
	await page.route(/wp-sync/, (route) => route.fulfill({ json: {} }));
	// A provider is what connects a post's shared document to the other users.
	site.addPlugin(
		`add_action('enqueue_block_editor_assets', fn () => wp_add_inline_script('wp-hooks', '
			window._wpCollaborationEnabled = true;
			wp.hooks.addFilter("sync.providers", "test/local", () => [async ({ objectType, ydoc }) => {
				if (objectType === "postType/post") window.sharedPost = ydoc;
				return { destroy() {}, on() {} };
			}]);'));`,
	);
	const start = '<!-- wp:paragraph -->\n<p>Start</p>\n<!-- /wp:paragraph -->';
	await openBlockEditor(
		page,
		site,
		await site.createPost(start, await protectedByContributor(site)),
	);
	const hasSync = await site.php(`return version_compare($GLOBALS['wp_version'], '7.0', '>=');`);
	test.skip(!hasSync, 'This WordPress has no sync manager.');
	await insertBlock(page, 'core/shortcode', { text: '<embed src="/mine">' });
	await page.waitForFunction(
		() => window.sharedPost?.getMap('document').get('blocks')?.length === 2,
	);
	await page.evaluate(() =>
		window.sharedPost.transact((transaction) => {
			transaction.local = false;
			const paragraph = window.sharedPost.getMap('document').get('blocks').get(0);
			paragraph.get('attributes').get('content').insert(0, '<span onclick="theirs()">New</span> ');
		}),
	);
	await expect.poll(() => editedText(page)).toContain('onclick');
	await insertBlock(page, 'core/shortcode', { text: '<embed src="/later">' });
	const stored = await savePost(page, site);
	for (const part of ['<span>New</span> Start', '<embed src="/mine">', '<embed src="/later">']) {
		expect(stored).toContain(part);
	}
});
