/**
 * A whole page request with the plugin against without it, as the server times it. Given a WordPress
 * export, it also shows a sample of its posts, singly and ten to a page.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rounded, type TopicOptions } from '../lib/benchmark';
import { readPosts } from '../lib/export';
import { GENERATED_POSTS } from '../lib/generated-posts';
import { installPlugin, startWordPress, type Site } from '../lib/wordpress';

const ROUNDS = 120;
const SAMPLE = 30;
const HAS_CODE = /<(?:pre|code|tt)[\s>]|\[\/(?:source)?code\]/i;

/** A request header deactivates the plugin, and each page ends with the microseconds that it took. */
const SWITCH = `<?php
	if (isset($_SERVER['HTTP_X_STOCK'])) add_filter('option_active_plugins', '__return_empty_array');
	add_filter('pre_oembed_result', '__return_false');
	if (isset($_GET['timed'])) {
		add_action('shutdown', fn () => printf("\\n%d", 1e6 * (microtime(true) - $_SERVER['REQUEST_TIME_FLOAT'])), PHP_INT_MAX);
	}`;

/** Publishes posts byte for byte in a category of their own. */
const PUBLISH = `$category = wp_create_category(uniqid());
	return ['category' => $category, 'ids' => array_map(function ($text) use ($category) {
		$id = wp_insert_post(['post_title' => 'Post', 'post_status' => 'publish', 'post_author' => 1, 'post_category' => [$category]]);
		$GLOBALS['wpdb']->update($GLOBALS['wpdb']->posts, ['post_content' => $text], ['ID' => $id]);
		return $id;
	}, $input)];`;

const median = (values: number[]) =>
	values.sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;

async function microseconds(url: string, isStock: boolean) {
	const page = await (await fetch(url, { headers: isStock ? { 'x-stock': '1' } : {} })).text();
	return Number(page.slice(page.lastIndexOf('\n')));
}

/** Requests the pages in turn, each as a pair, and gives the medians. */
async function compare(site: Site, queries: string[]) {
	const pairs: Array<{ stock: number; ours: number }> = [];
	for (let round = -queries.length; round < ROUNDS; round++) {
		const url = `${site.url}/?timed&${queries.at(round % queries.length)}`;
		const isStockFirst = Math.random() < 0.5;
		const [first, second] = [
			await microseconds(url, isStockFirst),
			await microseconds(url, !isStockFirst),
		];
		if (round >= 0) {
			pairs.push(isStockFirst ? { stock: first, ours: second } : { stock: second, ours: first });
		}
	}
	return {
		'stock ms': rounded(median(pairs.map(({ stock }) => stock)) / 1000, 1),
		ratio: rounded(median(pairs.map(({ stock, ours }) => ours / stock)), 3),
	};
}

export default async function ({ corpus }: TopicOptions) {
	const site = await startWordPress();
	try {
		await installPlugin(site);
		// With plain addresses, no request is redirected.
		await site.php(`return update_option('permalink_structure', '');`);
		writeFileSync(join(site.folder, 'wp-content/mu-plugins/switch.php'), SWITCH);
		const sets: Record<string, string[]> = { ...GENERATED_POSTS };
		for (const hasCode of corpus ? [false, true] : []) {
			const posts = readPosts(corpus!).filter((post) => HAS_CODE.test(post) === hasCode);
			const stride = Math.ceil(posts.length / SAMPLE);
			sets[`corpus ${hasCode ? 'with' : 'without'} code`] = posts.filter(
				(_, at) => at % stride === 0,
			);
		}
		const rows: Record<string, object> = {};
		for (const [name, posts] of Object.entries(sets)) {
			const { category, ids } = await site.php<{ category: number; ids: number[] }>(PUBLISH, posts);
			rows[name] = await compare(
				site,
				ids.map((id) => `p=${id}`),
			);
			if (ids.length > 20) {
				const pages = [`cat=${category}`, `cat=${category}&paged=2`];
				rows[`${name}, ten to a page`] = await compare(site, pages);
			}
		}
		console.table(rows);
	} finally {
		site.stop();
	}
}
