/** The way that every user goes, through WordPress's own screens. */
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { PLUGIN_FILE } from '../support/installs';
import { contributorOf } from '../support/untrusted';
import { expect, test } from '../support/wordpress';

const SOURCE = `Opening &copy; <i class='icon'></i>\r\n\r\n<tt>"a" -- b</tt>\r\n\r\n\`\`\`\r\n\ta < b\r\n\`\`\``;

/** The site has the plugin already, and Playground's PHP cannot make a folder anew that another of its workers deleted. */
function zipWithFolder(folder) {
	const files = Object.entries(unzipSync(readFileSync('verbatim-editor.zip')));
	const moved = files.map(([path, bytes]) => [path.replace('verbatim-editor', folder), bytes]);
	const buffer = Buffer.from(zipSync(Object.fromEntries(moved)));
	return { name: `${folder}.zip`, mimeType: 'application/zip', buffer };
}

test.afterEach(({ site }) => site.php(`update_option('active_plugins', [$input]);`, PLUGIN_FILE));

test(
	'an admin uploads the zip and edits a post, and readers get it',
	{ tag: '@main' },
	async ({ post, page, site }) => {
		await site.php(`deactivate_plugins($input);`, PLUGIN_FILE);
		await page.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
		await page.setInputFiles('#pluginzip', zipWithFolder('uploaded'));
		await page.click('#install-plugin-submit');
		await page.getByRole('link', { name: 'Activate Plugin' }).click();
		await expect(page.getByText('Plugin activated.')).toBeVisible();

		await post.open(SOURCE, { post_author: await contributorOf(site) });
		await post.perform([{ select: ['Opening|'] }, { type: 's' }]);
		await post.showText();
		await post.showVisual();
		expect(await post.update()).toBe(SOURCE.replace('Opening', 'Openings'));
		expect(await post.published()).toContain('<tt>"a" -- b</tt>');
	},
);
