import { tweetDialog } from '../../support/tweet';
import { linksIn } from '../../support/tweet-links';
import { expect, test } from '../../support/wordpress';

test('an Author’s draft, published under a new slug, shares its final address', async ({
	post,
	page,
	site,
}) => {
	const author = await site.logIn(page, 'author');
	await site.configure({ tweet_via: 'site', tweet_hashtags: 'news' });
	await post.open(`So:  R&amp;D #1 + 5% isn't 😀\nnew. End`, {
		post_status: 'draft',
		post_author: author,
		post_name: 'old',
	});
	await post.select('|R&D', 'new|');
	await page.getByRole('button', { name: 'Tweet link' }).click();
	await tweetDialog(page).button('OK').click();
	await page.click('.edit-slug');
	await page.fill('#new-post-slug', 'final-slug');
	await page.click('#edit-slug-buttons .save');
	await expect(page.locator('#editable-post-name')).toHaveText('final-slug');

	const [stored] = linksIn(await post.update());
	const expected = { text: `R&D #1 + 5% isn't 😀\nnew`, via: 'site', hashtags: 'news' };
	expect(stored).toMatchObject({ ...expected, url: `${site.url}/?p=${post.postId}#${stored.id}` });

	const permalink = await site.permalink(post.postId);
	expect(permalink).toContain('final-slug');
	await page.goto(permalink);
	expect(linksIn(await page.content())).toMatchObject([
		{ ...expected, url: `${permalink}#${stored.id}`, target: '_blank', rel: 'noopener nofollow' },
	]);
	await expect(page.locator(`#${stored.id}`)).toHaveCSS(
		'background-color',
		'rgba(29, 155, 240, 0.12)',
	);
});

test('the Text tab makes tweet links without TinyMCE', async ({ post, page, site }) => {
	site.addPlugin(`add_filter('user_can_richedit', '__return_false');`);
	const source = 'So:  Salt &amp; <B>vinegar</B> win. End';
	await post.open(source);
	expect(await page.evaluate(() => window.tinymce)).toBeUndefined();
	const dialog = tweetDialog(page);
	const select = (start, end = start) =>
		post.textarea.evaluate((field, range) => field.setSelectionRange(...range), [start, end]);
	const press = () => page.click('#qt_content_verbatim_tweet');

	await press();
	await expect(dialog.root).toContainText('Select the text to tweet first');
	await page.keyboard.press('Enter');
	await expect(post.textarea).toBeFocused();

	await select(4, source.indexOf('.'));
	await press();
	await expect(dialog.field('Quote')).toHaveValue('Salt & vinegar win');
	await dialog.field('Author').fill('x'.repeat(280));
	await page.keyboard.press('Enter');
	await expect(dialog.alert).toContainText('too long');
	expect(await dialog.violations()).toEqual([]);
	await page.keyboard.press('Escape');
	await expect(post.textarea).toHaveValue(source);

	await press();
	await dialog.field('Author').fill('A');
	await page.keyboard.press('Enter');
	const linked = await post.textarea.inputValue();
	expect(linked.replace(/<a [^>]*>/, '<a>')).toBe('So:  <a>Salt &amp; <B>vinegar</B> win</a>. End');

	await select(0, linked.length);
	await page.keyboard.press('ControlOrMeta+c');
	await select(linked.length);
	await page.keyboard.press('ControlOrMeta+v');
	const [original, copy] = linksIn(await post.textarea.inputValue());
	expect(copy.text).toBe('“Salt & vinegar win” — A');
	expect(copy.id).not.toBe(original.id);
	await page.keyboard.press('ControlOrMeta+z');
	await expect(post.textarea).toHaveValue(linked);

	await select(linked.indexOf('win<'));
	await press();
	await expect(dialog.field('Author')).toHaveValue('A');
	await dialog.button('Remove').click();
	await expect(post.textarea).toHaveValue(source);
});
