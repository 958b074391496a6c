import { startBitly } from './bitly';

export const TOKEN = 'mock-token-0123456789';
export const LINK = '<a class="tweet-link" id="t" href="https://x.com/intent/tweet?text=a">a</a>';

/** PHP for the tests. WP-Cron is off in the test site, so `run_jobs` stands in for it. */
const TOOLS = `
	function publish(string $content, array $fields = []): int {
		return wp_insert_post($fields + ['post_title' => 'Short', 'post_status' => 'publish', 'post_content' => $content]);
	}
	/** Runs our jobs until none is left, and gives the minutes that each was to wait. */
	function run_jobs(int $limit = 10): array {
		$waits = [];
		while (count($waits) < $limit && $due = array_filter(_get_cron_array(), fn ($hooks) => isset($hooks['verbatim_editor_shorten']))) {
			$args = current(current($due)['verbatim_editor_shorten'])['args'];
			$waits[] = abs(round((key($due) - time()) / 60));
			wp_unschedule_event(key($due), 'verbatim_editor_shorten', $args);
			do_action_ref_array('verbatim_editor_shorten', $args);
		}
		return $waits;
	}
	function shared(int $id): string {
		$GLOBALS['post'] = get_post($id);
		preg_match('/url=([^&"]*)/', apply_filters('the_content', get_post()->post_content), $match);
		return str_replace(get_permalink(), 'permalink', urldecode($match[1]));
	}
	function notice(int $user = 1): string {
		wp_set_current_user($user);
		ob_start();
		VerbatimEditor\\Tweet\\Failures::show();
		return ob_get_clean();
	}`;

/** A fixture: the site shortens addresses with a mock of Bitly. */
export const withBitly = {
	bitly: async ({ site }, use) => {
		const bitly = await startBitly(TOKEN);
		site.addPlugin(
			`add_filter('verbatim_editor_bitly_endpoint', fn () => '${bitly.endpoint}'); ${TOOLS}`,
		);
		await site.configure({ bitly_token: TOKEN });
		await use(bitly);
		bitly.stop();
		await site.php(
			`wp_unschedule_hook('verbatim_editor_shorten'); delete_option('verbatim_editor_shortener_failures');`,
		);
	},
};
