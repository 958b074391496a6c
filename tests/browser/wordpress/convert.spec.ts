import {
	openBlockEditor,
	savePost,
	selectClassicBlock,
	swapPost,
} from '../../../scripts/lib/block-editor';
import { differenceOf, viewsOf } from '../../../scripts/lib/readers-view';
import { blockNames, canvasOf, dispatchTo, editedText } from '../../support/blocks';
import { fixture } from '../../support/fixtures';
import { expect, test } from '../../support/wordpress';

const SITE_PLUGIN = `add_action('init', function () {
	wp_embed_register_handler('test', '#https://video\\.test/#', fn ($found, $attributes, $url) => "<video title='$url'></video>");
	add_shortcode('hello', fn ($attributes) => 'RAN' . bin2hex(json_encode($attributes)));
	add_shortcode('box', fn ($attributes, $text) => "<section>$text</section>");
});`;

async function convert(page) {
	await selectClassicBlock(page);
	await page.getByRole('button', { name: 'Convert to blocks' }).click();
}

const invalidIn = (page, posts) =>
	page.evaluate((texts) => {
		const isValid = (block) => block.isValid && block.innerBlocks.every(isValid);
		return texts.filter((text) => !window.wp.blocks.parse(text).every(isValid));
	}, posts);

test('readers get the same, and every block is valid without us', async ({ page, site }) => {
	site.addPlugin(SITE_PLUGIN);
	await openBlockEditor(page, site, await site.createPost('Start'));
	const converted = [];
	for (const { name, source, storedHas, storedLacks = [] } of fixture('convert.json')) {
		await swapPost(page, site, source);
		await convert(page);
		const text = await editedText(page);
		converted.push(text);
		storedHas.forEach((part) => expect.soft(text, name).toContain(part));
		storedLacks.forEach((part) => expect.soft(text, name).not.toContain(part));
		const pages = await site.php(
			`return array_map(fn ($text) => apply_filters('the_content', $text), $input);`,
			[source, text],
		);
		expect.soft(differenceOf(...(await page.evaluate(viewsOf, pages))), name).toBeUndefined();
		await dispatchTo(page, 'core/editor', 'undo');
		expect.soft(await editedText(page), `${name}, undone`).toBe(source);
	}
	site.addPlugin(`add_action('init', fn () => wp_deregister_script('verbatim-editor'), 99);
		remove_all_filters('register_block_type_args'); add_action('plugins_loaded', fn () => remove_all_filters('register_block_type_args'));`);
	await openBlockEditor(page, site, await site.createPost('Start'));
	expect(await page.evaluate(() => window.verbatimEditorConfig)).toBeUndefined();
	expect(await invalidIn(page, converted)).toEqual([]);
});

test('a notice leads to what was kept, and code stays editable', async ({ page, site }) => {
	await site.configure({ highlight: true });
	const id = await site.createPost(
		'One\n\n<table><caption>Rain</caption><tr><td>40</td></tr></table>\n\n[php firstline="7"]\na();\nb();\n[/php]',
	);
	await openBlockEditor(page, site, id);
	await convert(page);
	await expect(page.locator('.components-notice')).toContainText('kept as Custom HTML: <table>.');
	await page.getByRole('button', { name: 'Show it' }).click();
	await expect(canvasOf(page).locator('.is-selected')).toHaveAttribute('data-type', 'core/html');

	await canvasOf(page).getByText('a();').click();
	await dispatchTo(page, 'core/edit-post', 'openGeneralSidebar', 'edit-post/block');
	const language = page.getByRole('combobox', { name: 'Language' });
	await expect(language).toHaveValue('PHP');
	await language.fill('js');
	await language.press('Enter');
	await page.getByLabel('Title, such as a file name').fill('a & "b"');
	await savePost(page, site);
	await page.goto(await site.permalink(id));
	await expect(page.locator('.verbatim-code-line').first()).toHaveAttribute('data-number', '7');
	const bar = page.locator('.verbatim-code-bar');
	await expect(bar).toHaveAttribute('data-language', 'JavaScript');
	await expect(bar).toHaveAttribute('data-title', 'a & "b"');
});

test('a failure changes nothing, and says so', async ({ page, site }) => {
	const source = `One\n\n${'<div>'.repeat(300)}Two${'</div>'.repeat(300)}`;
	await openBlockEditor(page, site, await site.createPost(source));
	await convert(page);
	await expect(page.locator('.components-notice')).toContainText('could not be converted');
	expect(await editedText(page)).toBe(source);
});

test('with the setting off, WordPress converts, also for a plugin that hands it the content', async ({
	page,
	site,
}) => {
	await site.configure({ convert: false });
	await openBlockEditor(
		page,
		site,
		await site.createPost('One\n\n<ul>Lost<li>Two</li></ul>\n\nThree'),
	);
	await page.evaluate(() => {
		const { data, blocks } = window.wp;
		const [{ clientId, attributes }] = data.select('core/block-editor').getBlocks();
		const converted = blocks.rawHandler({ HTML: attributes.content });
		data.dispatch('core/block-editor').replaceBlocks(clientId, converted);
	});
	expect(await blockNames(page)).toEqual(['core/paragraph', 'core/list', 'core/paragraph']);
});
