/** Installs the package as its users do, into empty folders outside the checkout. */
import { spawnSync } from 'node:child_process';
import {
	cpSync,
	existsSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { root } from '../../scripts/lib/install';
import { test } from '../support/base';
import { EditorDriver } from '../support/editor';
import { example } from '../support/examples';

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
const ORIGIN = 'http://127.0.0.1:9399';

let work, repository, tarball;

function spawn(folder, command, args) {
	const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
	const { status, stdout, stderr } = spawnSync(command, args, {
		cwd: folder,
		env,
		encoding: 'utf8',
	});
	return { status, output: `${stdout}${stderr}` };
}

function run(folder, command, ...args) {
	const { status, output } = spawn(folder, command, args);
	expect(status, `${command} ${args.join(' ')}\n${output}`).toBe(0);
	return output;
}

const tool = (name, folder = '.') => join(root, folder, 'node_modules/.bin', name);

function write(folder, file, text) {
	mkdirSync(dirname(join(folder, file)), { recursive: true });
	writeFileSync(join(folder, file), text);
}

/** Other packages come in the versions that we test with, which npm has in its cache. */
function install(folder, source, ...others) {
	const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
	const pinned = others.map((name) => `${name}@${packages[`node_modules/${name}`].version}`);
	write(folder, 'package.json', '{ "private": true, "type": "module" }');
	run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...pinned);
}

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

async function openFolder(page, folder) {
	await page.route(`${ORIGIN}/**`, (route) => {
		const path = join(folder, new URL(route.request().url()).pathname);
		return route.fulfill(existsSync(path) ? { path } : { status: 404 });
	});
	await page.goto(`${ORIGIN}/index.html`);
	await page.waitForFunction(() => window.tinymce?.activeEditor?.initialized);
	const editor = new EditorDriver(page, await page.evaluate(() => window.tinymce.activeEditor.id));
	await editor.load('<p>Run npm now</p>');
	await editor.select('|npm', 'npm|');
	return editor;
}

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
	install(folder, tarball, 'vite', 'tinymce');
	write(folder, 'index.html', `<!doctype html>${example('docs/npm.md', 'With a script tag')}`);

	const editor = await openFolder(page, folder);
	await editor.command('VerbatimInlineCode');
	expect(await editor.saved()).toBe('<p>Run <code>npm</code> now</p>');
});

test('it works, with types, through a bundler', async ({ page }) => {
	const folder = join(work, 'packed');
	write(folder, 'main.ts', example('docs/npm.md', 'With a bundler'));
	const html = '<!doctype html><textarea></textarea><script type="module" src="main.ts"></script>';
	write(folder, 'index.html', html);
	run(folder, tool('tsc'), '--noEmit', '--module', 'preserve', '--target', 'es2022');
	run(folder, 'npx', '--no', 'vite', 'build', '--minify', 'false');

	const editor = await openFolder(page, join(folder, 'dist'));
	await page.getByRole('button', { name: 'Inline code' }).click();
	expect(await editor.saved()).toBe('<p>Run <tt>npm</tt> now</p>');
});

test('it installs from a git URL', () => {
	install(join(work, 'cloned'), `git+${pathToFileURL(repository)}`, 'vite', 'vitest', 'jsdom');
	checkInstall(join(work, 'cloned'));
});
