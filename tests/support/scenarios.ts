/** Plays `fixtures/scenarios.json`. It asks so little of the page that Firefox's driver can serve too. */

import { expect } from '@playwright/test';
import { fixture } from './fixtures';
import { asRead } from './rendered';

const scenarios = fixture('scenarios.json');

export const SCENARIO_GROUPS = [...new Set(scenarios.map(({ group }) => group))];

export const scenariosIn = (group) => scenarios.filter((one) => one.group === group);

/** Sends the form as Update does, but stays on the page, which takes seconds to load. */
async function submit(post) {
	await post.page.evaluate(async () => {
		const form = document.querySelector('form#post');
		window.tinymce?.triggerSave();
		await fetch('post.php', { method: 'POST', body: new FormData(form), redirect: 'manual' });
	});
	return post.site.stored(post.postId);
}

async function play(post, scenario, fields) {
	const { name, source, visual = true, shown = [], steps, stored, foldSpaces } = scenario;
	const { storedHas = [], storedLacks = [], pageHas = [], pageLacks = [] } = scenario;
	const { page, site } = post;
	const check = (value) => expect.soft(value, name);

	// The last scenario may have left a link's toolbar open.
	await page.keyboard.press('Escape');
	// The guard decides on the server, so its posts are really opened.
	await (scenario.group === 'guard' ? post.open(source, fields) : post.load(source));
	const hasVisualTab = () => Boolean(document.getElementById('content-tmce')?.offsetParent);
	check(await page.evaluate(hasVisualTab)).toBe(visual);
	for (const part of shown) {
		check(await post.shown()).toContain(part);
	}
	await post.perform(steps);
	check(await page.evaluate(() => window.ran)).toBeUndefined();

	const saved = await submit(post);
	const folded = foldSpaces ? saved.replaceAll('\u00a0', ' ') : saved;
	if (stored !== undefined || !steps) {
		check(folded).toBe(stored ?? source);
	}
	const compact = (html) => html.replace(/>\s*\n\s*</g, '><');
	storedHas.forEach((part) => check(compact(folded)).toContain(compact(part)));
	storedLacks.forEach((part) => check(compact(folded)).not.toContain(compact(part)));

	if (pageHas.length || pageLacks.length) {
		const url = await site.permalink(post.postId);
		const published = await (await fetch(url)).text();
		const main = published.slice(published.indexOf('<main'), published.indexOf('</main>'));
		const html = scenario.group === 'render' ? asRead(main) : main;
		pageHas.forEach((part) =>
			check(html).toContain(part.replace('{url}', encodeURIComponent(url))),
		);
		pageLacks.forEach((part) => check(html).not.toContain(part));
	}
}

/** `fields` are those of the posts that are edited. */
export async function playScenarios(post, some, fields = {}) {
	let applied;
	for (const scenario of some) {
		const { config = {} } = scenario;
		if (JSON.stringify(config) !== applied) {
			applied = JSON.stringify(config);
			post.site.overrideConfig(config);
			await post.open('Start', fields);
		}
		await play(post, scenario, fields);
	}
}
