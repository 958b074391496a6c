import { startBitly } from '../../support/bitly';
import { example } from '../../support/examples';
import { expect, test as base } from '../../support/wordpress';

const TOKEN = 'mock-token-0123456789';
const LINK = '<a class="tweet-link" id="t" href="https://x.com/intent/tweet?text=a">a</a>';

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

const test = base.extend({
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
});

test('addresses are shortened once each, in the background, after publishing', async ({
	page,
	site,
	bitly,
}) => {
	const seen = await site.php(
		`$id = publish($input, ['post_status' => 'draft', 'post_name' => 'first-slug']);
		publish($input, ['post_status' => 'private']);
		publish('No links');
		$seen = ['id' => $id, 'unpublished' => run_jobs()];
		wp_publish_post($id);
		$seen['queued'] = shared($id);
		run_jobs();
		$seen['published'] = shared($id);
		wp_update_post(['ID' => $id, 'post_title' => 'Retitled']);
		$seen['updated'] = run_jobs();
		wp_update_post(['ID' => $id, 'post_name' => 'second-slug']);
		$seen['renamed'] = shared($id);
		run_jobs();
		return $seen;`,
		LINK,
	);
	expect(seen).toMatchObject({
		unpublished: [],
		queued: 'permalink#t',
		published: 'https://bit.ly/1',
		updated: [],
		renamed: 'permalink#t',
	});
	const permalink = await site.permalink(seen.id);
	const html = await (await page.request.get(permalink)).text();
	expect(html).toContain(`url=${encodeURIComponent('https://bit.ly/2')}`);
	expect(html).not.toContain(TOKEN);
	expect(bitly.requests).toEqual([`${permalink.replace('second', 'first')}#t`, `${permalink}#t`]);

	expect(
		await site.php(
			`delete_option('verbatim_editor_settings'); publish(get_post($input)->post_content); return [shared($input), run_jobs()];`,
			seen.id,
		),
	).toEqual(['permalink#t', []]);
});

test('scheduled posts, many links and [bctt] are shortened too', async ({ site, bitly }) => {
	const links = Array.from({ length: 11 }, (_, index) => LINK.replace('"t"', `"t${index}"`));
	const seen = await site.php(
		`$id = publish($input, ['post_status' => 'future', 'post_date' => '2099-01-01 00:00:00']);
		$early = run_jobs();
		wp_publish_post($id);
		return [$early, run_jobs(), shared($id)];`,
		`[bctt tweet="a"] ${links.join(' ')}`,
	);
	expect(seen).toEqual([[], [0, 1], 'https://bit.ly/12']);
	expect(bitly.requests).toHaveLength(12);
});

test('failures fall back to the permalink, and are retried where that can help', async ({
	site,
	bitly,
}) => {
	const retried = [0, 2, 15, 65];
	for (const [fault, waits, reason] of [
		[[400, { message: 'INVALID_ARG_LONG_URL' }], [0], '400 INVALID_ARG_LONG_URL'],
		[
			[403, { message: 'FORBIDDEN', description: `<b>${TOKEN}` }],
			[0],
			'403 FORBIDDEN &lt;b&gt;… Check',
		],
		[[429, { message: 'MONTHLY_RATE_LIMIT_EXCEEDED' }], [0], '429 MONTHLY'],
		[
			[429, { message: 'RATE_LIMIT_EXCEEDED' }, { 'retry-after': 1800 }],
			[0, 30, 30, 65],
			'429 RATE',
		],
		[[302, '', { location: bitly.endpoint }], [0], '302'],
		[[503, '<html>Down</html>'], retried, '503'],
		[[200, '"link'], retried, 'no short link'],
		[[200, { link: 'not an address' }], retried, 'no short link'],
	]) {
		bitly.faults.push(...waits.map(() => fault));
		const seen = await site.php(
			`delete_option('verbatim_editor_shortener_failures');
			$id = publish($input);
			return [run_jobs(), shared($id), notice(), notice(0)];`,
			LINK,
		);
		expect(seen).toEqual([waits, 'permalink#t', expect.stringContaining(reason), '']);
		expect(seen[2]).toContain('Update the post to try again');
		expect(bitly.faults).toEqual([]);
	}
});

test('a success after a time-out clears the notice', async ({ site, bitly }) => {
	bitly.faults.push('silence');
	const seen = await site.php(
		`add_filter('http_request_args', fn ($args) => ['timeout' => 2] + $args);
		$id = publish($input);
		run_jobs(1);
		return [shared($id), notice(), run_jobs(), shared($id), notice()];`,
		LINK,
	);
	expect(seen).toEqual([
		'permalink#t',
		expect.stringMatching(/did not answer.*will be tried again/),
		[2],
		'https://bit.ly/1',
		'',
	]);
});

test('the admin sees a refusal, never the token, and a new token is tried', async ({
	post,
	page,
	site,
	bitly,
}) => {
	await site.configure({ bitly_token: 'revoked-token' });
	const id = await site.php(`$id = publish($input); run_jobs(); return $id;`, LINK);
	await site.configure({ bitly_token: TOKEN });
	bitly.faults.push([402, { message: 'UPGRADE_REQUIRED' }]);
	expect(await site.php(`return run_jobs();`)).toEqual([0]);

	await post.visit(id);
	const notice = page.locator('#verbatim-shortener-failures');
	await expect(notice).toContainText('402 UPGRADE_REQUIRED');
	expect(await page.content()).not.toContain(TOKEN);
	await Promise.all([
		page.waitForEvent('load'),
		notice.getByRole('link', { name: 'Dismiss' }).click(),
	]);
	await expect(page.locator('#title')).toBeVisible();
	await expect(notice).toHaveCount(0);
});

test('a filter admits another shortener', async ({ site, bitly }) => {
	const [id, ...seen] = await site.php(
		`${example('docs/tweet.md', 'Another shortener')}
		$id = publish($input);
		run_jobs();
		add_filter('verbatim_editor_shortener', fn () => function () { throw new Exception('It broke.'); });
		$other = publish($input);
		return [$id, shared($id), run_jobs(), shared($other), notice()];`,
		LINK,
	);
	expect(seen).toEqual([
		`https://example.com/p/${id}`,
		[0],
		'permalink#t',
		expect.stringContaining('It broke.'),
	]);
	expect(bitly.requests).toEqual([]);
});
