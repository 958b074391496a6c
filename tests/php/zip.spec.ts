import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from '../support/site-test';

const BUNDLE_BUDGET_BYTES = 170_000;

let files;
const zip = () => (files ??= unzipSync(readFileSync('verbatim-editor.zip')));
const zipped = (file) => Buffer.from(zip()[`verbatim-editor/${file}`]).toString();
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

test('the zip holds one folder with only what runs, and its source', { tag: '@main' }, () => {
	const allowed =
		/^verbatim-editor\/(?:(?:verbatim-editor|uninstall)\.php|readme\.txt|LICENSE|php\/[\w/-]+\.(?:php|css)|languages\/[\w-]+\.(?:pot|mo|json)|dist\/(?:(?:verbatim-editor|settings)\.js|licenses\.txt|domains\.txt|highlight\/[\w/-]+\.(?:css|js|json|txt)))$/;
	const isSource = /^verbatim-editor\/source\/[\w/.-]+\.(?:css|ts|js|json)$/;
	expect(Object.keys(zip()).filter((file) => !allowed.test(file) && !isSource.test(file))).toEqual(
		[],
	);
	expect(zipped('source/src/bundle.ts')).toBe(readFileSync('src/bundle.ts', 'utf8'));
	expect(zipped('php/Plugin.php')).toContain(`VERSION = '${manifest.version}';`);
	const unguarded = Object.keys(zip()).filter(
		(file) =>
			file.endsWith('.php') &&
			!/^defined\('\w+'\) \|\| exit;$/m.test(zipped(file.replace(/.*?\//, ''))),
	);
	expect(unguarded).toEqual([]);

	expect(zipped('readme.txt')).toContain(`Stable tag: ${manifest.version}\n`);
	expect(/Version: +(.*)/.exec(zipped('verbatim-editor.php'))[1]).toBe(manifest.version);
	const licensed = [...zipped('dist/licenses.txt').matchAll(/^== (\S+) .* ==\n\n\s*\S/gm)];
	expect(licensed.map(([, name]) => name)).toEqual(Object.keys(manifest.dependencies));
});

test('the bundle is ASCII, and within its budget', { tag: '@main' }, () => {
	expect(zipped('dist/verbatim-editor.js').match(/[^\0-\x7f]/g)).toBeNull();
	const { length } = gzipSync(zipped('dist/verbatim-editor.js'));
	expect(length).toBeLessThanOrEqual(BUNDLE_BUDGET_BYTES);
});
