import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { highlightJs } from './scripts/lib/highlighter.js';
import { bundledLicenses } from './scripts/lib/licenses.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const external = Object.keys({ ...dependencies, ...peerDependencies }).map(
	(name) => new RegExp(`^${name}(?:/|$)`),
);
const preamble = '/*! Verbatim Editor, GPL-2.0-or-later. Bundled libraries: see licenses.txt. */';

// Types have their own check, which would double the time of a build.
const compile = (options) =>
	typescript({ noCheck: true, target: 'ES2022', useDefineForClassFields: false, ...options });

// ASCII reads the same whatever the encoding of the page.
const minify = (format) =>
	terser({ ecma: 2020, format: { ...format, comments: false, ascii_only: true } });

const browserBundle = {
	input: 'src/bundle.ts',
	output: { file: 'dist/verbatim-editor.js', format: 'iife' },
	plugins: [
		nodeResolve({ browser: true }),
		compile(),
		minify({ preamble }),
		bundledLicenses('licenses.txt'),
	],
};

const readersScript = {
	input: 'src/page/highlight.ts',
	output: { file: 'dist/highlight/page.js', format: 'iife' },
	plugins: [compile({ include: 'src/page/*' }), minify(), highlightJs()],
};

const npmEntry = {
	input: 'src/index.ts',
	output: [
		{ file: 'dist/index.js', format: 'es' },
		{ file: 'dist/index.cjs', format: 'cjs', interop: 'auto' },
	],
	external,
	plugins: [compile()],
};

const npmTypes = {
	input: 'src/index.ts',
	output: [{ file: 'dist/index.d.ts' }, { file: 'dist/index.d.cts' }],
	external,
	plugins: [dts()],
};

const pluginFiles = [browserBundle, readersScript];

export default process.env.PLUGIN_ONLY ? pluginFiles : [...pluginFiles, npmEntry, npmTypes];
