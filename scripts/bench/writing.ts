/** How often the same keys give readers the same page as in stock, on the posts of an export. */
import { join } from 'node:path';
import { hasBlocks, type TopicOptions } from '../lib/benchmark';
import { openEditor } from '../lib/classic-editor';
import {
	describeDifference,
	findDifferences,
	keptByStock,
	randomEdits,
	type Difference,
} from '../lib/differential';
import { readPosts } from '../lib/export';
import { root } from '../lib/install';
import { readJson } from '../lib/json';
import { installPlugin, startWordPress } from '../lib/wordpress';

const EDITS = Number(process.env.FUZZ_RUNS ?? 1000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** Stock turns no-break spaces into spaces all over the text being edited. We keep the post's. */
const onlyKeepsSpaces = ({ source, pages: [stock, ours] }: Difference) =>
	source.includes('\u00a0') &&
	ours.split('&nbsp;').length > stock.split('&nbsp;').length &&
	ours.replaceAll('&nbsp;', ' ') === stock.replaceAll('&nbsp;', ' ');

export default async function ({ browser, corpus }: TopicOptions) {
	const site = await startWordPress();
	const stock = await openEditor(browser, site, 'Start');
	await installPlugin(site);
	const ours = await openEditor(browser, site, 'Start');

	const posts = corpus
		? readPosts(corpus).filter((post) => !hasBlocks(post))
		: readJson<string[]>(join(root, 'fixtures/stock-posts.json'));
	const kept = await keptByStock(stock, posts);
	// An address is a preview until WordPress has found that it is no embed, as stock has by now.
	await keptByStock(ours, kept);
	const sessions = randomEdits(SEED, kept.length ? EDITS : 0).map((steps, index) => ({
		source: kept[index % kept.length]!,
		steps,
	}));
	const differences = await findDifferences(site, stock, ours, sessions);
	const others = differences.filter((one) => !onlyKeepsSpaces(one));
	others.forEach((one) => console.log(describeDifference(one)));
	console.log(`Stock keeps ${kept.length} of ${posts.length} posts exact.`);
	console.log(`${sessions.length - differences.length} of ${sessions.length} edits give its page.`);
	console.log(`In ${differences.length - others.length} more, only stock lost a no-break space.`);
	await Promise.all([stock.close(), ours.close()]);
	site.stop();
}
