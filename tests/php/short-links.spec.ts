import { example } from '../support/examples';
import { LINK, TOKEN, withBitly } from '../support/short-links';
import { expect, test as base } from '../support/site-test';

const test = base.extend(withBitly);

test('addresses are shortened once each, in the background, after publishing', async ({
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
	const html = await (await fetch(permalink)).text();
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

test('[bctt] has only the site’s own addresses shortened', async ({ site, bitly }) => {
	const own = [
		'https://example.com/blog',
		'http://EXAMPLE.com/blog/a?b=../c#d',
		'https://example.com/blog?p=1',
	];
	const foreign = [
		'https://other.test/blog/',
		'https://example.com.other.test/blog/',
		'https://exampleXcom/blog/',
		'https://www.example.com/blog/',
		'https://example.com@other.test/blog/',
		'https://user@example.com/blog/',
		'https://other.test\\\\@example.com/blog/',
		'https://example.com:8080/blog/',
		'https://example.com/',
		'https://example.com/blogs/',
		'https://example.com/blog/../other/',
		'https://example.com/blog/%2e%2E/other/',
		'https://example.com/blog/a\\\\..\\\\..\\\\other/',
	];
	const shared = await site.php(
		`add_filter('option_home', fn () => 'https://example.com/blog', 99);
		add_filter('verbatim_editor_tweet_url', fn () => 'https://filtered.test/');
		$id = publish(wp_slash($input));
		run_jobs();
		update_post_meta($id, '_verbatim_editor_short_links', ['https://other.test/blog/' => 'https://bit.ly/old']);
		return shared($id);`,
		`${[...foreign, ...own].map((url) => `[bctt url="${url}"]`).join(' ')} [bctt]`,
	);
	expect(bitly.requests).toEqual([...own, 'https://filtered.test/']);
	expect(shared, 'a cached link to another site').toBe(foreign[0]);
});
