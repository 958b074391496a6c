/** Boots a throwaway WordPress with the plugin active, and prints the addresses of a sample post in each editor. */
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './lib/install';
import { installPlugin, startWordPress } from './lib/wordpress';

console.log('Starting WordPress…');
const site = await startWordPress();
for (const file of [
	'tests/wordpress/log-in.php',
	'tests/wordpress/house-style.php',
	'examples/theme/house-style.json',
	'examples/theme/house-style.css',
]) {
	copyFileSync(join(root, file), join(site.folder, 'wp-content/mu-plugins', basename(file)));
}
await installPlugin(site);
const createSample = () =>
	site.php<number>(
		`kses_remove_filters();
	$post = ['post_title' => 'Try Verbatim Editor', 'post_content' => $input, 'post_status' => 'publish', 'post_author' => 1];
	return wp_insert_post(wp_slash($post));`,
		readFileSync(join(root, 'fixtures/sample-post.txt'), 'utf8'),
	);

const editUrl = (id: number) => `${site.url}/wp-admin/post.php?post=${id}&action=edit`;

console.log(`
In the classic editor: ${editUrl(await createSample())}&verbatim-classic=1
In the block editor:   ${editUrl(await createSample())}

You are logged in as admin (password: password). Ctrl+C stops the site and deletes it.`);
for (const signal of ['SIGINT', 'SIGTERM']) {
	process.once(signal, () => process.exit());
}
