/** The way that every user goes, through WordPress's own screens. */
import { PLUGIN_FILE } from '../support/installs';
import { contributorOf } from '../support/untrusted';
import { expect, test } from '../support/wordpress';

const SOURCE = `Opening &copy; <i class='icon'></i>\r\n\r\n<tt>"a" -- b</tt>\r\n\r\n\`\`\`\r\n\ta < b\r\n\`\`\``;

test(
	'an admin uploads the zip and edits a post, and readers get it',
	{ tag: '@main' },
	async ({ post, page, site }) => {
		await site.php(`deactivate_plugins($input); delete_plugins([$input]);`, PLUGIN_FILE);
		await page.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
		await page.setInputFiles('#pluginzip', 'verbatim-editor.zip');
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
