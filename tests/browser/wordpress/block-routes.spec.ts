/** Every way out of a Classic block but Edit and Save. */
import {
	editClassicBlock,
	openBlockEditor,
	savePost,
	selectClassicBlock,
	swapPost,
} from '../../../scripts/lib/block-editor';
import { openPostId } from '../../../scripts/lib/classic-editor';
import { blockNames, canvasOf, dispatchTo, editedText, insertBlock } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { expect, test } from '../../support/wordpress';

const CODE = '#include <a.h>\nif (a) {\n\n    b();\n}';
const PARTS = [
	'Opening <i class="icon"></i> &copy;',
	'<iframe src="about:blank"></iframe>',
	`[sourcecode language="c"]\n${CODE}\n[/sourcecode]`,
	'```\n  fence\n```',
];
const SOURCE = PARTS.join('\n\n');
const AMONG_BLOCKS = `<p>${PARTS[0]}</p>\n\n<p>${PARTS[1]}</p>\n\n${PARTS[2]}\n\n${PARTS[3]}`;
const edited = (text) => text.replace('Opening', 'Openings');

const typeLetter = (page) =>
	editClassicBlock(page, (id) =>
		new EditorDriver(page, id).perform([{ select: ['Opening|'] }, { type: 's' }]),
	);

test.beforeEach(async ({ page, site }) =>
	openBlockEditor(page, site, await site.createPost(SOURCE)),
);

test('the picture, the text that plugins read and the browser’s backup', async ({ page, site }) => {
	expect(await canvasOf(page).locator('pre').first().textContent()).toBe(PARTS[2]);
	await typeLetter(page);
	expect(await editedText(page)).toBe(edited(SOURCE));

	await dispatchTo(page, 'core/editor', 'autosave', { local: true });
	page.on('dialog', (dialog) => dialog.accept());
	await openBlockEditor(page, site, openPostId(page));
	await page.getByRole('button', { name: 'Restore the backup' }).click();
	expect(await savePost(page, site)).toBe(edited(SOURCE));
});

test('Edit as HTML shows the source, whose paragraphs are still kept among blocks', async ({
	page,
	site,
}) => {
	await dispatchTo(page, 'core/block-editor', 'toggleBlockMode', await selectClassicBlock(page));
	const field = canvasOf(page).locator('.block-editor-block-list__block-html-textarea');
	await expect(field).toHaveValue(SOURCE);
	await field.fill(edited(SOURCE));
	await field.blur();
	expect(await savePost(page, site)).toBe(edited(SOURCE));
	await insertBlock(page, 'core/separator');
	expect(await editedText(page)).toContain(edited(AMONG_BLOCKS));
});

test('in a Group, and stored in one', async ({ page, site }) => {
	await selectClassicBlock(page);
	await page.getByRole('toolbar', { name: 'Block tools' }).getByLabel('Options').click();
	await page.getByRole('menuitem', { name: /^Group/ }).click();
	const grouped = await savePost(page, site);
	expect(grouped).toContain(`<!-- wp:freeform -->\n${AMONG_BLOCKS}\n<!-- /wp:freeform -->`);

	await swapPost(page, site, grouped);
	await typeLetter(page);
	expect(await savePost(page, site)).toBe(edited(grouped));
});

test('cut and pasted, here and in another tab', async ({ page, site }) => {
	const pasteAnew = async () => {
		await insertBlock(page, 'core/paragraph');
		await canvasOf(page).locator('p[data-empty=true]').last().click();
		await page.keyboard.press('Control+v');
		await expect.poll(() => blockNames(page)).toContain('core/freeform');
	};
	await canvasOf(page).getByText('Opening').click();
	await page.keyboard.press('Control+x');
	await expect.poll(() => blockNames(page)).not.toContain('core/freeform');
	await pasteAnew();
	expect(await savePost(page, site)).toBe(SOURCE);

	await openBlockEditor(
		page,
		site,
		await site.createPost('<!-- wp:more --><!--more--><!-- /wp:more -->'),
	);
	await pasteAnew();
	expect(await editedText(page)).toContain(AMONG_BLOCKS);
});

for (const [name, settings] of Object.entries({ on: {}, off: { old_code: false } })) {
	test(`beside a new block, readers keep the lines of code, with old code ${name}`, async ({
		page,
		site,
	}) => {
		await site.configure(settings);
		await openBlockEditor(page, site, openPostId(page));
		await insertBlock(page, 'core/separator');
		const stored = await savePost(page, site);
		expect(stored.startsWith(AMONG_BLOCKS)).toBe(name === 'on');
		const html = await site.php(`return apply_filters('the_content', $input);`, stored);
		await page.setContent(html);
		expect(await page.locator('body').innerText()).toMatch(
			/if \(a\) \{\n+ *b\(\);\n\}[^]*\n {2}fence/,
		);
	});
}

test('Esc closes our menu, and not the dialog around it', async ({ page, site }) => {
	await editClassicBlock(page, async (id) => {
		const editor = new EditorDriver(page, id);
		await editor.perform([{ select: ['Opening|'] }, { type: 's' }]);
		await page.getByRole('button', { name: /Toolbar Toggle|Extended Toolbar/ }).click();
		await page.getByRole('button', { name: 'Table', exact: true }).click();
		await expect(page.locator('.mce-menu:visible')).toHaveCount(1);
		await page.keyboard.press('Escape');
		await expect(page.locator('.mce-menu:visible')).toHaveCount(0);
	});
	expect(await savePost(page, site)).toBe(edited(SOURCE));
});

test('a classic page that gains a block in the site editor keeps its paragraphs', async ({
	page,
	site,
}) => {
	const id = await site.createPost(SOURCE, { post_type: 'page' });
	await page.goto(`${site.url}/wp-admin/site-editor.php?postType=page&postId=${id}&canvas=edit`);
	const htmlId = await page.waitForFunction(
		() => window.wp.data.select('core/block-editor').getBlocksByName('core/html')[0],
	);
	await page.evaluate(
		(after) => {
			const { data, blocks } = window.wp;
			const root = data.select('core/block-editor').getBlockRootClientId(after);
			data.dispatch('core/block-editor').insertBlock(blocks.createBlock('core/separator'), 1, root);
		},
		await htmlId.jsonValue(),
	);
	await expect.poll(() => editedText(page)).toContain(AMONG_BLOCKS);
});
