/** Two ways to serve a WordPress folder on loopback. Each gives a function that stops it. */
import {
	execFileSync,
	spawn,
	spawnSync,
	type ChildProcessWithoutNullStreams,
} from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install';
import { unzip } from './unzip';

export interface PlaygroundOptions {
	/** A version, such as `7.4`. */
	php?: string;
	/** More arguments for its command. */
	args?: string[];
}

export const harness = join(root, 'tests/wordpress');

const CONSTANTS = ['WP_DEBUG', 'WP_DEBUG_LOG', 'DISABLE_WP_CRON'];

function whenPrinted(server: ChildProcessWithoutNullStreams, words: string) {
	return new Promise<void>((ready, fail) => {
		let output = '';
		const collect = (chunk: Buffer) => {
			output = (output + chunk).slice(-10_000);
			if (output.includes(words)) {
				ready();
			}
		};
		server.stdout.on('data', collect);
		server.stderr.on('data', collect);
		server.on('exit', () => fail(new Error(`WordPress did not start:\n${output}`)));
	});
}

/** PHP compiled to WebAssembly, from npm. It needs nothing installed, and has every PHP version. */
export async function servePlayground(
	folder: string,
	port: number,
	{ php = '8.3', args = [] }: PlaygroundOptions,
) {
	const server = spawn(process.execPath, [
		join(harness, 'serve.js'),
		'server',
		...['--port', String(port), '--php', php, '--workers', '2'],
		...['--mount-dir-before-install', folder, '/wordpress'],
		...['--wordpress-install-mode', 'install-from-existing-files'],
		...CONSTANTS.flatMap((name) => ['--define-bool', name, 'true']),
		...args,
	]);
	const stop = () => server.kill('SIGKILL');
	process.once('exit', stop);
	await whenPrinted(server, 'WordPress is running');
	// Playground answers its first request with a redirect, which would drop a POST's body.
	await fetch(`http://127.0.0.1:${port}/readme.html`, { redirect: 'manual' });
	return stop;
}

function installWithSqlite(folder: string, url: string) {
	const driver = join(folder, 'wp-content/plugin-sqlite-database-integration');
	const driverZip = 'node_modules/@wp-playground/cli/sqlite-database-integration.zip';
	unzip(join(harness, driverZip), join(folder, 'wp-content'));
	const dropIn = readFileSync(join(driver, 'db.copy'), 'utf8');
	writeFileSync(
		join(folder, 'wp-content/db.php'),
		dropIn.replace('{SQLITE_IMPLEMENTATION_FOLDER_PATH}', driver),
	);

	const constants = [
		...CONSTANTS.map((name) => [name, true]),
		['WP_HOME', `'${url}'`],
		['WP_SITEURL', `'${url}'`],
	];
	const defines = constants.map(([name, value]) => `define('${name}', ${value});`).join('');
	const sample = readFileSync(join(folder, 'wp-config-sample.php'), 'utf8');
	writeFileSync(join(folder, 'wp-config.php'), sample.replace(/^define\( 'WP_DEBUG'.*/m, defines));

	const install = `define('WP_INSTALLING', true);
		$_SERVER['HTTP_HOST'] = '${new URL(url).host}';
		function wp_new_blog_notification() {}
		require 'wp-load.php';
		require 'wp-admin/includes/upgrade.php';
		wp_install('My WordPress Website', 'admin', 'admin@example.com', true, '', 'password');
		update_option('permalink_structure', '/%year%/%monthnum%/%day%/%postname%/');
		delete_option('rewrite_rules');`;
	execFileSync('php', ['-r', install], { cwd: folder });
}

/** Whether there is a `php` on the PATH with all that the tests need. On Windows it serves one request at a time. */
export function canSystemPhpServe() {
	const check = `exit(PHP_VERSION_ID >= 70400 && !array_diff(['pdo_sqlite', 'mbstring', 'xml'], get_loaded_extensions()) ? 0 : 1);`;
	return process.platform !== 'win32' && spawnSync('php', ['-r', check]).status === 0;
}

/** The `php` on the PATH. It is several times faster. */
export async function serveSystemPhp(folder: string, port: number) {
	installWithSqlite(folder, `http://127.0.0.1:${port}`);
	const settings = [
		'opcache.enable_cli=1',
		'opcache.revalidate_freq=0',
		'post_max_size=64M',
		'upload_max_filesize=64M',
	];
	const server = spawn(
		'php',
		[...settings.flatMap((one) => ['-d', one]), '-S', `127.0.0.1:${port}`],
		{
			cwd: folder,
			env: { ...process.env, PHP_CLI_SERVER_WORKERS: '3' },
			// Its workers outlive it unless the whole group is stopped.
			detached: true,
		},
	);
	const stop = () => {
		process.off('exit', stop);
		process.kill(-server.pid!, 'SIGKILL');
	};
	process.once('exit', stop);
	await whenPrinted(server, 'started');
	return stop;
}
