import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/install';
import { unpackPlugin } from '../../scripts/lib/wordpress';
import { features } from '../../src/register';

export const PLUGIN_FILE = 'verbatim-editor/verbatim-editor.php';

export const PLUGINS = Object.keys(features);

/** Copies the example theme into a site with its packages in place, as `npm install` leaves it. */
export function installExampleTheme(site) {
	const theme = 'wp-content/themes/example';
	const copy = (from, to) =>
		cpSync(join(root, from), join(site.folder, theme, to), { recursive: true, dereference: true });
	copy('examples/theme', '');
	copy('node_modules/tinymce', 'node_modules/tinymce');
	unpackPlugin(site, `${theme}/node_modules`);
}

/** Collects the address of every request that a page makes from now on. */
export function recordRequests(page) {
	const urls = [];
	page.on('request', (request) => urls.push(request.url()));
	return urls;
}

export const bundleRequests = (urls) => urls.filter((url) => url.includes('/verbatim-editor.js'));
