/**
 * How many posts without blocks read as before once they have their paragraph tags and stand among
 * blocks. One comparison is with `wpautop` alone. The other is with the whole page, where code is kept
 * from `wpautop`.
 */
import { addMeasuredCode, hasBlocks, postsOrFixtures, type TopicOptions } from '../lib/benchmark';
import { lineLayouts } from '../lib/line-layout';
import { installPlugin, startWordPress } from '../lib/wordpress';

const BATCH = 300;
const EMPTY_BLOCK = '\n\n<!-- wp:spacer /-->';
const AUTOP = `return array_map('wpautop', $input);`;
/** Only after `wp_head` does inline code rely on our style for its lines. */
const RENDER = `set_time_limit(0); $_SERVER['REQUEST_URI'] = '/'; $GLOBALS['wp_actions']['wp_head'] = 1;
	setup_postdata($GLOBALS['post'] = get_post(1));
	return array_map(fn ($post) => apply_filters('the_content', $post), $input);`;

const stepsOf = (lines: string[] = []) => lines.map((line) => parseInt(line, 10)).join();

export default async function ({ browser, corpus }: TopicOptions) {
	const posts = postsOrFixtures(corpus).filter((post) => post.trim() && !hasBlocks(post));
	const [site, page] = [await startWordPress(), await browser.newPage()];
	await installPlugin(site);
	await addMeasuredCode(page);

	const tagged = (config: Record<string, unknown>) =>
		page.evaluate(([all, given]) => all.map((post) => window.measured.amongBlocks(post, given)), [
			posts,
			config,
		] as const);

	async function inPhp(code: string, texts: string[]) {
		const results: string[] = [];
		for (let at = 0; at < texts.length; at += BATCH) {
			results.push(...(await site.php<string[]>(code, texts.slice(at, at + BATCH))));
		}
		return results;
	}

	async function countChanged(before: string[], after: string[], margin?: number) {
		const old = await lineLayouts(page, before, margin);
		const now = await lineLayouts(page, after, margin);
		return old.filter((lines, at) => stepsOf(lines) !== stepsOf(now[at])).length;
	}

	const config = await site.php<Record<string, unknown>>(
		`return VerbatimEditor\\Config::forEditor('');`,
	);
	const amongBlocks = (await tagged(config)).map((post) => post + EMPTY_BLOCK);
	const comparisons = {
		wpautop: [await inPhp(AUTOP, posts), await tagged({})],
		'the page': [await inPhp(RENDER, posts), await inPhp(RENDER, amongBlocks)],
	} as const;
	for (const [name, [before, after]] of Object.entries(comparisons)) {
		const [lines, any] = [await countChanged(before, after, 0), await countChanged(before, after)];
		console.log(
			`Against ${name}, of ${posts.length} posts ${lines} differ in their lines, and ${any} with margins counted.`,
		);
	}
	site.stop();
	await page.close();
}
