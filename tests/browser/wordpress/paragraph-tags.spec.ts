/** The paragraph tags that classic text gets among blocks, against PHP's `wpautop` as a browser lays it out. */
import { addMeasuredCode, hasBlocks } from '../../../scripts/lib/benchmark';
import { openBlockEditor } from '../../../scripts/lib/block-editor';
import { lineLayouts } from '../../../scripts/lib/line-layout';
import { regions } from '../../../src/core/regions';
import { editedText, insertBlock } from '../../support/blocks';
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

test('a Contributor’s post gains no block from the breaks that are removed', async ({
	page,
	site,
}) => {
	const label = String.raw`\u003cimg src=x onerror=go()\u003e`;
	const [source] = await throughKses(site, [
		`<pre><!--  wp:post-navigation-link {"x":">","type":"previous","label":"${label}","a":"</pre><table><tr><td>a</td></tr>{"}<br> /--></table>`,
	]);
	await openBlockEditor(page, site, await site.createPost(source));
	await insertBlock(page, 'core/spacer');
	const edited = await editedText(page);
	expect(edited).toContain(label);
	expect(await runnableOnPages(page, site, [edited])).toEqual([[]]);
});

test('removing breaks joins nothing that can run', async ({ page, site }) => {
	const breaks = ['<br>', '<br><br>', '<p><br>', '<br>\n<br></p>', '</div><br />'];
	const texts = generatedMarkup(1000).map((text, at) => {
		const cut = at % (text.length + 1);
		return text.slice(0, cut) + breaks[at % breaks.length] + text.slice(cut);
	});
	const stored = await tagged(page, await throughKses(site, texts));
	const amongBlocks = stored.map((text) => `${text}\n\n<!-- wp:spacer /-->`);
	expect((await runnableOnPages(page, site, amongBlocks)).flat()).toEqual([]);
});
