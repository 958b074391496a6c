import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ensurePackages, root } from './install';
import {
	canSystemPhpServe,
	harness,
	servePlayground,
	serveSystemPhp,
	type PlaygroundOptions,
} from './servers';
import { unzip } from './unzip';

export interface Site {
	url: string;
	folder: string;
	/** Runs the body of a PHP function inside WordPress, with `$input`, and gives what it returns. */
	php: <Result = unknown>(code: string, input?: unknown) => Promise<Result>;
	stop: () => void;
}

function copyWordPress(folder: string) {
	if (process.env.WP_CORE) {
		const filter = (path: string) => !path.endsWith('.git');
		cpSync(resolve(process.env.WP_CORE), folder, { recursive: true, dereference: true, filter });
	} else {
		const builds = join(harness, 'node_modules/@wp-playground/wordpress-builds');
		unzip(join(builds, 'src/wordpress/wp-6.5.zip'), folder);
		cpSync(join(builds, 'public/wp-6.5'), folder, { recursive: true });
	}
	// A copy of someone's site must not reach that site's database.
	for (const path of ['wp-config.php', 'wp-content/database', 'wp-content/db.php']) {
		rmSync(join(folder, path), { recursive: true, force: true });
	}
	cpSync(join(harness, 'mu-plugins'), join(folder, 'wp-content/mu-plugins'), { recursive: true });
}

async function freePort() {
	const server = createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = server.address() as AddressInfo;
	await once(server.close(), 'close');
	return port;
}

/**
 * Boots a throwaway WordPress in a temporary folder: 6.5 from npm, or a copy of `WP_CORE`.
 * It runs on the system's PHP if that can serve and no version is asked for, else on Playground's.
 * The user `admin` has the password `password`.
 */
export async function startWordPress({
	php = process.env.PHP_VERSION,
	args,
}: PlaygroundOptions = {}): Promise<Site> {
	ensurePackages('tests/wordpress');
	const folder = mkdtempSync(join(tmpdir(), 'verbatim-wordpress-'));
	copyWordPress(folder);
	const port = await freePort();
	const url = `http://127.0.0.1:${port}`;
	const stopServer =
		!php && canSystemPhpServe()
			? await serveSystemPhp(folder, port)
			: await servePlayground(folder, port, { php, args });
	const removeFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
	const stop = () => {
		stopServer();
		removeFolder();
	};
	process.once('exit', removeFolder);

	async function runPhp<Result>(code: string, input: unknown = null) {
		const name = `run-${randomUUID()}.php`;
		writeFileSync(
			join(folder, name),
			`<?php require __DIR__ . '/wp-load.php'; require_once ABSPATH . 'wp-admin/includes/admin.php';
			echo json_encode((function ($input) { ${code}
			})(json_decode(file_get_contents('php://input'), true)), JSON_INVALID_UTF8_SUBSTITUTE);`,
		);
		const response = await fetch(`${url}/${name}`, {
			method: 'POST',
			body: JSON.stringify(input),
			headers: { connection: 'close' },
		});
		const text = await response.text();
		rmSync(join(folder, name));
		try {
			return JSON.parse(text) as Result;
		} catch {
			throw new Error(`PHP answered ${response.status}: ${text.slice(0, 2000)}`);
		}
	}

	return { url, folder, php: runPhp, stop };
}

/** Unpacks the built zip as `verbatim-editor` in a folder of a site. */
export const unpackPlugin = (site: Pick<Site, 'folder'>, folder = 'wp-content/plugins') =>
	unzip(join(root, 'verbatim-editor.zip'), join(site.folder, folder));

export async function installPlugin(site: Site) {
	unpackPlugin(site);
	await site.php(`return activate_plugin('verbatim-editor/verbatim-editor.php');`);
}

/** Replaces a post's content byte for byte, past every filter. */
export const storeContent = (site: Site, postId: number, content: string) =>
	site.php(
		`$GLOBALS['wpdb']->update($GLOBALS['wpdb']->posts, ['post_content' => $input[1]], ['ID' => $input[0]]);`,
		[postId, content],
	);
