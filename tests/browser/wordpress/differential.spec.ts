import {
	describeDifference,
	differs,
	keptByStock,
	playSessions,
	randomEdits,
	STOCK_SWITCH,
} from '../../../scripts/lib/differential';
import { joinsParagraphs } from '../../../scripts/lib/stock-losses';
import { fixture } from '../../support/fixtures';
import { expect, PostScreen, test } from '../../support/wordpress';

test('the same keys give readers the same page as in stock', async ({ post, page, site }) => {
	site.addPlugin(STOCK_SWITCH);
	const stock = new PostScreen(await page.context().newPage(), site);
	await stock.visit(await site.createPost('Start'), '&stock');
	expect(await stock.run(({ plugins }) => 'verbatim_source' in plugins)).toBe(false);
	await post.open('Start');

	const posts = fixture('stock-posts.json');
	expect(await keptByStock(stock.page, posts)).toEqual(posts);
	const seed = Number(process.env.FUZZ_SEED ?? 1);
	const sessions = randomEdits(seed, Number(process.env.FUZZ_RUNS ?? 210)).map((steps, index) => ({
		source: posts[index % posts.length],
		steps,
	}));
	const outcomes = await playSessions(site, [stock.page, page], sessions);
	// Across cells, we select a rectangle and keep the table whole. The tests of tables cover that.
	const comparable = outcomes.filter(({ crossedCells }) => !crossedCells);
	const differing = comparable.filter((one) => differs(one) && !joinsParagraphs(one));
	expect(differing.map(describeDifference)).toEqual([]);
});
