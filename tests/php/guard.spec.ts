import { fixture } from '../support/fixtures';
import { expect, test } from '../support/site-test';

test('PHP reads the marker as the bundle does', { tag: '@main' }, async ({ site }) => {
	const cases = fixture('marker.json');
	const results = await site.php(
		`return array_map('VerbatimEditor\\Guard\\Marker::remove', array_column($input, 'source'));`,
		cases,
	);
	expect(results).toEqual(cases.map(({ source, unmarked }) => unmarked ?? source));
});

test('readers get what they would get without the marker', async ({ site }) => {
	const id = await site.createPost('\ufeff<p>[No_RichEdit]</p>\nFirst words');
	await site.configure({ guard: false });
	const views = await site.php(
		`$rest = rest_do_request("/wp/v2/posts/$input")->get_data();
		return [
			$rest['content']['rendered'],
			$rest['excerpt']['rendered'],
			get_the_content(null, false, $input),
			do_blocks('<!-- wp:latest-posts {"displayPostContent":true,"displayPostContentRadio":"full_post"} /-->'),
		];`,
		id,
	);
	expect(views.slice(0, 3)).toEqual([
		'<p>First words</p>\n',
		'<p>First words</p>\n',
		'First words',
	]);
	expect(views[3]).toContain('full-content">First words</div>');
	const feed = await (await fetch(`${site.url}/?feed=rss2`)).text();
	expect(feed).toContain('<description><![CDATA[First words]]>');
	expect(feed).toContain('<content:encoded><![CDATA[<p>First words</p>');
});
