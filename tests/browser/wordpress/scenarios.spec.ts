import { fixture } from '../../support/fixtures';
import { expect, test } from '../../support/wordpress';

const scenarios = fixture('scenarios.json');

/** Sends the form as Update does, but stays on the page, which takes seconds to load. */
async function submit(post) {
	await post.saved();
	await post.page.evaluate(async () => {
		const form = document.querySelector('form#post');
		await fetch('post.php', { method: 'POST', body: new FormData(form), redirect: 'manual' });
	});
	return post.site.stored(post.postId);
}

async function play(post, scenario) {
	const { name, source, visual = true, shown = [], steps, stored, foldSpaces } = scenario;
	const { storedHas = [], storedLacks = [], pageHas = [], pageLacks = [] } = scenario;
	const check = (value) => expect.soft(value, name);
	// The guard decides on the server, so its posts are really opened.
	const isOpened = scenario.group === 'guard';

	// The last scenario may have left a link's toolbar open.
	await post.page.keyboard.press('Escape');
	await (isOpened ? post.open(source) : post.load(source));
	await check(post.page.locator('#content-tmce')).toBeVisible({ visible: visual });
	for (const part of shown) {
		check(await post.shown()).toContain(part);
	}
	await post.perform(steps);
	check(await post.page.evaluate(() => window.ran)).toBeUndefined();

	const saved = await (isOpened ? post.update() : submit(post));
	if (stored !== undefined || !steps) {
		check(foldSpaces ? saved.replaceAll('\u00a0', ' ') : saved).toBe(stored ?? source);
	}
	const compact = (foldSpaces ? saved.replaceAll('\u00a0', ' ') : saved).replace(
		/>\s*\n\s*</g,
		'><',
	);
	storedHas.forEach((part) => check(compact).toContain(part));
	storedLacks.forEach((part) => check(compact).not.toContain(part));

	if (pageHas.length || pageLacks.length) {
		const url = encodeURIComponent(await post.site.permalink(post.postId));
		const published = await post.published();
		const html = published.slice(published.indexOf('<main'), published.indexOf('</main>'));
		pageHas.forEach((part) => check(html).toContain(part.replace('{url}', url)));
		pageLacks.forEach((part) => check(html).not.toContain(part));
	}
}

for (const group of new Set(scenarios.map((scenario) => scenario.group))) {
	test(`the ${group} scenarios`, { tag: '@main' }, async ({ post }) => {
		await post.open('Start');
		for (const scenario of scenarios.filter((one) => one.group === group)) {
			await play(post, scenario);
		}
	});
}
