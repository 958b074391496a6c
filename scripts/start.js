/** Boots a throwaway WordPress with the plugin active, and prints the address of a sample post. */
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/install.js';
import { installPlugin, startWordPress } from './lib/wordpress.js';

console.log('Starting WordPress…');
const site = await startWordPress();
copyFileSync(
	join(root, 'tests/wordpress/log-in.php'),
	join(site.folder, 'wp-content/mu-plugins/log-in.php'),
);
await installPlugin(site);
const postId = await site.php(
	`kses_remove_filters();
	$post = ['post_title' => 'Try Verbatim Editor', 'post_content' => $input, 'post_status' => 'publish', 'post_author' => 1];
	return wp_insert_post(wp_slash($post));`,
	readFileSync(join(root, 'fixtures/sample-post.txt'), 'utf8'),
);

console.log(`
Open ${site.url}/wp-admin/post.php?post=${postId}&action=edit

You are logged in as admin (password: password). Ctrl+C stops the site and deletes it.`);
for (const signal of ['SIGINT', 'SIGTERM']) {
	process.once(signal, () => process.exit());
}
