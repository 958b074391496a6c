/** The paragraph tags that classic text gets among blocks, against PHP's `wpautop` as a browser lays it out. */
import { addMeasuredCode, hasBlocks } from '../../../scripts/lib/benchmark';
import { openBlockEditor, selectClassicBlock } from '../../../scripts/lib/block-editor';
import { lineLayouts } from '../../../scripts/lib/line-layout';
import { regions } from '../../../src/core/regions';
import { dispatchTo, editedText, insertBlock } from '../../support/blocks';
import { postsWithBreaks } from '../../support/broken-lines';
import { fixture } from '../../support/fixtures';
import { generatedMarkup } from '../../support/generated-markup';
import { runnableOnPages, throughKses } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const tagged = (page, posts) =>
	page.evaluate((all) => all.map((post) => window.measured.amongBlocks(post)), posts);

/** The posts whose lines stand elsewhere with our tags than after `wpautop`. */
async function differing(page, site, posts, margin?) {
	const autop = await site.php(`return array_map('wpautop', $input);`, posts);
	const ours = await lineLayouts(page, await tagged(page, posts), margin);
	const expected = await lineLayouts(page, autop, margin);
	expect(expected.flat().length, 'lines were measured').toBeGreaterThan(posts.length * 2);
	return posts.filter((_, at) => ours[at].join() !== expected[at].join());
}

test.beforeEach(({ page }) => addMeasuredCode(page));

test('generated posts have the same lines and margins', async ({ page, site }) => {
	expect(await differing(page, site, postsWithBreaks(1000, false))).toEqual([]);
});

// `wpautop` leaves an empty paragraph for such a break, and we leave nothing.
test('breaks between items, rows and cells add no line', async ({ page, site }) => {
	expect(await differing(page, site, postsWithBreaks(1000, true), 0)).toEqual([]);
});

test('two breaks in an inline element leave the words beside it in their lines', async ({
	page,
}) => {
	expect(await tagged(page, ['a <b>b<br><br>c</b> d<br><br>e'])).toEqual([
		'<p>a <b>b<br><br>c</b> d</p>\n\n<p>e</p>',
	]);
});

test('the fixture posts have the same lines', async ({ page, site }) => {
	// The page keeps `wpautop` out of code, so it is no oracle for that.
	const hasCode = (post) =>
		regions(post).some(
			({ kind, start, end }) => kind !== 'pre' && post.slice(start, end).includes('\n'),
		);
	const posts = [
		...fixture('posts.json').map(({ source }) => source),
		...fixture('stock-posts.json'),
	].filter((post) => !hasBlocks(post) && !hasCode(post));
	expect(await differing(page, site, posts, 0)).toEqual([]);
});

const LABEL = String.raw`\u003cimg src=x onerror=go()\u003e`;
const OPENER = `<!--  wp:post-navigation-link {"x":">","type":"previous","label":"${LABEL}",`;
const inTable = (more) =>
	`<pre>${OPENER}${more}"a":"</pre><table><tr><td>a</td></tr>{"}<br> /--></table>`;
const JOINED = `"<!-- x"} /-->\n\nHello\n\n${OPENER}"b":"-->","a":`;

for (const [name, text] of Object.entries({
	'a break between rows': inTable(''),
	'that, and JSON that only the browser accepts': inTable(String.raw`"z":"\ud800",`),
	'WordPress’s own tags': `<pre>a</pre>\n\n${OPENER}"a":"b"}</pre> /-->`,
	'a copy of the text': JOINED,
	'a copy of the text, among blocks': `${JOINED}\n\n<!-- wp:archives /-->`,
})) {
	test(`a Contributor’s half of a delimiter is not completed by ${name}`, async ({
		page,
		site,
	}) => {
		const [source] = await throughKses(site, [text]);
		await openBlockEditor(page, site, await site.createPost(source));
		await dispatchTo(page, 'core/block-editor', 'duplicateBlocks', [
			await selectClassicBlock(page),
		]);
		const joined = await editedText(page);
		await insertBlock(page, 'core/spacer');
		const texts = [joined, await editedText(page)];
		expect(texts.map((one) => one.split(LABEL).length)).toEqual([3, 3]);
		const labels = await page.evaluate(
			(all) =>
				all
					.flatMap(window.wp.blockSerializationDefaultParser.parse)
					.flatMap(({ attrs }) => attrs?.label ?? []),
			texts,
		);
		expect(labels).toEqual([]);
	});
}

test('removing breaks joins nothing that can run', async ({ page, site }) => {
	const breaks = ['<br>', '<br><br>', '<p><br>', '<br>\n<br></p>', '</div><br />'];
	const texts = generatedMarkup(1000).map((text, at) => {
		const cut = at % (text.length + 1);
		return text.slice(0, cut) + breaks[at % breaks.length] + text.slice(cut);
	});
	// A text that is refused gets WordPress's own tags.
	const tagUnlessRefused = (all) =>
		all.flatMap((text) => {
			try {
				return window.measured.amongBlocks(text);
			} catch {
				return [];
			}
		});
	const stored = await page.evaluate(tagUnlessRefused, await throughKses(site, texts));
	expect(stored.length).toBeGreaterThan(texts.length * 0.7);
	const amongBlocks = stored.map((text) => `${text}\n\n<!-- wp:spacer /-->`);
	expect((await runnableOnPages(page, site, amongBlocks)).flat()).toEqual([]);
});
