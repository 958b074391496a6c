/**
 * What the plugin adds to `the_content`, against stock WordPress. Given a WordPress export, it also
 * compares each post with what it renders as while the plugin is inactive.
 */
import type { Browser } from '@playwright/test';
import { rounded, type TopicOptions } from '../lib/benchmark';
import { excerptsAtDifference } from '../lib/excerpts';
import { readPosts } from '../lib/export';
import { GENERATED_POSTS } from '../lib/generated-posts';
import { installPlugin, startWordPress, type Site } from '../lib/wordpress';

const ROUNDS = 41;
const HAS_CODE =
	/<(?:pre|code|tt|kbd|samp|script|style|svg)[\s>]|class="[^"]*\btt\b|raw(?:\]|-->)/i;

/** Some blocks need a current post, and print the page's address. */
const IN_LOOP = `set_time_limit(0); $_SERVER['REQUEST_URI'] = '/'; setup_postdata($GLOBALS['post'] = get_post(1));`;

/** Both sides run in one process, in turn, and each post counts with its median ratio. */
const TIME = `${IN_LOOP}
	global $wp_filter, $wp_actions;
	$wp_actions['template_redirect'] = 1;
	$hooks = ['stock' => clone $wp_filter['the_content'], 'ours' => $wp_filter['the_content']];
	foreach ($hooks['stock']->callbacks as $priority => $callbacks) {
		foreach ($callbacks as ['function' => $function]) {
			$owner = is_array($function) ? $function[0] : $function;
			$owner = $owner instanceof Closure ? (new ReflectionFunction($owner))->getName() : $owner;
			if (strpos(is_object($owner) ? get_class($owner) : $owner, 'VerbatimEditor') !== false) {
				$hooks['stock']->remove_filter('the_content', $function, $priority);
			}
		}
	}
	$median = function ($values) { sort($values); return $values[count($values) >> 1]; };
	$total = ['stock' => 0, 'ours' => 0];
	foreach ($input as $post) {
		$times = $ratios = [];
		for ($round = 0; $round < ${ROUNDS}; $round++) {
			foreach ($round % 2 ? $hooks : array_reverse($hooks) as $side => $hook) {
				$wp_filter['the_content'] = $hook;
				$start = hrtime(true);
				apply_filters('the_content', $post);
				$times[$side][$round] = (hrtime(true) - $start) / 1e6;
			}
			$ratios[] = $times['ours'][$round] / $times['stock'][$round];
		}
		$total['stock'] += $median($times['stock']);
		$total['ours'] += $median($times['stock']) * $median($ratios);
	}
	return $total;`;

const RENDER = `${IN_LOOP} return array_map(fn ($post) => apply_filters('the_content', $post), $input);`;

/** Each text without its TeX, fences and shortcodes of code, which are no elements. */
const WITHOUT_NOTATIONS = `return array_map(function ($html) {
	$regions = array_filter(VerbatimEditor\\Regions\\Scanner::regions($html), fn ($one) => in_array($one->kind, ['shortcode', 'tex', 'fence']));
	return array_reduce(array_reverse($regions), fn ($text, $one) => substr_replace($text, '<code></code>', $one->start, $one->end - $one->start), $html);
}, $input);`;

/** Runs in a page: each text as a browser reads it, without its code. */
const outsideCode = (texts: string[]) =>
	texts.map((html) => {
		const { body } = new window.DOMParser().parseFromString(`<body>${html}`, 'text/html');
		body
			.querySelectorAll('pre,code,tt,kbd,samp,span.tt,script,style,svg')
			.forEach((one) => one.remove());
		// A block of code ends the paragraph that its shortcode stood in.
		const words = body.innerHTML.replace(/<\/?p>|<br>/g, ' ');
		return words.replace(/\s+/g, ' ').replaceAll('> <', '><').trim();
	});

async function reportDifferences(
	browser: Browser,
	{ php }: Site,
	posts: string[],
	stock: string[],
	ours: string[],
) {
	const differing = [...posts.keys()].filter((index) => stock[index] !== ours[index]);
	const withoutCode = differing.filter((index) => !HAS_CODE.test(posts[index]!));
	console.log(`${differing.length} of ${posts.length} posts differ from stock.`);
	console.log(`${withoutCode.length} of them have no code. These differ outside code:`);
	const page = await browser.newPage();
	for (const index of differing) {
		const texts = await php<string[]>(WITHOUT_NOTATIONS, [stock[index], ours[index]]);
		const [one = '', other = ''] = await page.evaluate(outsideCode, texts);
		if (one !== other) {
			const excerpts = excerptsAtDifference(one, other, 40);
			console.log(`${index}\tstock: ${excerpts[0]}\n\tours:  ${excerpts[1]}`);
		}
	}
	await page.close();
}

export default async function ({ browser, corpus }: TopicOptions) {
	const site = await startWordPress();
	const { php } = site;
	try {
		const posts = corpus ? readPosts(corpus) : [];
		const stock = await php<string[]>(RENDER, posts);
		await installPlugin(site);
		const ours = await php<string[]>(RENDER, posts);
		const marked = await php<string[]>(WITHOUT_NOTATIONS, posts);
		const hasCode = marked.map((post) => HAS_CODE.test(post));

		const sets: Record<string, string[]> = { ...GENERATED_POSTS };
		if (corpus) {
			sets['corpus without code'] = posts.filter((_, index) => !hasCode[index]);
			sets['corpus with code'] = posts.filter((_, index) => hasCode[index]);
		}
		const rows: Record<string, object> = {};
		for (const [name, set] of Object.entries(sets)) {
			const time = await php<Record<'stock' | 'ours', number>>(TIME, set);
			rows[name] = {
				posts: set.length,
				'stock ms': rounded(time.stock, 3),
				'ours ms': rounded(time.ours, 3),
				ratio: rounded(time.ours / time.stock, 3),
			};
		}
		console.log(
			await php(`return 'WordPress ' . get_bloginfo('version') . ', PHP ' . PHP_VERSION;`),
		);
		console.table(rows);
		if (corpus) {
			await reportDifferences(browser, site, marked, stock, ours);
		}
	} finally {
		site.stop();
	}
}
