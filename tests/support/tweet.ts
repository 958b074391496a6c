import { expect, test } from '@playwright/test';
import AxeBuilder from '@axe-core/playwright';
import { linksIn } from './tweet-links';

/** The tweet dialog of either TinyMCE or of the Text tab. */
export function tweetDialog(page) {
	const root = page.getByRole('dialog', { name: 'Tweet link' });
	return {
		root,
		field: (name) => root.getByLabel(name, { exact: true }),
		button: (name) => root.getByRole('button', { name, exact: true }).first(),
		alert: root.getByRole('alert'),
		async violations() {
			const { violations } = await new AxeBuilder({ page })
				.include('[role=dialog],dialog')
				// TinyMCE 4.9's own buttons.
				.exclude('.mce-foot')
				.withTags(['wcag2a', 'wcag2aa'])
				.analyze();
			return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
		},
	};
}

const LINK =
	'<a class="tweet-link" id="t" href="https://x.com/intent/tweet?text=two%20three&amp;url=u%23t">two three</a>';
const toolbarButton = (page) => page.getByRole('button', { name: 'Tweet link' });
const bare = (html) =>
	html
		.replace(/<a [^>]*tweet-link[^>]*>/g, '<a>')
		.replace(/<\/?p>/g, '')
		.trim();

async function checkButton(editor) {
	await editor.load(
		`<p>one ${LINK} four <code>five</code> six <a href="/x">seven</a> eight</p><p>nine</p><pre>ten</pre>`,
	);
	for (const [from, to, state] of [
		['|one', 'one|', 'enabled'],
		['o|ne', 'o|ne', 'disabled'],
		['tw|o', 'tw|o', 'active'],
		['|four', 'six|', 'enabled'],
		['|two', 'three|', 'active'],
		['|one', 'two|', 'disabled'],
		['|five', 'five|', 'disabled'],
		['|four', 'fi|ve', 'disabled'],
		['s|even', 'seve|n', 'disabled'],
		['|six', 'eight|', 'disabled'],
		['|eight', '|nine', 'enabled'],
		['|eight', 'ni|ne', 'disabled'],
		['|ten', 'ten|', 'disabled'],
	]) {
		await editor.select(from, to);
		const button = toolbarButton(editor.page);
		await expect(button, `${from} ${to}`).toBeEnabled({ enabled: state !== 'disabled' });
		const pressed = editor.page.getByRole('button', { name: 'Tweet link', pressed: true });
		await expect(pressed, `${from} ${to}`).toHaveCount(state === 'active' ? 1 : 0);
	}

	// As with the handles of a touch screen, no key or click ends this selection.
	await editor.select('n|ine');
	await editor.run((instance) =>
		instance.getWin().getSelection().modify('extend', 'right', 'word'),
	);
	await expect(toolbarButton(editor.page)).toBeEnabled();
}

async function checkDialog(editor) {
	const { page } = editor;
	const dialog = tweetDialog(page);
	await editor.load('<p>So: Salt &amp; <em>vinegar</em> win. End</p>');
	const before = await editor.saved();
	await editor.select('|Salt', 'win|');

	await toolbarButton(page).click();
	await expect(dialog.field('Quote')).toHaveValue('Salt & vinegar win');
	await dialog.field('Quote').fill('a\tb');
	await page.keyboard.press('Enter');
	await page.keyboard.type('c');
	await expect.poll(() => dialog.field('Preview').textContent()).toContain('a\tb\nc');
	await dialog.field('Quote').fill('');
	await expect(dialog.alert).toContainText('Enter a quote');
	await dialog.field('Quote').fill('日'.repeat(128));
	await expect(dialog.root).toContainText('0 characters left');
	await expect(dialog.button('OK')).toBeEnabled();
	await page.keyboard.type('x');
	await expect(dialog.alert).toContainText('-1 character left');
	await expect(dialog.alert).toHaveCSS('color', 'rgb(179, 45, 46)');
	await expect(dialog.button('OK')).toBeDisabled();
	await dialog.field('Author').press('Enter');
	await expect(dialog.root).toBeVisible();
	await page.keyboard.press('Escape');
	expect(await editor.saved()).toBe(before);
	expect(await editor.run(({ undoManager }) => undoManager.hasUndo())).toBe(false);

	await toolbarButton(page).click();
	await expect(dialog.field('Quote')).toBeFocused();
	for (const text of ['<b>A</b>', '@me', '#a b']) {
		await page.keyboard.press('Tab');
		await page.keyboard.type(text);
	}
	await expect(dialog.field('Preview')).toHaveText(
		/^“Salt & vinegar win” — <b>A<\/b> http\S+ #a #b via @me$/,
	);
	expect(await dialog.violations()).toEqual([]);
	await page.keyboard.press('Enter');
	await expect(dialog.root).toBeHidden();
	const linked = await editor.saved();
	expect(bare(linked)).toBe('So: <a>Salt &amp; <em>vinegar</em> win</a>. End');
	const [link] = linksIn(linked);
	expect(link).toMatchObject({
		text: '“Salt & vinegar win” — <b>A</b>',
		via: 'me',
		hashtags: 'a,b',
	});
	expect(link.url.split('#')[1]).toBe(link.id);
	await page.keyboard.press('ControlOrMeta+z');
	expect(await editor.saved()).toBe(before);
	await editor.command('Redo');

	await editor.select('vin|egar');
	await toolbarButton(page).click();
	await expect(dialog.field('Quote')).toHaveValue('Salt & vinegar win');
	await expect(dialog.field('Author')).toHaveValue('<b>A</b>');
	await dialog.field('Network').selectOption('bluesky');
	await dialog.field('Network').press('Tab');
	await page.keyboard.press('Space');
	await expect(dialog.field('Preview')).toHaveText('“Salt & vinegar win” — <b>A</b> #a #b via @me');
	await dialog.button('OK').click();
	const [changed] = linksIn(await editor.saved());
	expect(changed).toMatchObject({
		id: link.id,
		text: '“Salt & vinegar win” — <b>A</b> #a #b via @me',
	});
	expect(changed.href).toContain('https://bsky.app/intent/compose?text=');

	await toolbarButton(page).click();
	await expect(dialog.field('Network')).toHaveValue('bluesky');
	await expect(dialog.field('Add a link to the post')).not.toBeChecked();
	await dialog.button('Remove').click();
	expect(await editor.saved()).toBe(before);
}

async function checkCommand(editor) {
	for (const [source, from, to, stored, text] of [
		['a <em>bc</em> de', 'b|c', 'd|e', 'a <em>b</em><a><em>c</em> d</a>e', 'c d'],
		['a <em>bc</em> de', 'a| ', 'de|', 'a <a><em>bc</em> de</a>', 'bc de'],
		['<em>a bc d</em>', '|bc', 'bc|', '<em>a <a>bc</a> d</em>', 'bc'],
		['a <code>b</code> c', '|a', 'b|', '<a>a <code>b</code></a> c', 'a b'],
		[`5% + it's &amp;lt; 😀`, '|5', '😀|', `<a>5% + it's &amp;lt; 😀</a>`, `5% + it's &lt; 😀`],
	]) {
		await editor.load(`<p>${source}</p>`);
		await editor.select(from, to);
		await editor.command('VerbatimTweet', {});
		const saved = await editor.saved();
		expect(bare(saved)).toBe(stored);
		expect(linksIn(saved)).toMatchObject([{ text }]);
	}

	await editor.load(`<p>one ${LINK}</p>`);
	await editor.select('tw|o');
	await editor.command('VerbatimTweet', { author: 'A', hashtags: ['a', '#b'] });
	expect(linksIn(await editor.saved())).toMatchObject([
		{ id: 't', text: '“two three” — A', hashtags: 'a,b', html: 'two three' },
	]);

	await editor.load('<p>one two</p>');
	const before = await editor.saved();
	for (const [to, value, reason] of [
		['|one', {}, 'Select the text'],
		['one|', { quote: ' ' }, 'Enter a quote'],
		['one|', { quote: 'x'.repeat(281) }, 'too long'],
		['one|', { via: 'two names' }, 'Via must be'],
	]) {
		await editor.select('|one', to);
		await editor.command('VerbatimTweet', value);
		await expect(editor.page.locator('.mce-notification,.tox-notification')).toContainText(reason);
		await editor.run(({ notificationManager }) => notificationManager.close());
		expect(await editor.saved()).toBe(before);
	}
}

async function checkCopies(editor) {
	const { page } = editor;
	const links = async () => linksIn(await editor.saved());
	await editor.load(`<p>zero</p><p>one ${LINK} four</p>`);
	await editor.select('|one', 'four|');
	await page.keyboard.press('ControlOrMeta+c');
	await editor.select('zero|');
	await page.keyboard.press('ControlOrMeta+v');
	await expect.poll(links).toHaveLength(2);
	const [copy, original] = await links();
	expect(original).toMatchObject({ id: 't', url: 'u#t' });
	expect(copy).toMatchObject({
		id: expect.stringMatching(/^tweet-/),
		url: `u#${copy.id}`,
		text: 'two three',
	});
	await editor.command('Undo');
	expect(await links()).toEqual([original]);

	await editor.select('|one', 'four|');
	await page.keyboard.press('ControlOrMeta+x');
	await expect.poll(links).toEqual([]);
	await editor.select('zero|');
	await page.keyboard.press('ControlOrMeta+v');
	await expect.poll(links).toEqual([original]);

	await editor.select('tw|o');
	await page.keyboard.press('Enter');
	expect((await links()).map(({ id }) => id)).toEqual(['t', expect.stringMatching(/^tweet-/)]);

	await editor.load(`<p>one <strong>${LINK}</strong></p>`);
	await editor.select('t|wo', 'thr|ee');
	await editor.command('Bold');
	const ids = (await links()).map(({ id }) => id);
	expect(ids).toContain('t');
	expect(new Set(ids).size).toBe(ids.length);

	await editor.load(`<p>${LINK} and ${LINK} end</p>`);
	await editor.select('|end', 'end|');
	await editor.command('Bold');
	expect(await links()).toEqual([original, original]);
}

async function checkLinkTools(editor) {
	const { page } = editor;
	await editor.load(`<p>one ${LINK} four</p>`);
	const before = await editor.saved();
	await editor.select('tw|o');
	await page.keyboard.press('ControlOrMeta+k');
	await expect(tweetDialog(page).field('Quote')).toBeFocused();
	await tweetDialog(page).button('Cancel').click();

	await editor.select('|one', 'four|');
	await page.keyboard.press('ControlOrMeta+k');
	await expect(page.locator('.mce-notification,.tox-notification')).toContainText(
		'Remove the tweet link',
	);
	await editor.select('|two', 'three|');
	await editor.command('mceInsertLink', 'https://example.com/');
	expect(await editor.saved()).toBe(before);
}

/** What must hold in every TinyMCE. The editor needs an address to share. */
export async function checkTweetLinks(editor) {
	await test.step('button', () => checkButton(editor));
	await test.step('dialog', () => checkDialog(editor));
	await test.step('command', () => checkCommand(editor));
	await test.step('copies', () => checkCopies(editor));
	await test.step('link tools', () => checkLinkTools(editor));
}
