import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { root } from './lib/install';

const CONTENTS = [
	'verbatim-editor.php',
	'uninstall.php',
	'readme.txt',
	'LICENSE',
	'php',
	'languages',
	'dist/verbatim-editor.js',
	'dist/settings.js',
	'dist/licenses.txt',
	'dist/domains.txt',
	'dist/highlight',
];

/** The bundle's readable source and what builds it, which the plugin directory asks for. */
const SOURCE = [
	'src',
	'package.json',
	'package-lock.json',
	'rollup.config.ts',
	'tsconfig.json',
	'scripts/build.ts',
	'scripts/setup.ts',
	'scripts/lib/highlighter.ts',
	'scripts/lib/install.ts',
	'scripts/lib/json.ts',
	'scripts/lib/licenses.ts',
	'scripts/lib/strip-types.ts',
];

const filesIn = (path: string): string[] =>
	statSync(join(root, path)).isDirectory()
		? readdirSync(join(root, path)).flatMap((name) => filesIn(`${path}/${name}`))
		: [path];

const entriesIn = (folder: string, paths: string[]) =>
	paths
		.flatMap(filesIn)
		// WordPress reads the compiled translations; their sources stay in the repository.
		.filter((file) => !file.endsWith('.po'))
		.map((file) => [`${folder}/${file}`, readFileSync(join(root, file))] as const);

const entries = [
	...entriesIn('verbatim-editor', CONTENTS),
	...entriesIn('verbatim-editor/source', SOURCE),
];
writeFileSync(join(root, 'verbatim-editor.zip'), zipSync(Object.fromEntries(entries)));
console.log(`verbatim-editor.zip: ${entries.length} files`);
