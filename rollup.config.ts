import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { bundledLicenses } from './scripts/lib/licenses.js';

const dependencies = /^(?:diff|dompurify|tinymce|typograf)(?:\/|$)/;
const banner = '/*! Verbatim Editor, GPL-2.0-or-later. Bundled libraries: see licenses.txt. */';

const browserBundle = {
	input: 'src/bundle.ts',
	output: { file: 'dist/verbatim-editor.js', format: 'iife', banner },
	plugins: [
		nodeResolve({ browser: true }),
		typescript(),
		terser({ compress: { passes: 2 }, format: { comments: /Verbatim Editor|@license/ } }),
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
	plugins: [typescript()],
};

const npmTypes = {
	input: 'src/index.ts',
	output: [{ file: 'dist/index.d.ts' }, { file: 'dist/index.d.cts' }],
	external: dependencies,
	plugins: [dts()],
};

export default process.env.BUNDLE_ONLY ? [browserBundle] : [browserBundle, npmEntry, npmTypes];
