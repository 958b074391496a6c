/**
 * What kses lets a Contributor store can run nothing. However an admin edits it, the page must gain
 * nothing that can. The posts here are the admin's own, so the gate is off.
 */
import {
	editClassicBlock,
	openBlockEditor,
	savePost,
	swapPost,
} from '../../../scripts/lib/block-editor';
import { awkwardSessions, editAtRandom, TEMPLATES } from '../../support/awkward-posts';
import { EditorDriver } from '../../support/editor';
import { runnableOnPages, throughKses } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

/** `play` gives the texts that one session saves. */
async function expectNothingGained(page, site, runs, play) {
	const sessions = awkwardSessions(runs);
	const sources = await throughKses(
		site,
		sessions.map(({ source }) => source),
	);
	expect((await runnableOnPages(page, site, sources)).flat(), 'before any edit').toEqual([]);
	let changed = 0;
	for (const [at, { steps }] of sessions.entries()) {
		const source = sources[at];
		const saved = await play(source, steps);
		const gained = (await runnableOnPages(page, site, saved)).flat();
		expect.soft(gained, JSON.stringify({ source, steps, saved })).toEqual([]);
		changed += saved.some((text) => text !== source) ? 1 : 0;
	}
	expect(changed, 'sessions that changed their post').toBeGreaterThan(sessions.length / 2);
}

test('random edits in the classic editor', async ({ post, page, site }) => {
	site.overrideConfig({ templates: TEMPLATES });
	await post.open('Start');
	await expectNothingGained(page, site, 200, async (source, steps) => {
		await post.load(source);
		const saved = [await post.saved()];
		for (const step of steps) {
			await editAtRandom(post, step);
			saved.push(await post.saved());
		}
		return saved;
	});
});

test('random edits in the block editor, and then a new block', async ({ page, site }) => {
	site.overrideConfig({ templates: TEMPLATES });
	await openBlockEditor(page, site, await site.createPost('Start'));
	await expectNothingGained(page, site, 25, async (source, steps) => {
		await swapPost(page, site, source);
		await editClassicBlock(page, async (id) => {
			for (const step of steps) {
				await editAtRandom(new EditorDriver(page, id), step);
			}
		});
		const saved = await savePost(page, site);
		await page.evaluate(() => {
			const { blocks, data } = window.wp;
			data.dispatch('core/block-editor').insertBlock(blocks.createBlock('core/separator'));
		});
		return [saved, await savePost(page, site)];
	});
});
