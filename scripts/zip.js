import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { root } from './lib/install.js';

const CONTENTS = [
	'verbatim-editor.php',
	'uninstall.php',
	'readme.txt',
	'LICENSE',
	'php',
	'languages',
	'dist/verbatim-editor.js',
	'dist/licenses.txt',
	'dist/highlight',
];

/** The bundle's readable source and what builds it, which the plugin directory asks for. */
const SOURCE = [
	'src',
	'package.json',
	'package-lock.json',
	'rollup.config.js',
	'tsconfig.json',
	'scripts/lib/highlighter.js',
	'scripts/lib/licenses.js',
];

const filesIn = (path) =>
	statSync(join(root, path)).isDirectory()
		? readdirSync(join(root, path)).flatMap((name) => filesIn(`${path}/${name}`))
		: [path];

const entriesIn = (folder, paths) =>
	paths
		.flatMap(filesIn)
		// WordPress reads the compiled translations; their sources stay in the repository.
		.filter((file) => !file.endsWith('.po'))
		.map((file) => [`${folder}/${file}`, readFileSync(join(root, file))]);

const entries = [
	...entriesIn('verbatim-editor', CONTENTS),
	...entriesIn('verbatim-editor/source', SOURCE),
];
writeFileSync(join(root, 'verbatim-editor.zip'), zipSync(Object.fromEntries(entries)));
console.log(`verbatim-editor.zip: ${entries.length} files`);
