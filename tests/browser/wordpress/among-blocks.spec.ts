/** The ways by which classic text comes to stand among blocks, or reaches code that expects its paragraphs. */
import { openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { STOCK_SWITCH } from '../../../scripts/lib/differential';
import { blockNames, canvasOf, editedText, insertBlock } from '../../support/blocks';
import { expect, test } from '../../support/wordpress';

const SOURCE = 'One\n\nTwo\nlines\n\nThree';
const TAGGED = '<p>One</p>\n\n<p>Two<br />\nlines</p>\n\n<p>Three</p>';
const MORE = '<!-- wp:more -->\n<!--more-->\n<!-- /wp:more -->';
const CODE = '[sourcecode]\na\n\nb\nc\n[/sourcecode]';

const withoutGaps = (html) => html.replace(/>\s+/g, '>');
const switchEditor = (page) => page.keyboard.press('Control+Shift+Alt+M');

async function typeInCodeEditor(page, text) {
	await switchEditor(page);
	const field = page.locator('textarea.editor-post-text-editor');
	await field.press('Control+End');
	await page.keyboard.insertText(text);
	await field.blur();
}

/** The mode is a preference, which would outlast the test. */
async function leaveCodeEditor(page) {
	await switchEditor(page);
	await expect(page.locator('textarea.editor-post-text-editor')).toHaveCount(0);
}

test('breaks between a table’s rows put no blank lines above it', async ({ page, site }) => {
	const table = '<table><br /><tr><br /><td>a</td><br /></tr><br /></table>';
	await openBlockEditor(page, site, await site.createPost(`One<br /><br />${table}`));
	await insertBlock(page, 'core/separator');
	expect(await savePost(page, site)).toContain('<p>One</p>\n\n<table><tr><td>a</td></tr></table>');
});

test.describe('block markup that is typed after classic text', () => {
	test('gives it the paragraphs that stock gives, once a block is edited', async ({
		page,
		site,
	}) => {
		site.addPlugin(STOCK_SWITCH);
		const stored = [];
		for (const query of ['&stock', '']) {
			await openBlockEditor(page, site, (await site.createPost(SOURCE)) + query);
			await typeInCodeEditor(page, `\n\n${MORE}`);
			await leaveCodeEditor(page);
			await insertBlock(page, 'core/separator');
			stored.push(await savePost(page, site));
		}
		expect(stored[1]).toContain(TAGGED);
		expect(withoutGaps(stored[1])).toBe(withoutGaps(stored[0]));
	});

	test('gives it paragraphs on a save from the code editor', async ({ page, site }) => {
		await openBlockEditor(page, site, await site.createPost(SOURCE));
		await typeInCodeEditor(page, `\n\n${MORE}`);
		expect(await savePost(page, site)).toBe(`${TAGGED}\n\n${MORE}`);
		expect(await editedText(page)).toBe(`${TAGGED}\n\n${MORE}`);
		expect(
			await page.evaluate(() => window.wp.data.select('core/editor').isEditedPostDirty()),
		).toBe(false);
		await leaveCodeEditor(page);
	});
});

test('text typed among stored blocks gets paragraphs, and stored text keeps its bytes', async ({
	page,
	site,
}) => {
	const stored = `Old\r\n\r\ntext\r\n\r\n${MORE}`;
	await openBlockEditor(page, site, await site.createPost(stored));
	await typeInCodeEditor(page, `\n\n${SOURCE}`);
	await leaveCodeEditor(page);
	await insertBlock(page, 'core/separator');
	const saved = await savePost(page, site);
	expect(saved).toContain('Old\r\n\r\ntext\r\n\r\n<!-- wp:more');
	expect(saved.replaceAll('\r', '')).toContain(TAGGED);
});

test.describe('a block from Block Hooks', () => {
	// Before 6.8, Block Hooks leave posts alone, so a filter does there what they do later.
	const HOOK = `if (function_exists('apply_block_hooks_to_content_from_post_object')) {
		add_filter('hooked_block_types', fn ($types, $place, $anchor) =>
			$anchor === 'core/post-content' && $place === 'last_child' ? ['core/loginout'] : $types, 10, 3);
	} else {
		add_filter('rest_prepare_post', function ($response) {
			if (!has_blocks($response->data['content']['raw'] ?? '<!-- wp:')) {
				$response->data['content']['raw'] .= '<!-- wp:loginout /-->';
			}
			return $response;
		});
	}`;

	for (const isEdited of [true, false]) {
		test(`gives a classic post its paragraphs, ${isEdited ? 'with' : 'without'} an edit`, async ({
			page,
			site,
		}) => {
			site.addPlugin(HOOK);
			await openBlockEditor(page, site, await site.createPost(SOURCE));
			expect(await blockNames(page)).toEqual(['core/freeform', 'core/loginout']);
			if (isEdited) {
				await insertBlock(page, 'core/separator');
			}
			expect(await savePost(page, site)).toContain(`${TAGGED}\n\n<!-- wp:loginout /-->`);
		});
	}
});

test('`rawHandler` finds the paragraphs of any Classic block, also if it was taken early', async ({
	page,
	site,
}) => {
	site.addPlugin(`add_action('enqueue_block_editor_assets', fn () =>
		wp_add_inline_script('wp-blocks', 'window.early = { ...wp.blocks };'));`);
	await openBlockEditor(page, site, await site.createPost(SOURCE));
	const results = await page.evaluate(() =>
		[window.wp.blocks, window.early].map(({ parse, rawHandler, serialize }) => {
			const [inStore] = window.wp.data.select('core/block-editor').getBlocks();
			const [loose] = parse('\na\n\nb\n\nc\n');
			const texts = [
				inStore.attributes.content,
				loose.attributes.content,
				loose.originalContent,
				serialize(loose),
				'no\n\nClassic\n\nblock',
			];
			return [serialize(inStore), ...texts.map((HTML) => rawHandler({ HTML }).length)];
		}),
	);
	expect(results).toEqual(Array(2).fill([TAGGED, 3, 3, 3, 3, 1]));
});

test('a template part of plain HTML gets no tags in the site editor', async ({ page, site }) => {
	const html = '<nav>\n<a href="/a">a</a>\n<a href="/b">b</a>\n\n<a href="/c">c</a>\n</nav>';
	const id = await site.createPost(html, { post_type: 'wp_template_part', post_name: 'plain' });
	const theme = await site.php(
		`wp_set_post_terms($input, get_stylesheet(), 'wp_theme'); return get_stylesheet();`,
		id,
	);
	await page.goto(
		`${site.url}/wp-admin/site-editor.php?postType=wp_template_part&postId=${theme}//plain&canvas=edit`,
	);
	await expect.poll(() => blockNames(page)).toEqual(['core/html']);
	await insertBlock(page, 'core/separator');
	await expect.poll(() => editedText(page)).toContain('<!-- wp:separator');
	expect(await editedText(page)).toContain(html);
});

test('a Classic block that WordPress parsed with `autop` shows no tags in its code', async ({
	page,
	site,
}) => {
	const id = await site.createPost('Start');
	await site.php(
		`foreach (['First', 'Second'] as $word) {
			wp_update_post(['ID' => $input[0], 'post_content' => "$word\\n\\n$input[1]"]);
		}`,
		[id, CODE],
	);
	await openBlockEditor(page, site, id);
	await page.evaluate(() =>
		window.wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/document'),
	);
	const hasRevisionsView = await site.php(
		`return version_compare(get_bloginfo('version'), '7.0', '>=');`,
	);
	if (hasRevisionsView) {
		await page.getByRole('button', { name: /^Open revisions screen/ }).click();
		await expect(canvasOf(page).locator('[class*=is-revision-]').first()).toBeVisible();
	} else {
		// That view parses past our functions, as this does.
		await page.evaluate((text) => {
			const blocks = window.verbatimEditorBlocks.stock.parse(text);
			window.wp.data.dispatch('core/block-editor').resetBlocks(blocks);
		}, `Second one\n\n${CODE}`);
		await expect(canvasOf(page).getByText('Second one')).toBeVisible();
	}
	const block = canvasOf(page).locator('[data-type="core/freeform"]').last();
	await expect(block).toContainText('[sourcecode]');
	await expect(block).not.toContainText(/<p>|<br/);
});
