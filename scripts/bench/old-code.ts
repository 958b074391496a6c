/**
 * How much code that was written for an old highlighter reaches readers letter for letter. It needs a
 * WordPress export. The blocks are found, and their text is read, by a rule that shares nothing with
 * the plugin's: content with a `<` is raw, and any other is HTML. Where the page has kept the tags of
 * such content as links or emphasis, those are no letters. Each miss is printed, to be read.
 */
import { rounded, type TopicOptions } from '../lib/benchmark';
import { excerptsAtDifference } from '../lib/excerpts';
import { readPosts } from '../lib/export';
import { installPlugin, startWordPress } from '../lib/wordpress';
import { HIGHLIGHTERS } from '../../src/core/regions/shortcodes';

const NAMES = [...HIGHLIGHTERS].filter((name) => /^\w+$/.test(name) && !/tex$|jax$/.test(name));
const BLOCK = new RegExp(
	[
		String.raw`<pre\s[^>]*(?:\blang[=:]|brush:|prettyprint|enlighter|name="code")[^>]*>(?:\s*<code[^>]*>)?(?<pre>[^]*?)(?:</code>\s*)?</pre>`,
		String.raw`<code lang=[^>]*>(?<code>[^]*?)</code>`,
		String.raw`\[(?<name>${NAMES.join('|')}|cc\w*)(?: [^\]]*)?\](?<shortcode>[^]*?)\[/\k<name>\]`,
		'^```.*\\r?\\n(?<fence>[^]*?)^```',
	].join('|'),
	'gim',
);

const RENDER = `set_time_limit(0); $_SERVER['REQUEST_URI'] = '/'; setup_postdata($GLOBALS['post'] = get_post(1));
	return array_map(fn ($post) => apply_filters('the_content', $post), $input);`;

/** Runs in a page. For each block, its text and the most like it of the page's code. */
function compare([blocks, pages]: [string[][], string[]]) {
	const parse = (html: string) =>
		new window.DOMParser().parseFromString(`<body>${html}`, 'text/html').body;
	const trim = (text: string) => text.replace(/\r\n?/g, '\n').replace(/^\s*\n|[ \t\n]+$/g, '');
	const shared = (one: string, other: string) =>
		[...`${one}\0`].findIndex((letter, at) => letter !== other[at]);
	return blocks.flatMap((ofPost, post) => {
		const code = [...parse(pages[post] ?? '').querySelectorAll('pre,code')];
		const shown = code.map(({ textContent }) => trim(textContent));
		return ofPost.map((stored) => {
			const asHtml = parse(`<pre>\n${stored}`).firstElementChild as Element;
			const isKept = code.some(({ innerHTML }) => trim(innerHTML) === trim(asHtml.innerHTML));
			const isFormatted = isKept && !/<(?!\/?(?:[abi]|em|span|strong)[ >])/.test(stored);
			const text = trim(stored.includes('<') && !isFormatted ? stored : asHtml.textContent);
			const [nearest = ''] = shown.includes(text)
				? [text]
				: shown.sort((one, other) => shared(text, other) - shared(text, one));
			return { post, text, nearest };
		});
	});
}

export default async function ({ browser, corpus }: TopicOptions) {
	if (!corpus) {
		console.log('Give it a WordPress export.');
		return;
	}
	const posts = readPosts(corpus).filter((post) => post.search(BLOCK) >= 0);
	const blocks = posts.map((post) =>
		[...post.matchAll(BLOCK)]
			.map(({ groups = {} }) => groups.pre ?? groups.code ?? groups.shortcode ?? groups.fence ?? '')
			.filter((stored) => stored.trim()),
	);
	const [site, page] = [await startWordPress(), await browser.newPage()];
	const measure = async () =>
		page.evaluate(compare, [blocks, await site.php(RENDER, posts)] as [string[][], string[]]);
	try {
		const stock = await measure();
		await installPlugin(site);
		const ours = await measure();
		for (const { post, text, nearest } of ours.filter((one) => one.text !== one.nearest)) {
			const [stored, shown] = excerptsAtDifference(text, nearest, 50);
			console.log(`${post}\tstored: ${stored}\n\tshown:  ${shown}`);
		}
		for (const [name, results] of Object.entries({ stock, ours })) {
			const whole = results.filter(({ text, nearest }) => text === nearest).length;
			const share = rounded((100 * whole) / results.length, 1);
			console.log(
				`${name}: ${whole} of ${results.length} blocks in ${posts.length} posts, ${share}%`,
			);
		}
	} finally {
		site.stop();
		await page.close();
	}
}
