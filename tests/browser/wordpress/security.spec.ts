import { EditorDriver } from '../../support/editor';
import { CARELESS_PLUGIN, hostilePosts } from '../../support/hostile-posts';
import { runnableIn, throughKses } from '../../support/untrusted';
import { expect, PostScreen, test } from '../../support/wordpress';

const FORGED = 'data-verbatim-chip="%3c.script%3e.x()%3c./script%3e."';

const findRunnable = async (page, texts) => (await page.evaluate(runnableIn, texts)).flat();

/** All the ways in which text leaves the editor. */
const outputs = (editor: EditorDriver) =>
	editor.run((tinymce) => {
		const html = tinymce.getContent();
		tinymce.save();
		return [html, window.wp.editor.removep(html), tinymce.getElement().value];
	});

const expectNothingRuns = async (editor: EditorDriver, story) =>
	expect.soft(await findRunnable(editor.page, await outputs(editor)), story).toEqual([]);

test('a post that passed kses gains nothing that runs when an admin edits it', async ({
	post,
	page,
	site,
}) => {
	const seed = Number(process.env.FUZZ_SEED ?? 1);
	const sources = await throughKses(site, hostilePosts(seed, Number(process.env.FUZZ_RUNS ?? 120)));
	expect(await findRunnable(page, sources)).toEqual([]);
	await post.open('Start');
	await post.run(CARELESS_PLUGIN);

	for (const source of sources) {
		await post.load(source);
		await expectNothingRuns(post, source);
		await post.perform([{ select: ['Opening|'] }, { type: 's' }]);
		await expectNothingRuns(post, `a letter in ${source}`);
		await post.perform([{ command: ['SelectAll'] }, { command: ['Bold'] }]);
		await expectNothingRuns(post, `all bold in ${source}`);
		await post.command('Undo');
		await expectNothingRuns(post, `undo in ${source}`);
	}
});

test('a caption that would leave a quote open is kept as it is', async ({ post, site }) => {
	const source = `[wp_caption width="1" <em title="q]x">y</em>[/wp_caption]" ${FORGED} <em>z</em> end`;
	expect(await throughKses(site, [source])).toEqual([source]);
	await post.open(source);
	await post.perform([{ select: ['|[wp_caption'] }, { type: 's' }]);
	expect(await post.update()).toBe(`s${source}`);
});

test('stand-ins that we did not make mean nothing, however they get in', async ({ post }) => {
	await post.open('Opening <i class="icon"></i> `<b>` <B>bold</B>');
	const markOf = (name) => post.body.locator(`[${name}]`).getAttribute(name);
	const [chip, literal, rider] = await Promise.all(
		['chip', 'literal', 'tag'].map((name) => markOf(`data-verbatim-${name}`)),
	);
	const script = '&lt;script&gt;x()&lt;/script&gt;';
	const imitations = [
		`<span ${FORGED}>a</span>`,
		`<span data-verbatim-chip="${chip}%3c.script%3e.">a</span>`,
		`<b data-verbatim-tag="${rider}%3c.script%3e.">a</b>`,
		`<code data-verbatim-literal="fence">${script}</code>`,
	];
	for (const html of imitations) {
		await post.load('Opening');
		await post.perform([{ select: ['Opening|'] }, { command: ['mceInsertContent', html] }]);
		await expectNothingRuns(post, html);
	}

	// A literal's mark is the same for any text, so even a true one counts only with its own text.
	await post.run(
		(editor, html) =>
			void editor.on('BeforeSetContent', (event) => {
				event.content = event.content.replace('HERE', html);
			}),
		`<code data-verbatim-literal="${literal}">${script}</code>`,
	);
	await post.load('Opening HERE');
	await post.perform([{ select: ['Opening|'] }, { type: 's' }]);
	await expectNothingRuns(post, 'a copied mark');
});

for (const paste of [true, false]) {
	test(`a copy keeps its source in another post, ${paste ? 'with' : 'without'} paste cleaning`, async ({
		post,
		page,
		site,
	}) => {
		const copied = "A <i class='icon'></i> <B onclick=go()>b</B> `<c>` z";
		await site.configure({ paste });
		await post.open(copied);
		await post.perform([{ select: ['|A', 'z|'] }, { press: 'Control+c' }]);

		const other = new PostScreen(await page.context().newPage(), site);
		await other.open('Here:');
		await other.perform([{ select: ['Here:|'] }, { press: 'Control+v' }]);
		await expect.poll(() => other.saved()).toBe(`Here:${copied}`);
	});
}
