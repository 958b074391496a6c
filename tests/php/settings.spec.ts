import Typograf from 'typograf';
import { expect, test } from '../support/site-test';

const defaults = (site) => site.php(`return VerbatimEditor\\Settings::defaults();`);

test('every kind of bad value is refused with a message', async ({ site }) => {
	const old = {
		...(await defaults(site)),
		tt_markup: 'span',
		tweet_via: 'old',
		bitly_token: 'old',
	};
	await site.configure(old);
	const bad = [
		{ source: 'maybe' },
		{ source: ['1'] },
		{ tt_markup: 'b' },
		{ tt_markup: ['tt'] },
		{ paste_strictness: '' },
		{ typograf_locale: 'xx' },
		{ tweet_network: 'myspace' },
		{ tweet_via: 'sixteen_letters_' },
		{ tweet_via: ['a'] },
		{ tweet_hashtags: 'a&b' },
		{ tweet_hashtags: ['a'] },
		{ bitly_token: 'a\r\nb' },
		{ bitly_token: ['a'] },
	];
	const ignored = [null, 'text', { unknown: 1, version: 9 }];
	const results = await site.php(
		`return array_map(function ($form) {
			$GLOBALS['wp_settings_errors'] = [];
			return [VerbatimEditor\\Settings\\Page::validate($form), array_column(get_settings_errors(), 'code')];
		}, $input);`,
		[...bad, ...ignored],
	);
	expect(results).toEqual([
		...bad.map((form) => [old, Object.keys(form)]),
		...ignored.map(() => [old, []]),
	]);
});

test('the page offers every language that has rules', async ({ site }) => {
	const offered = await site.php(`return array_keys(VerbatimEditor\\Typograf\\Languages::NAMES);`);
	expect(offered.sort()).toEqual([...Typograf.getLocales(), 'de-CH'].sort());
});
