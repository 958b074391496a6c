import { typograf } from '../../src/core/typograf/api';
import { fixture } from '../support/fixtures';
import { expect, test } from '../support/site-test';

test('wptexturize only adds primes to the result', async ({ site }) => {
	const results = fixture('typograf.json')
		.filter(({ name }) => /English|Russian|German|French|entities/.test(name))
		.flatMap(({ options, changes }) => changes.map(([before]) => typograf(before, options)));
	const pairs = await site.php(
		`return array_map(fn ($text) => array_map('html_entity_decode', [$text, wptexturize($text)]), $input);`,
		results,
	);
	for (const [before, after] of pairs) {
		expect(after).toBe(before.replace('5"', '5″'));
	}
});
