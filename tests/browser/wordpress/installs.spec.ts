/** Ways of installing that would disturb the shared site. Each group boots one of its own. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { unpackPlugin } from '../../../scripts/lib/wordpress';
import { test } from '../../support/base';
import { EditorDriver } from '../../support/editor';
import { example } from '../../support/examples';
import { fixture } from '../../support/fixtures';
import {
	bundleRequests,
	installExampleTheme,
	PLUGIN_FILE,
	PLUGINS,
	recordRequests,
} from '../../support/installs';
import { startSite } from '../../support/site';
import { PostScreen } from '../../support/wordpress';

const OLDEST_PHP = '7.4';
const NEWEST_PHP = '8.5';
const SOURCE = '# Title\n\n    if (a < b) {}\n\nSome <i class="icon"></i> text.';

let site;

function useOwnSite(php) {
	test.describe.configure({ mode: 'serial' });
	test.beforeAll(async () => {
		// An old WordPress has deprecations of its own on a new PHP. Ours are read from the log.
		site = await startSite({ php, args: ['--define-bool', 'WP_DEBUG_DISPLAY', 'false'] });
		unpackPlugin(site);
	});
	test.beforeEach(({ page }) => site.logIn(page));
	test.afterEach(async () => expect(await site.reset(), 'PHP notices').toEqual([]));
	test.afterAll(() => site.stop());
}

/** Compiles every class, renders the fixtures, and uses the editor and the settings page. */
async function smoke(page) {
	const sources = [...fixture('posts.json'), ...fixture('scenarios.json')].map((one) => one.source);
	const pages = await site.php(
		`$folder = WP_PLUGIN_DIR . '/verbatim-editor/php';
		foreach (new RegexIterator(new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder)), '/\\.php$/') as $file) {
			require_once $file;
		}
		return array_map(fn ($source) => apply_filters('the_content', $source), $input);`,
		sources,
	);
	expect(pages.map((html) => typeof html)).toEqual(sources.map(() => 'string'));

	const post = new PostScreen(page, site);
	await post.open(SOURCE);
	await post.perform([{ select: ['text|.'] }, { type: 's' }]);
	expect(await post.update()).toBe(SOURCE.replace('text', 'texts'));
	expect(await post.published()).toContain('<i class="icon"></i> texts.');

	await page.goto(`${site.url}/wp-admin/options-general.php?page=verbatim-editor`);
	await page.getByLabel('Hashtags').fill('#один');
	await page.getByRole('button', { name: 'Save' }).click();
	await expect(page.getByLabel('Hashtags')).toHaveValue('один');
}

async function expectPhp(version) {
	expect(await site.php(`return PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION;`)).toBe(version);
}

/** PHP that leaves every kind of our data, and a neighbour's, on the current site. */
const LEAVE_DATA = `
	foreach (['verbatim_editor_data', 'verbatim_other_data'] as $name) {
		update_option($name, 1);
		update_site_option("{$name}_network", 1);
		set_transient($name, 1, DAY_IN_SECONDS);
		update_post_meta(1, "_$name", 1);
		update_user_meta(1, $name, 1);
		wp_schedule_single_event(time() + DAY_IN_SECONDS, $name, [1]);
	}
	update_option('verbatim_editor_settings', ['tt_markup' => 'tt']);`;

/** PHP for an expression that lists the current site's posts and the names of such data. */
const LIST_DATA = `[
	'posts' => $wpdb->get_results("SELECT * FROM $wpdb->posts"),
	'names' => array_values(preg_grep('/verbatim/', array_merge(
		$wpdb->get_col("SELECT option_name FROM $wpdb->options"),
		$wpdb->get_col("SELECT meta_key FROM $wpdb->postmeta"),
		$wpdb->get_col("SELECT meta_key FROM $wpdb->usermeta"),
		is_multisite() ? $wpdb->get_col("SELECT meta_key FROM $wpdb->sitemeta") : [],
		...array_map('array_keys', array_values(_get_cron_array()))
	))),
]`;

/** Runs PHP on each site of a network, or on the only one, and gives the results. */
const onEverySite = (code) =>
	site.php(`global $wpdb;
		$run = function () use ($wpdb) { ${code} };
		return !is_multisite() ? [$run()] : array_map(function ($id) use ($run) {
			switch_to_blog($id);
			return $run();
		}, get_sites(['fields' => 'ids']));`);

async function expectCleanUninstall(siteCount) {
	await onEverySite(LEAVE_DATA);
	await site.php(`deactivate_plugins($input);`, PLUGIN_FILE);
	const before = await onEverySite(`return ${LIST_DATA};`);
	expect(before).toHaveLength(siteCount);
	before.forEach(({ names }) => expect(names).toContain('verbatim_editor_settings'));

	await site.php(`uninstall_plugin($input);`, PLUGIN_FILE);
	expect(await onEverySite(`return ${LIST_DATA};`)).toEqual(
		before.map(({ posts, names }) => ({
			posts,
			names: names.filter((name) => name.includes('verbatim_other')),
		})),
	);
}

test.describe(`on PHP ${OLDEST_PHP}`, () => {
	useOwnSite(OLDEST_PHP);

	test('a theme runs TinyMCE 6 with its own copy of the package', async ({ page }) => {
		installExampleTheme(site);
		expect(readFileSync('examples/theme/functions.php', 'utf8')).toContain(
			example('docs/themes.md', 'Ship it in a theme'),
		);
		await site.php(`switch_theme('example');`);
		await site.logIn(page, 'author');
		const urls = recordRequests(page);
		await page.goto(site.url);
		const editor = await new EditorDriver(page, 'story').ready();
		expect(bundleRequests(urls)).toEqual([
			expect.stringContaining('/themes/example/node_modules/verbatim-editor/dist/'),
		]);
		expect(await editor.run(({ editorManager }) => editorManager.majorVersion)).toBe('6');
		expect(await editor.run(({ plugins }) => Object.keys(plugins))).toEqual(
			expect.arrayContaining(PLUGINS),
		);

		await page.getByLabel('Title').fill('A story');
		await editor.body.click();
		await editor.perform([{ type: 'Run npm now' }, { select: ['|npm', 'npm|'] }]);
		await page.getByRole('button', { name: 'Inline code' }).click();
		await page.getByRole('button', { name: 'Save draft' }).click();
		await page.waitForURL(/preview=true/);
		await expect(page.locator('article code')).toHaveText('npm');
	});

	test("the theme's copy serves the admin, in the admin's language", async ({ page }) => {
		site.addPlugin(`add_filter('locale', fn () => 'ru_RU');`);
		await new PostScreen(page, site).open('[no-richedit]');
		await expect(page.locator('.verbatim-guard-line')).toContainText('Визуальный редактор');
		expect(await site.php(`return __('Settings', 'verbatim-editor');`)).toBe('Настройки');
	});

	test("with the plugin active too, only the plugin's copy runs", async ({ page }) => {
		expect(await site.php(`return activate_plugin($input);`, PLUGIN_FILE)).toBeNull();
		const urls = recordRequests(page);
		await page.goto(site.url);
		await new EditorDriver(page, 'story').ready();
		expect(bundleRequests(urls)).toEqual([expect.stringContaining('/plugins/verbatim-editor/')]);
	});

	test('smoke', ({ page }) => smoke(page));

	test('uninstalling removes our data and nothing else', () => expectCleanUninstall(1));

	test('that was the PHP asked for', () => expectPhp(OLDEST_PHP));
});

test.describe(`on PHP ${NEWEST_PHP}, network-activated`, () => {
	useOwnSite(NEWEST_PHP);

	test.beforeAll(async () => {
		const { host } = new URL(site.url);
		await site.php(
			`global $wpdb;
			require_once ABSPATH . 'wp-admin/includes/upgrade.php';
			foreach ($wpdb->tables('ms_global') as $table => $name) {
				$wpdb->$table = $name;
			}
			install_network();
			populate_network(1, $input, get_userdata(1)->user_email, 'Network', '/', false);`,
			host,
		);
		const config = join(site.folder, 'wp-config.php');
		const network = `<?php const MULTISITE = true, SUBDOMAIN_INSTALL = false, DOMAIN_CURRENT_SITE = '${host}', PATH_CURRENT_SITE = '/';`;
		writeFileSync(config, readFileSync(config, 'utf8').replace('<?php', network));
		const failure = await site.php(
			`wp_insert_site(['domain' => DOMAIN_CURRENT_SITE, 'path' => '/second/', 'user_id' => 1]);
			return activate_plugin($input, '', true);`,
			PLUGIN_FILE,
		);
		expect(failure).toBeNull();
	});

	test('smoke', ({ page }) => smoke(page));

	test('each site has its own settings', async () => {
		await site.configure({ tweet: false });
		const plugins = await onEverySite(`return VerbatimEditor\\Config::forEditor('')['plugins'];`);
		expect(plugins).toEqual([PLUGINS.filter((name) => name !== 'verbatim_tweet'), PLUGINS]);
	});

	test('uninstalling cleans every site', () => expectCleanUninstall(2));

	test('that was the PHP asked for', () => expectPhp(NEWEST_PHP));
});
