import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { bundledLicenses } from './scripts/lib/licenses.js';
import { minify } from './scripts/lib/minify.js';
import { trimTypograf } from './scripts/lib/trim-typograf.js';
import { OWN_RULES } from './src/core/typograf/own-rules';
import { isRuleOn } from './src/core/typograf/rules';

const dependencies = /^(?:@noble\/hashes|diff|dompurify|tinymce|typograf)(?:\/|$)/;
const banner = '/*! Verbatim Editor, GPL-2.0-or-later. Bundled libraries: see licenses.txt. */';

// Types have their own check, which would double the time of a build.
const compile = () =>
	typescript({ noCheck: true, target: 'ES2022', useDefineForClassFields: false });

const browserBundle = {
	input: 'src/bundle.ts',
	output: { file: 'dist/verbatim-editor.js', format: 'iife' },
	plugins: [
		nodeResolve({ browser: true }),
		compile(),
		trimTypograf((name) => isRuleOn(name, { '*': true }) && !(name in OWN_RULES)),
		minify(banner),
		bundledLicenses('licenses.txt'),
	],
};

const npmEntry = {
	input: 'src/index.ts',
	output: [
		{ file: 'dist/index.js', format: 'es' },
		{ file: 'dist/index.cjs', format: 'cjs', interop: 'auto' },
	],
	external: dependencies,
	plugins: [compile()],
};

const npmTypes = {
	input: 'src/index.ts',
	output: [{ file: 'dist/index.d.ts' }, { file: 'dist/index.d.cts' }],
	external: dependencies,
	plugins: [dts()],
};

export default process.env.BUNDLE_ONLY ? [browserBundle] : [browserBundle, npmEntry, npmTypes];
