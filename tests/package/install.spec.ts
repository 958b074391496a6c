/** Installs the package as its users do, into empty folders outside the checkout. */
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { root } from '../../scripts/lib/install';
import { ICON, SOURCE } from '../support/app-content';
import { test } from '../support/base';
import { example } from '../support/examples';
import { PACKAGES } from '../../scripts/lib/upstream';
import { install, openFolder, run, spawn, tool, write } from './support';

const NOT_SOURCE = ['node_modules', '.git', 'dist', 'test-results', 'verbatim-editor.zip'];
const SHIPPED = [
	'dist/verbatim-editor.js',
	'dist/licenses.txt',
	'dist/domains.txt',
	'dist/index.d.ts',
	'verbatim-editor.php',
	'php/Loader.php',
	'languages/verbatim-editor-ru_RU.mo',
];
const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom', '@tinymce/tinymce-react'];

let work, repository, tarball;

function checkInstall(folder) {
	const isThere = (file) => existsSync(join(folder, 'node_modules', file));
	expect(SHIPPED.filter((file) => !isThere(`verbatim-editor/${file}`))).toEqual([]);
	expect(['tinymce', '@wp-playground', 'rollup-plugin-dts'].filter(isThere)).toEqual([]);

	const print = 'console.log(typeof api.sanitize, typeof api.registerPlugins)';
	write(folder, 'load.mjs', `import * as api from 'verbatim-editor'; ${print}`);
	write(folder, 'load.cjs', `const api = require('verbatim-editor'); ${print}`);
	expect(run(folder, 'node', 'load.mjs')).toBe('function function\n');
	expect(run(folder, 'node', 'load.cjs')).toBe('function function\n');

	const typed = `import { sanitize } from 'verbatim-editor';
		export const html: string = sanitize('<p>');
		// @ts-expect-error
		sanitize(1);`;
	write(folder, 'typed.ts', typed);
	write(
		folder,
		'tsconfig.json',
		'{"compilerOptions":{"strict":true,"module":"nodenext","types":[]}}',
	);
	run(folder, tool('tsc'), '--noEmit');

	write(folder, 'posts.test.js', example('docs/npm.md', 'Check your own posts'));
	write(folder, 'posts/good.html', '<p>Some <strong>text</strong></p>\n');
	write(folder, 'posts/bad.html', '<p onclick="go()">Some text</p>\n');
	const { output } = spawn(folder, 'npx', ['--no', 'vitest', 'run']);
	expect(output).toMatch(/FAIL .* bad\.html is clean/);
	expect(output).toContain('1 failed | 1 passed');

	const theme = join(folder, 'theme');
	cpSync(join(root, 'examples/theme'), theme, { recursive: true });
	rmSync(join(theme, 'package.json'));
	expect(readFileSync(join(theme, 'house-style.test.js'), 'utf8').trim()).toBe(
		example('docs/house-style.md', 'In CI'),
	);
	write(theme, 'posts/bad.html', '<p class="loud">Some text</p>\n');
	const house = spawn(theme, join(folder, 'node_modules/.bin/vitest'), ['run']).output;
	expect(house).toContain('unknown-class');
	expect(house).toContain('1 failed | 1 passed');
}

async function pressInlineCode(page, folder) {
	const editor = await openFolder(page, folder);
	await editor.load('<p>Run npm now</p>');
	await editor.select('|npm', 'npm|');
	await page.getByRole('button', { name: 'Inline code' }).click();
	await expect(page.getByRole('alert')).toHaveCount(0);
	return editor.saved();
}

const TSC_OPTIONS = [
	'--noEmit',
	'--module',
	'preserve',
	'--target',
	'es2022',
	'--jsx',
	'react-jsx',
];

const pageWith = (script) =>
	`<!doctype html><div id="app"></div><script type="module" src="${script}"></script>`;

test.describe.configure({ mode: 'serial' });

// A repository of the files as they are now, so that work not yet committed is tested too.
test.beforeAll(() => {
	work = mkdtempSync(join(tmpdir(), 'verbatim-package-'));
	repository = join(work, 'repository');
	cpSync(root, repository, {
		recursive: true,
		filter: (path) => !NOT_SOURCE.includes(basename(path)),
	});
	const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
	run(repository, 'git', 'init');
	run(repository, 'git', 'add', '.');
	run(repository, 'git', ...identity, 'commit', '--no-gpg-sign', '-m', 'Test');

	symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'), 'junction');
	tarball = join(repository, /^\S+\.tgz$/m.exec(run(repository, 'npm', 'pack'))[0]);
});

test.afterAll(() => rmSync(work, { recursive: true, force: true }));

test('publint and are-the-types-wrong are clean', () => {
	expect(run(work, tool('publint', 'tools/package'), 'run', '--strict', tarball)).toContain(
		'All good',
	);
	expect(run(work, tool('attw', 'tools/package'), '--no-definitely-typed', tarball)).toContain(
		'No problems found',
	);
});

test('it installs from npm pack', () => {
	install(join(work, 'packed'), tarball, 'vite', 'vitest', 'jsdom');
	checkInstall(join(work, 'packed'));
});

test('it works from a script tag', async ({ page }) => {
	const folder = join(work, 'packed');
	install(folder, tarball, 'vite', 'tinymce', ...REACT);
	write(folder, 'index.html', `<!doctype html>${example('docs/npm.md', 'With a script tag')}`);
	expect(await pressInlineCode(page, folder)).toBe('<p>Run <code>npm</code> now</p>');
});

test('it works through a bundler', async ({ page }) => {
	const folder = join(work, 'packed');
	write(folder, 'main.ts', example('docs/npm.md', 'With a bundler'));
	write(folder, 'index.html', `${pageWith('main.ts')}<textarea></textarea>`);
	run(folder, 'npx', '--no', 'vite', 'build', '--minify', 'false');
	expect(await pressInlineCode(page, join(folder, 'dist'))).toBe('<p>Run <tt>npm</tt> now</p>');
});

test("the manual's React component works", async ({ page }) => {
	const folder = join(work, 'packed');
	const source = `<P onclick="go()">One ${ICON}</P>`;
	write(folder, 'PostEditor.tsx', example('docs/npm.md', 'With React'));
	write(
		folder,
		'react.tsx',
		`import { StrictMode } from 'react';
		import { createRoot } from 'react-dom/client';
		import { PostEditor } from './PostEditor';
		createRoot(document.getElementById('app')!).render(<StrictMode><PostEditor source={${JSON.stringify(source)}} /></StrictMode>);`,
	);
	write(folder, 'index.html', pageWith('react.tsx'));
	run(folder, 'npx', '--no', 'vite', 'build', '--minify', 'false');

	const editor = await openFolder(page, join(folder, 'dist'));
	await editor.perform([{ select: ['One|'] }, { type: ' more' }]);
	expect(await editor.content()).toBe(`<P>One more ${ICON}</P>`);
});

test('the examples pass tsc, and a misspelt option does not, on each TinyMCE', () => {
	const folder = join(work, 'packed');
	write(
		folder,
		'misspelt.tsx',
		`import { Editor } from '@tinymce/tinymce-react';
		import tinymce from 'tinymce';
		import 'verbatim-editor';
		// @ts-expect-error
		tinymce.init({ verbatim: { keep_script: false } });
		// @ts-expect-error
		tinymce.init({ verbatim: { tt_markup: 'kbd' } });
		// @ts-expect-error
		export const editor = <Editor init={{ verbatim: { keep_script: false } }} />;`,
	);
	for (const name of Object.values(PACKAGES)) {
		const paths = { tinymce: [join(root, 'node_modules', name)] };
		// The React wrapper's own types need a package that it does not install.
		const compilerOptions = { strict: true, skipLibCheck: true, types: [], paths };
		write(folder, 'tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts', '*.tsx'] }));
		run(folder, tool('tsc'), ...TSC_OPTIONS);
	}
});

test('a controlled React editor stays calm when its state comes late, or trimmed', async ({
	page,
}) => {
	const folder = join(work, 'packed');
	cpSync(join(root, 'fixtures/controlled-editor.jsx'), join(folder, 'controlled.jsx'));
	write(folder, 'index.html', pageWith('controlled.jsx'));
	run(folder, 'npx', '--no', 'vite', 'build', '--minify', 'false');
	const built = readFileSync(join(folder, 'dist/index.html'), 'utf8');
	const state = () => page.evaluate(() => window.states.at(-1));

	for (const name of Object.values(PACKAGES)) {
		for (const [mode, finish] of [
			['late', String],
			['trim', (text) => text.trim()],
			['inline', String],
		]) {
			const given = `<script>window.given = ${JSON.stringify({ mode, source: SOURCE })}</script>`;
			write(
				folder,
				'dist/app.html',
				`${built}${given}<script src="/checkout/${name}/tinymce.min.js"></script>`,
			);
			const editor = await openFolder(page, join(folder, 'dist'), 'app.html');
			await editor.select('Two|');
			let typed = 'Two';
			// Each key waits for the state, as plain TinyMCE too loses one that overtakes it.
			for (const letter of 'some') {
				await page.keyboard.type(letter);
				typed += letter;
				await expect.poll(state, `${name}, ${mode}`).toBe(finish(SOURCE.replace('Two', typed)));
			}
			await page.evaluate(() => window.setValue('<p>Other</p>\n\n<p>text</p>'));
			await expect.poll(() => editor.content()).toBe('<p>Other</p>\n\n<p>text</p>');
			expect(await page.evaluate(() => window.states.length), `${name}, ${mode}`).toBe(6);
		}
	}
});

test('it installs from a git URL', () => {
	install(join(work, 'cloned'), `git+${pathToFileURL(repository)}`, 'vite', 'vitest', 'jsdom');
	checkInstall(join(work, 'cloned'));
});
