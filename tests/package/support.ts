/** Folders outside the checkout, and the commands that a user would run in them. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { root } from '../../scripts/lib/install';
import { EditorDriver } from '../support/editor';

const ORIGIN = 'http://127.0.0.1:9399';

export function spawn(folder, command, args) {
	const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
	const { status, stdout, stderr } = spawnSync(command, args, {
		cwd: folder,
		env,
		encoding: 'utf8',
	});
	return { status, output: `${stdout}${stderr}` };
}

export function run(folder, command, ...args) {
	const { status, output } = spawn(folder, command, args);
	expect(status, `${command} ${args.join(' ')}\n${output}`).toBe(0);
	return output;
}

export const tool = (name, folder = '.') => join(root, folder, 'node_modules/.bin', name);

export function write(folder, file, text) {
	mkdirSync(dirname(join(folder, file)), { recursive: true });
	writeFileSync(join(folder, file), text);
}

/** Other packages come in the versions that we test with, which npm has in its cache. TinyMCE is the newest. */
export function install(folder, source, ...others) {
	const locked = (project) =>
		JSON.parse(readFileSync(join(root, project, 'package-lock.json'), 'utf8')).packages;
	const packages = { ...locked('tools/package'), ...locked('.') };
	const pinned = others.map(
		(name) =>
			`${name}@${packages[`node_modules/${name === 'tinymce' ? 'tinymce8' : name}`].version}`,
	);
	write(folder, 'package.json', '{ "private": true, "type": "module" }');
	run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...pinned);
}

/** Serves a folder, and the checkout's packages under `/checkout`. Gives the editor on its page. */
export async function openFolder(page, folder, file = 'index.html') {
	await page.unrouteAll();
	await page.route(`${ORIGIN}/**`, (route) => {
		const { pathname } = new URL(route.request().url());
		const path = pathname.startsWith('/checkout/')
			? pathname.replace('/checkout', join(root, 'node_modules'))
			: join(folder, pathname);
		return route.fulfill(existsSync(path) ? { path } : { status: 404 });
	});
	await page.goto(`${ORIGIN}/${file}`);
	await page.waitForFunction(() => window.tinymce?.activeEditor?.initialized);
	return new EditorDriver(page, await page.evaluate(() => window.tinymce.activeEditor.id));
}
