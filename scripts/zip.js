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
];

const filesIn = (path) =>
	statSync(join(root, path)).isDirectory()
		? readdirSync(join(root, path)).flatMap((name) => filesIn(`${path}/${name}`))
		: [path];

const entries = CONTENTS.flatMap(filesIn)
	// WordPress reads the compiled translations; their sources stay in the repository.
	.filter((file) => !file.endsWith('.po'))
	.map((file) => [`verbatim-editor/${file}`, readFileSync(join(root, file))]);
writeFileSync(join(root, 'verbatim-editor.zip'), zipSync(Object.fromEntries(entries)));
console.log(`verbatim-editor.zip: ${entries.length} files`);
