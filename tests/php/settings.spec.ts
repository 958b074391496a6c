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
		{ tweet_via: ['a'] },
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

test('a text with a bad item is kept as a draft, and only its good items are used', async ({
	site,
}) => {
	const old = {
		...(await defaults(site)),
		tweet_via: 'old',
		tweet_hashtags: 'old',
		image_max_width: '640',
	};
	await site.configure(old);
	const cases = [
		['tweet_hashtags', '#one, a&amp;b two c++', 'one,two', '“a&amp;b”, “c++”. In use: “one,two”.'],
		['tweet_hashtags', 'a&b', 'old', '“a&b”. In use: “old”.'],
		['literal_shortcodes', '[cpp], <b>, c#', 'cpp,c#', '“<b>”. In use: “cpp,c#”.'],
		['literal_shortcodes', 'a/b', '', '“a/b”. Enter names'],
		['tweet_via', 'sixteen_letters_', 'old', '“sixteen_letters_”. In use: “old”.'],
		[
			'image_max_width',
			'100000',
			'640',
			'“100000”. In use: “640”. Enter a whole number from 10 to',
		],
	];
	// WordPress validates the result of a first save again.
	const results = await site.php(
		`return array_map(function ($case) {
			$GLOBALS['wp_settings_errors'] = [];
			$once = VerbatimEditor\\Settings\\Page::validate([$case[0] => $case[1]]);
			return [$once, VerbatimEditor\\Settings\\Page::validate($once), array_map('html_entity_decode', array_column(get_settings_errors(), 'message'))];
		}, $input);`,
		cases,
	);
	expect(results).toEqual(
		cases.map(([name, typed, used, message]) => {
			const settings = { ...old, [name]: used, [`${name}_draft`]: typed };
			return [settings, settings, [expect.stringContaining(`Not used: ${message}`)]];
		}),
	);
});

test('the page offers every language that has rules', async ({ site }) => {
	const offered = await site.php(`return array_keys(VerbatimEditor\\Typograf\\Languages::NAMES);`);
	expect(offered.sort()).toEqual([...Typograf.getLocales(), 'de-CH'].sort());
});
