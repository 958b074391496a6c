import { example } from '../../support/examples';
import { checkTweetLinks, tweetDialog } from '../../support/tweet';
import { linksIn } from '../../support/tweet-links';
import { expect, test } from '../../support/upstream';

for (const version of [6, 7, 8]) {
	test(
		`tweet links in TinyMCE ${version}`,
		{ tag: version === 6 ? '@main' : [] },
		async ({ open }) => {
			await checkTweetLinks(
				await open('', { version, verbatim: { tweet_url: 'https://example.com/' } }),
			);
		},
	);
}

test('the manual’s examples work, with the plugin alone', async ({ open }) => {
	const options = new Function(
		'tinymce',
		`return ${example('docs/tweet.md', 'Without WordPress')}`,
	);
	const editor = await open('<p>Go slowly</p>', options({ init: (settings) => settings }));
	await editor.select('|Go', 'slowly|');
	await editor.run(new Function('editor', example('docs/tweet.md', 'The command')));
	const [link] = linksIn(await editor.saved());
	expect(link).toMatchObject({
		html: 'Go slowly',
		text: '“Slow roads go further” — Proverb',
		url: `https://example.com/roads#${link.id}`,
		hashtags: 'walking,maps',
		via: 'example',
	});
});

test('an inline editor with no address takes its defaults from the options', async ({
	open,
	page,
}) => {
	await open();
	await page.evaluate(async () => {
		document.body.insertAdjacentHTML('afterbegin', '<div id="inline"><p>Go slowly</p></div>');
		const verbatim = { tweet_network: 'bluesky', tweet_via: 'me.example', tweet_hashtags: 'a' };
		await window.tinymce.init({
			selector: '#inline',
			inline: true,
			plugins: 'verbatim_tweet',
			toolbar: 'verbatim_tweet',
			verbatim,
		});
	});
	await page.locator('#inline p').click({ clickCount: 3 });
	await page.locator('.tox-tinymce-inline').getByRole('button', { name: 'Tweet link' }).click();
	const dialog = tweetDialog(page);
	await expect(dialog.field('Preview')).toHaveText('Go slowly #a via @me.example');
	await expect(dialog.root.getByRole('checkbox')).toHaveCount(0);
	await dialog.button('OK').click();
	await expect(page.locator('#inline a')).toHaveAttribute(
		'href',
		/^https:\/\/bsky\.app\/intent\/compose\?text=Go%20slowly/,
	);
});

test('a dialog that outlives its text changes nothing', async ({ open, page }) => {
	const editor = await open('<p>Old text</p>');
	await editor.select('|Old', 'text|');
	await editor.command('VerbatimTweet');
	await editor.load('<p>New text</p>');
	await tweetDialog(page).button('OK').click();
	await expect(page.locator('.tox-notification')).toContainText('The text has changed');
	expect(await editor.saved()).toBe('<p>New text</p>');
});
