/** Compares what each post of a WordPress export renders as with the plugin and without it. */
import type { Browser } from '@playwright/test';
import { postsOrFixtures, type TopicOptions } from '../lib/benchmark';
import { excerptsAtDifference } from '../lib/excerpts';
import { installPlugin, startWordPress, type Site } from '../lib/wordpress';

const HAS_CODE =
	/<(?:pre|code|tt|kbd|samp|script|style|svg)[\s>]|class="[^"]*\btt\b|raw(?:\]|-->)/i;

/** Some blocks need a current post, and print the page's address. */
const IN_LOOP = `set_time_limit(0); $_SERVER['REQUEST_URI'] = '/'; setup_postdata($GLOBALS['post'] = get_post(1));`;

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
		const posts = postsOrFixtures(corpus);
		const stock = await php<string[]>(RENDER, posts);
		await installPlugin(site);
		const ours = await php<string[]>(RENDER, posts);
		const marked = await php<string[]>(WITHOUT_NOTATIONS, posts);
		await reportDifferences(browser, site, marked, stock, ours);
	} finally {
		site.stop();
	}
}
