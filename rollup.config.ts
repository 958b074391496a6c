import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify as swcMinify } from '@swc/core';
import type { Plugin, RollupOptions } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { highlightAssets, HIGHLIGHTER_CORE } from './scripts/lib/highlighter';
import { readJson } from './scripts/lib/json';
import { bundledLicenses } from './scripts/lib/licenses';
import { stripTypes } from './scripts/lib/strip-types';
import { DOMAIN } from './src/core/tweet/domains';

const { dependencies, peerDependencies } =
	readJson<Record<'dependencies' | 'peerDependencies', object>>('package.json');
const external = Object.keys({ ...dependencies, ...peerDependencies }).map(
	(name) => new RegExp(`^${name}(?:/|$)`),
);
const preamble = '/*! Verbatim Editor, GPL-2.0-or-later. Bundled libraries: see licenses.txt. */';

const minify = (format?: { preamble: string }): Plugin => ({
	name: 'minify',
	// ASCII reads the same whatever the encoding of the page.
	renderChunk: (code) =>
		swcMinify(code, {
			ecma: 2020,
			compress: { passes: 4 },
			format: { ...format, comments: false, asciiOnly: true },
		}),
});

const domainsForPhp: Plugin = {
	name: 'domains-for-php',
	generateBundle() {
		this.emitFile({ type: 'asset', fileName: 'domains.txt', source: DOMAIN });
	},
};

const browserBundle: RollupOptions = {
	input: 'src/bundle.ts',
	output: { file: 'dist/verbatim-editor.js', format: 'iife' },
	plugins: [
		stripTypes(),
		nodeResolve({ browser: true }),
		minify({ preamble }),
		bundledLicenses('licenses.txt'),
		domainsForPhp,
	],
};

const readersScript: RollupOptions = {
	input: 'src/page/highlight.ts',
	output: { file: 'dist/highlight/page.js', format: 'iife' },
	plugins: [stripTypes(), minify(), highlightAssets()],
};

const settingsScript: RollupOptions = {
	input: 'src/admin/rows.ts',
	output: { file: 'dist/settings.js', format: 'iife' },
	plugins: [stripTypes(), minify()],
};

const highlighterCore: RollupOptions = {
	input: HIGHLIGHTER_CORE,
	output: { file: 'dist/highlight/core.js', format: 'iife', name: 'verbatimEditorHighlighter' },
};

const npmEntry: RollupOptions = {
	input: 'src/index.ts',
	output: [
		{ file: 'dist/index.js', format: 'es' },
		{ file: 'dist/index.cjs', format: 'cjs', interop: 'auto' },
	],
	external,
	plugins: [stripTypes()],
};

const npmTypes: RollupOptions = {
	input: 'src/index.ts',
	output: [{ file: 'dist/index.d.ts' }, { file: 'dist/index.d.cts' }],
	external,
	plugins: [dts()],
};

export const pluginFiles = [browserBundle, readersScript, settingsScript, highlighterCore];

export default [...pluginFiles, npmEntry, npmTypes];
