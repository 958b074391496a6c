import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { startWordPress } from '../../scripts/lib/wordpress';

export type Site = Awaited<ReturnType<typeof startSite>>;

/** A running WordPress, and the things tests do to it from outside a browser. */
export async function startSite(options = {}) {
	const server = await startWordPress(options);
	const { php, url, folder } = server;
	const testPlugin = join(folder, 'wp-content/mu-plugins/one-test.php');
	const configPlugin = join(folder, 'wp-content/mu-plugins/config.php');
	const log = join(folder, 'wp-content/debug.log');
	/** A request takes a second on Playground's PHP, so none is made without need. */
	let mayHaveSettings = false;

	/** The PHP notices since the last call that are not WordPress's own. */
	function takeNotices() {
		const lines = existsSync(log) ? readFileSync(log, 'utf8').split('\n') : [];
		rmSync(log, { force: true });
		return lines.filter(
			(line) =>
				/verbatim/i.test(line) ||
				(/PHP (?:Fatal|Warning|Notice)/.test(line) && !line.includes('WordPress.org')),
		);
	}

	return {
		...server,

		/** Stores `content` byte for byte, past every filter, and gives the post's id. */
		createPost: (content, fields = {}) =>
			php(
				`global $wpdb;
				$id = wp_insert_post($input['fields'] + ['post_title' => 'Test', 'post_status' => 'publish', 'post_author' => 1]);
				$wpdb->update($wpdb->posts, ['post_content' => $input['content']], ['ID' => $id]);
				return $id;`,
				{ content, fields },
			),

		stored: (id) => php(`return get_post($input)->post_content;`, id),

		permalink: (id) => php(`return get_permalink($input);`, id),

		/** Overrides settings until the test ends. */
		configure(settings) {
			mayHaveSettings = true;
			return php(`update_option('verbatim_editor_settings', $input);`, settings);
		},

		/** Runs PHP as a must-use plugin until the test ends. */
		addPlugin: (code) => writeFileSync(testPlugin, `<?php\n${code}`),

		/** Lays keys over every editor's config until the test ends. */
		overrideConfig(config) {
			const json = Buffer.from(JSON.stringify(config)).toString('base64');
			writeFileSync(
				configPlugin,
				`<?php add_filter('verbatim_editor_config', fn ($config) => json_decode(base64_decode('${json}'), true) + $config);`,
			);
		},

		/** Logs in as `admin`, or as a user named after a role such as `author`. Gives the user's id. */
		async logIn(page: Page, role = 'admin') {
			mayHaveSettings = true;
			const { id, cookies } = await php(
				`$id = username_exists($input) ?: wp_insert_user(['user_login' => $input, 'user_pass' => 'password', 'role' => $input]);
				delete_user_option($id, 'user-settings');
				$end = time() + DAY_IN_SECONDS;
				$token = WP_Session_Tokens::get_instance($id)->create($end);
				return ['id' => $id, 'cookies' => [
					AUTH_COOKIE => wp_generate_auth_cookie($id, $end, 'auth', $token),
					LOGGED_IN_COOKIE => wp_generate_auth_cookie($id, $end, 'logged_in', $token),
				]];`,
				role,
			);
			await page.context().clearCookies();
			await page
				.context()
				.addCookies(Object.entries(cookies).map(([name, value]) => ({ name, value, url })));
			return id;
		},

		takeNotices,

		/** Undoes what a test set up, and gives the notices. */
		async reset() {
			[testPlugin, configPlugin].forEach((file) => rmSync(file, { force: true }));
			if (mayHaveSettings) {
				await php(`delete_option('verbatim_editor_settings');`);
			}
			mayHaveSettings = false;
			return takeNotices();
		},
	};
}
