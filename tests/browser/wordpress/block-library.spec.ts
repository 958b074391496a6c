/** What happens when WordPress lacks something that we patch, or a feature fails to start. */
import { openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { insertBlock } from '../../support/blocks';
import { expect, test } from '../../support/wordpress';

const SOURCE = 'One\n\nTwo';
const STOCK = '<p>One</p>\n<p>Two</p>\n\n<!-- wp:separator';
const SERIALIZER = 'wp.blocks.__unstableSerializeAndClean';

/** Serves copies of WordPress's scripts in which the post's serializer has another name. */
const renamedIn = (names, more = '') => `add_action('wp_default_scripts', function ($scripts) {
	foreach (${JSON.stringify(names)} as $name) {
		$code = file_get_contents(ABSPATH . "wp-includes/js/dist/$name.min.js");
		file_put_contents(WP_CONTENT_DIR . "/renamed-$name.js", str_replace('__unstableSerializeAndClean', 'serializePost', $code) . ($name === 'blocks' ? '${more}' : ''));
		$scripts->registered["wp-$name"]->src = content_url("renamed-$name.js");
	}
}, 99);`;
const CALLERS = ['blocks', 'core-data', 'editor', 'block-library'];
const ALIAS =
	'\n;wp.blocks = { ...wp.blocks, __unstableSerializeAndClean: wp.blocks.serializePost };';

/** WordPress's own tests need MySQL and the network. */
const OUR_TEST_ONLY = `add_filter('site_status_tests', fn ($tests) =>
	['direct' => wp_array_slice_assoc($tests['direct'], ['verbatim_editor_block_library']), 'async' => []], 99);`;

const health = (site) =>
	site.php(
		`return call_user_func(WP_Site_Health::get_tests()['direct']['verbatim_editor_block_library']['test']);`,
	);

async function saveWithBlock(page, site) {
	await openBlockEditor(page, site, await site.createPost(SOURCE));
	await insertBlock(page, 'core/separator');
	return savePost(page, site);
}

for (const [name, alias] of Object.entries({ renamed: '', 'renamed, with an alias': ALIAS })) {
	test(`with the serializer ${name}, the editor is stock and Site Health says so`, async ({
		page,
		site,
	}) => {
		site.addPlugin(renamedIn(CALLERS, alias) + OUR_TEST_ONLY);
		expect(await saveWithBlock(page, site)).toContain(STOCK);
		await page.goto(`${site.url}/wp-admin/site-health.php`);
		await page.getByRole('button', { name: /cannot keep the source of Classic blocks/ }).click();
		await expect(page.getByText(SERIALIZER)).toBeVisible();

		site.addPlugin('');
		expect(await saveWithBlock(page, site)).toContain('<p>One</p>\n\n<p>Two</p>');
		await expect.poll(async () => (await health(site)).status).toBe('good');
	});
}

test('a function that only the browser misses is reported, by a user who may edit', async ({
	page,
	site,
}) => {
	site.addPlugin(
		`add_action('init', fn () => wp_add_inline_script('wp-blocks', 'wp.blocks = { ...wp.blocks, pasteHandler: undefined };'));`,
	);
	expect(await saveWithBlock(page, site)).toContain(STOCK);
	await expect
		.poll(async () => (await health(site)).description)
		.toContain('wp.blocks.pasteHandler');

	site.addPlugin(
		`add_action('wp_ajax_report_url', fn () => wp_die(VerbatimEditor\\Source\\BlockLibraryHealth::reportUrl()));`,
	);
	const report = async (missing, change = (url) => url) => {
		const url = await (
			await page.request.get(`${site.url}/wp-admin/admin-ajax.php?action=report_url`)
		).text();
		return (await page.request.post(site.url + change(url), { form: { missing } })).status();
	};
	await page.goto('about:blank');
	await site.logIn(page, 'subscriber');
	expect(await report('')).toBe(403);
	await site.logIn(page);
	expect(await report('', (url) => `${url}0`)).toBe(403);
	expect((await health(site)).status).toBe('recommended');
	expect(await report('<b>unknown</b>')).toBe(200);
	expect((await health(site)).status).toBe('good');
});

const beforeBundle = (script) =>
	`add_action('init', fn () => wp_add_inline_script('verbatim-editor', ${JSON.stringify(script)}, 'before'), 11);`;

test('if Source fails to start in the block editor, it is stock, and Code starts', async ({
	page,
	site,
	consoleErrors,
}) => {
	await site.configure({ highlight: true });
	site.addPlugin(
		beforeBundle(`window.ourFilters = [];
		const { hooks } = wp;
		wp.hooks = { ...hooks, addFilter(hook, name, ...rest) {
			if (name.startsWith('verbatim') && ourFilters.push(hook) === 3) throw new Error('Refused');
			hooks.addFilter(hook, name, ...rest);
		} };`),
	);
	expect(await saveWithBlock(page, site)).toContain(STOCK);
	expect((await page.evaluate(() => window.ourFilters)).slice(3)).toContain('editor.BlockEdit');
	expect(consoleErrors.splice(0)).toEqual([expect.stringContaining('Refused')]);
});

test('if one plugin fails to start in an editor, the others work', async ({
	page,
	site,
	post,
	consoleErrors,
}) => {
	site.addPlugin(
		`add_filter('tiny_mce_before_init', fn ($init) => ['setup' => 'function (editor) {
			const { addButton } = editor;
			editor.addButton = function (name, ...rest) {
				if (name === "verbatim_tt") throw new Error("Refused");
				addButton.call(this, name, ...rest);
			};
		}'] + $init);`,
	);
	await post.open(SOURCE);
	await expect(page.getByRole('button', { name: 'Code block' })).toBeVisible();
	expect(consoleErrors.splice(0)).toEqual([expect.stringContaining('Refused')]);
});
