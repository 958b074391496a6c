import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

// `npm run lint` installs it there.
const wordpress = createRequire(new URL('tools/lint/', import.meta.url))(
	'@wordpress/eslint-plugin',
);

const forbidImports = (files, group, message) => ({
	files: [files],
	rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

const plugins = readdirSync(new URL('src/plugins', import.meta.url));

export default [
	{ ignores: ['dist/', 'test-results/', '**/node_modules/'] },
	...wordpress.configs.recommended,
	{
		rules: {
			// Formatting has its own check.
			'prettier/prettier': 'off',
			// Types document parameters; comments say why.
			'jsdoc/require-param': 'off',
			'jsdoc/check-param-names': 'off',
			// The text domain is added in one place, host/i18n.
			'@wordpress/i18n-text-domain': 'off',
			'@wordpress/no-unused-vars-before-return': 'off',
		},
	},
	{ files: ['**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'error' } },
	{
		files: ['**/*.js'],
		languageOptions: {
			parserOptions: { requireConfigFile: false },
			globals: { process: 'readonly', URL: 'readonly' },
		},
	},
	{
		files: ['src/**'],
		ignores: ['src/host/edit.ts'],
		rules: {
			'no-restricted-properties': ['error', { property: 'transact', message: 'Use host/edit.' }],
		},
	},
	{ files: ['src/host/i18n.ts'], rules: { '@wordpress/i18n-no-variables': 'off' } },
	{ files: ['scripts/**', 'tests/**'], rules: { 'no-console': 'off' } },
	// Their packages are installed when they are used, which may be after the linter has run.
	{ files: ['examples/**', 'tests/wordpress/**'], rules: { 'import/no-unresolved': 'off' } },
	// Playwright calls a fixture's callback `use`, which is not React's hook.
	{ files: ['tests/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
	forbidImports(
		'src/core/**',
		['**/host', '**/host/**', '**/plugins/**', 'tinymce'],
		'core knows neither TinyMCE nor WordPress.',
	),
	forbidImports('src/host/**', ['**/plugins', '**/plugins/**'], 'host does not know the plugins.'),
	forbidImports('src/page/**', ['../*'], 'Readers load this, so it stands alone.'),
	...plugins.map((name) =>
		forbidImports(
			`src/plugins/${name}/**`,
			['**/plugins/**', ...plugins.flatMap((other) => [`../${other}`, `../${other}/**`])],
			'No plugin imports another: move what they share to host or core.',
		),
	),
];
