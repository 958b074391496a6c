/** "Convert to blocks" in stock and with us: how many posts read the same afterwards, and how long it takes. */
import type { Browser, Page } from '@playwright/test';
import { hasBlocks, postsOrFixtures, rounded, type TopicOptions } from '../lib/benchmark';
import { openBlockEditor, selectClassicBlock, swapPost } from '../lib/block-editor';
import { openEditor, openPostId } from '../lib/classic-editor';
import { excerptsAtDifference } from '../lib/excerpts';
import { differenceOf, viewsOf } from '../lib/readers-view';
import { installPlugin, startWordPress, type Site } from '../lib/wordpress';
import type { Block } from '../../src/host/wordpress/block-library';

const ROUNDS = 5;
const SECTION = `<h2>Nets</h2>
Of the 40 boats that left the harbour in <strong>March</strong>, nine were back before the weather turned, says the <a href="/report">report</a>.

The others waited it out, mended their nets, and wrote home.
<ul>\n\t<li>rope</li>\n\t<li>a <em>lamp</em></li>\n</ul>
<pre>if (a &lt; b) {\n\trun();\n}</pre>
<blockquote>We shall be back by May.</blockquote>\n\n`;

/** No site is asked: each video's address gives a frame. Quotes and smilies are off, as a stray `<` stops them at random. */
const RENDER = `set_time_limit(0); $_SERVER['REQUEST_URI'] = '/'; setup_postdata($GLOBALS['post'] = get_post(1));
	add_filter('run_wptexturize', '__return_false'); wptexturize('a', true); add_filter('pre_option_use_smilies', '__return_zero');
	add_filter('pre_oembed_result', fn ($none, $url) => preg_match('/youtu|vimeo/', $url) ? '<iframe src="' . esc_url($url) . '"></iframe>' : false, 1, 2);
	return array_map(fn ($post) => apply_filters('the_content', $post), $input);`;

/** Runs in the page, and does what the button does. */
async function convertAll(posts: string[]) {
	const { blocks: library, data } = window.wp!;
	const flat = (blocks: Block[]): Block[] =>
		blocks.flatMap((one) => [one, ...flat(one.innerBlocks)]);
	const results = [];
	for (const post of posts) {
		const [classic] = library!.parse(post);
		data.dispatch('core/block-editor').resetBlocks([classic!]);
		const text = library!.serialize(library!.rawHandler({ HTML: library!.serialize(classic!) }));
		data.dispatch('core/block-editor').resetBlocks([]);
		const all = flat(library!.parse(text)).filter(({ name }) => name !== 'core/list-item');
		const kept = all.filter(({ name }) => name === 'core/html' || name === 'core/freeform');
		const isValid = all.every((block) => block.isValid);
		results.push({ text, isValid, blocks: all.length, kept: kept.length });
		await new Promise((resolve) => setTimeout(resolve));
	}
	return results;
}

/** From the click until the blocks are drawn. */
async function timeButton(page: Page, site: Site, kilobytes: number) {
	const times = [];
	for (let round = 0; round < ROUNDS; round++) {
		await swapPost(page, site, SECTION.repeat((kilobytes * 1000) / SECTION.length + round));
		await selectClassicBlock(page);
		const button = page.getByRole('button', { name: 'Convert to blocks' });
		const click = async (element: HTMLElement) => {
			const start = performance.now();
			element.click();
			await new Promise((resolve) => window.requestAnimationFrame(() => setTimeout(resolve)));
			return performance.now() - start;
		};
		times.push(await button.evaluate(click, undefined, { timeout: 300_000 }));
	}
	return Math.round(times.sort((one, other) => one - other)[Math.floor(ROUNDS / 2)]!);
}

async function measure(browser: Browser, site: Site, posts: string[], tellsMisses: boolean) {
	const page = await openEditor(browser, site, 'Start');
	await openBlockEditor(page, site, openPostId(page));
	const results = await page.evaluate(convertAll, posts);
	const view = async (texts: string[]) =>
		page.evaluate(viewsOf, await site.php<string[]>(RENDER, texts));
	const [before, after] = [await view(posts), await view(results.map(({ text }) => text))];
	const differences = before.map((one, at) => differenceOf(one, after[at]!));
	differences.forEach((name, at) => {
		if (name && tellsMisses) {
			console.log(
				at,
				name,
				JSON.stringify(excerptsAtDifference(before[at]![name]!, after[at]![name]!, 50)),
			);
		}
	});
	const sum = (name: 'blocks' | 'kept') => results.reduce((total, one) => total + one[name], 0);
	const row = {
		posts: posts.length,
		'read the same': differences.filter((name) => !name).length,
		'all valid': results.filter(({ isValid }) => isValid).length,
		'% native': rounded(100 - (100 * sum('kept')) / sum('blocks'), 1),
		'ms at 30 KB': await timeButton(page, site, 30),
		'ms at 300 KB': await timeButton(page, site, 300),
	};
	await page.close();
	return row;
}

export default async function ({ browser, corpus }: TopicOptions) {
	const posts = postsOrFixtures(corpus).filter((post) => post.trim() && !hasBlocks(post));
	const site = await startWordPress();
	try {
		const stock = await measure(browser, site, posts, false);
		await installPlugin(site);
		console.table({ stock, ours: await measure(browser, site, posts, true) });
	} finally {
		site.stop();
	}
}
