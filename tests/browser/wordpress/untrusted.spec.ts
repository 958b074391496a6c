/** The browser's own defences. Every post here is the admin's, so the gate is off. */
import {
	editClassicBlock,
	openBlockEditor,
	savePost,
	swapPost,
} from '../../../scripts/lib/block-editor';
import { EditorDriver } from '../../support/editor';
import { fixture } from '../../support/fixtures';
import { runnableOnPages, throughKses } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const CASES = fixture('untrusted.json');
const TEMPLATES = [
	{ title: 'Buy', content: '[button url="/buy"]' },
	{ title: 'Inch', content: '2"' },
];
const TYPE_ONE_LETTER = [{ select: ['Intro|'] }, { type: 's' }];

async function storedCases(site) {
	site.overrideConfig({ templates: TEMPLATES });
	const sources = await throughKses(
		site,
		CASES.map(({ source }) => source),
	);
	return CASES.map((one, at) => ({ ...one, source: sources[at] }));
}

async function expectHarmless(page, site, saved, { name, kept = '' }) {
	expect.soft(await runnableOnPages(page, site, [saved]), `${name}: ${saved}`).toEqual([[]]);
	expect.soft(saved, name).toContain(kept);
}

test('known attempts gain nothing in the classic editor', async ({ post, page, site }) => {
	const cases = await storedCases(site);
	await post.open('Start');
	for (const one of cases) {
		await post.load(one.source);
		await post.showText();
		await post.showVisual();
		expect.soft(await post.saved(), `${one.name}: untouched`).toBe(one.source);
		await post.perform(one.steps ?? TYPE_ONE_LETTER);
		await expectHarmless(page, site, await post.saved(), one);
	}
});

test('known attempts gain nothing in the block editor', async ({ page, site }) => {
	const cases = await storedCases(site);
	await openBlockEditor(page, site, await site.createPost('Start'));
	for (const one of cases) {
		await swapPost(page, site, one.source);
		await editClassicBlock(page, (id) =>
			new EditorDriver(page, id).perform(one.steps ?? TYPE_ONE_LETTER),
		);
		await expectHarmless(page, site, await savePost(page, site), one);
		await swapPost(page, site, one.source);
		await page.evaluate(() => {
			const { blocks, data } = window.wp;
			data.dispatch('core/block-editor').insertBlock(blocks.createBlock('core/separator'));
		});
		await expectHarmless(page, site, await savePost(page, site), one);
	}
});

test('the author is told when code had to be escaped', async ({ post, page }) => {
	const { source, steps } = CASES.find(({ name }) => name === 'tag-cut-in-a-fence');
	await post.open(source);
	await post.perform(steps);
	expect(await post.update()).toBe(source.replace('<a title="one\ntwo">', '&lt;a title="one'));
	await expect(page.locator('#verbatim-unmerged-content')).toContainText('into a script');
});

test('a caret marker that a post holds is kept, wherever the caret is', async ({ post }) => {
	const marker =
		'<span style="display: inline-block; width: 0px; overflow: hidden; line-height: 0;" data-mce-type="bookmark" class="mce_SELRES_start">\ufeff</span>';
	const source = `One ${marker}two${marker} three`;
	await post.open(source);
	for (const place of [
		[0, 0],
		[4, 4],
		[4, source.length - 6],
		[source.length, source.length],
	]) {
		await post.showText();
		await post.textarea.evaluate((field, range) => field.setSelectionRange(...range), place);
		await post.showVisual();
		expect(await post.saved(), String(place)).toBe(source);
	}
});
