import {
	editClassicBlock,
	keepsAllButOneLetter,
	openBlockEditor,
	savePost,
	selectClassicBlock,
} from '../../../scripts/lib/block-editor';
import { insertBlock } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { fixture } from '../../support/fixtures';
import { expect, test } from '../../support/wordpress';

const SOURCE = [
	"Opening &mdash; <i class='icon'></i> <a href='/a' target='_blank'>&#150;</a>",
	'```\r\n  a < b\r\n\r\n\r\n\tc\r\n```',
	'<UL>\r\n<li>Last</UL>\r\n',
].join('\r\n\r\n');
const SEPARATOR = `<!-- wp:separator -->\n<hr class="wp-block-separator has-alpha-channel-opacity"/>\n<!-- /wp:separator -->`;

/** A meta box brings the second request. On 6.5 it also has the block edited in place. */
const META_BOX = `add_action('add_meta_boxes', fn () => add_meta_box('box', 'Box', '__return_null', null, 'side'));`;

const typeAfter = (page, word, text, index = 0) =>
	editClassicBlock(
		page,
		(id) => new EditorDriver(page, id).perform([{ select: [`${word}|`] }, { type: text }]),
		index,
	);

const dispatch = (page, action, ...values) =>
	page.evaluate(
		([name, all]) => window.wp.data.dispatch('core/editor')[name](...all),
		[action, values],
	);

const isDirty = (page) =>
	page.evaluate(() => window.wp.data.select('core/editor').isEditedPostDirty());

for (const [place, plugin] of Object.entries({ 'by itself': '', 'beside a meta box': META_BOX })) {
	test(`the Classic block ${place} is exact`, async ({ page, site }) => {
		site.addPlugin(plugin);
		await openBlockEditor(page, site, await site.createPost(SOURCE));
		await editClassicBlock(page, async (id) => {
			const editor = new EditorDriver(page, id);
			expect(await editor.shown()).toContain('  a < b\n\n\n\tc');
			await editor.select('Opening|');
			await expect(page.getByRole('button', { name: 'Code block' })).toBeVisible();
		});
		expect(await isDirty(page), 'only looked at').toBe(false);

		await typeAfter(page, 'Opening', 's');
		const once = SOURCE.replace('Opening', 'Openings');
		expect(await savePost(page, site)).toBe(once);
		expect(await isDirty(page)).toBe(false);

		await dispatch(page, 'editPost', { title: 'Another title' });
		expect(await savePost(page, site), 'with a new title').toBe(once);

		await typeAfter(page, 'Last', 'ly');
		const twice = once.replace('Last', 'Lastly');
		expect(await savePost(page, site), 'a second edit').toBe(twice);
		await dispatch(page, 'undo');
		expect(await savePost(page, site), 'undone').toBe(once);
		await dispatch(page, 'redo');
		expect(await savePost(page, site), 'redone').toBe(twice);
	});

	test(`every fixture post is kept in the Classic block ${place}`, async ({ page, site }) => {
		site.addPlugin(plugin);
		await openBlockEditor(page, site, await site.createPost('Start'));
		for (const { name, source } of fixture('posts.json')) {
			if (source.trim() && !source.includes('<!-- wp:')) {
				expect.soft(await keepsAllButOneLetter(page, site, source), name).toBe(true);
			}
		}
	});

	test(`stretches among blocks ${place}`, async ({ page, site }) => {
		site.addPlugin(plugin);
		const parts = [
			'Same &copy;\n\n\ntext',
			'One &copy;\nline\n\nTwo\n\n```\n  a\n```',
			'<P>Tagged\ntext &copy;</P>',
			'Same &copy;\n\ntext',
		];
		const post = parts.join(`\n\n${SEPARATOR}\n`);
		await openBlockEditor(page, site, await site.createPost(post));
		await typeAfter(page, 'Two', 's', 1);
		await typeAfter(page, 'Tagged', 's', 2);
		expect(await savePost(page, site)).toBe(
			post
				.replace(parts[1], '<p>One &copy;<br />\nline</p>\n\n<p>Twos</p>\n\n```\n  a\n```')
				.replace('Tagged', 'Taggeds'),
		);
	});
}

test('a classic post that gains a block keeps its paragraphs', async ({ page, site }) => {
	const source = 'One &copy;\n\n~~~\na<b\n~~~';
	await openBlockEditor(page, site, await site.createPost(source));
	await page.evaluate(
		(id) => window.wp.data.dispatch('core/block-editor').duplicateBlocks([id]),
		await selectClassicBlock(page),
	);
	await insertBlock(page, 'core/paragraph');
	expect(await savePost(page, site), 'a copy, and an empty paragraph').toBe(
		`${source}\n\n${source}`,
	);
	await insertBlock(page, 'core/separator');
	expect(await savePost(page, site)).toContain('<p>One &copy;</p>\n\n~~~\na<b\n~~~\n\n<!-- wp:');
});

test('autosave and preview get the source', async ({ page, site }) => {
	const edited = SOURCE.replace('Opening', 'Openings');
	const draft = await site.createPost(SOURCE, { post_status: 'draft' });
	await openBlockEditor(page, site, draft);
	await typeAfter(page, 'Opening', 's');
	await dispatch(page, 'autosave');
	const autosaved = (id) =>
		site.php(`return (wp_get_post_autosave($input) ?: get_post($input))->post_content;`, id);
	expect(await autosaved(draft)).toBe(edited);

	const published = await site.createPost(SOURCE);
	await openBlockEditor(page, site, published);
	await typeAfter(page, 'Opening', 's');
	await dispatch(page, '__unstableSaveForPreview');
	expect(await autosaved(published)).toBe(edited);
	expect(await site.stored(published)).toBe(SOURCE);
});

test('the code editor shows the source, and gives it back', async ({ page, site }) => {
	await openBlockEditor(page, site, await site.createPost(SOURCE));
	await typeAfter(page, 'Opening', 's');
	const edited = SOURCE.replace('Opening', 'Openings');
	const switchEditor = () => page.keyboard.press('Control+Shift+Alt+M');
	await switchEditor();
	const field = page.locator('textarea.editor-post-text-editor');
	await expect(field).toHaveValue(edited.replaceAll('\r', ''));
	await field.press('Control+Home');
	await field.pressSequentially('Re');
	await switchEditor();
	await expect(field).toHaveCount(0);
	await typeAfter(page, 'Last', 'ly');
	expect(await savePost(page, site)).toBe(`Re${edited.replace('Last', 'Lastly')}`);
});
