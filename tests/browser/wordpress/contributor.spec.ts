/** Writing as a user without `unfiltered_html`, whose saves pass kses. */
import { JSDOM } from 'jsdom';
import { editClassicBlock, openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { insertBlock } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { fixture } from '../../support/fixtures';
import { expectSourceKept, FIXTURE_POSTS } from '../../support/invariants';
import { expectRandomEditsKept } from '../../support/random-edits';
import { render } from '../../support/rendered';
import { playScenarios, SCENARIO_GROUPS, scenariosIn } from '../../support/scenarios';
import { throughKses } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const TYPED = 'List<String> a && b;';
const SOURCES = [
	'```java\nstop();\n```',
	'[code]\nstop();\n[/code]',
	'```html\n<b>a</b> stop();\n```',
	'```\na &lt; b; stop();\n```',
	'<pre lang="java">a &lt; b; stop();</pre>',
];
/** Their own tags stay tags, so Visual shows them in another way once the code has entities. */
const SOURCES_WITH_TAGS = [
	'<code lang="java">\nstop();\n</code>',
	'[code]<br />\na();<br />\nstop();<br />\n[/code]',
];
const TYPING = [{ select: ['stop();|'] }, { type: TYPED }];

const draftOfContributor = async (site, page) => ({
	post_author: await site.logIn(page, 'contributor'),
	post_status: 'draft',
});

async function codeOnPage(site, text) {
	const [html] = await render(site, [text]);
	return JSDOM.fragment(html).querySelector('pre').textContent;
}

async function expectTypedCodeKept(site, source, stored) {
	expect.soft(await codeOnPage(site, stored)).toBe((await codeOnPage(site, source)) + TYPED);
}

test('code that is typed in Visual is stored with no question, and reopens as typed', async ({
	post,
	page,
	site,
}) => {
	const draft = await draftOfContributor(site, page);
	for (const source of [...SOURCES, ...SOURCES_WITH_TAGS]) {
		await post.open(source, draft);
		await post.perform(TYPING);
		const shown = await post.shown();
		// An editor field has no step of ours on the server.
		const [inField] = await throughKses(site, [await post.saved()]);
		await expectTypedCodeKept(site, source, inField);
		await expectTypedCodeKept(site, source, await post.update());
		expect.soft((await post.shown()) === shown, source).toBe(SOURCES.includes(source));
		await expect(page.locator('#verbatim-unmerged-content')).toHaveCount(0);
	}
});

test('so is code that is typed in the Classic block', async ({ page, site }) => {
	const draft = await draftOfContributor(site, page);
	for (const source of SOURCES.slice(0, 3)) {
		await openBlockEditor(page, site, await site.createPost(source, draft));
		await editClassicBlock(page, (id) => new EditorDriver(page, id).perform(TYPING));
		await expectTypedCodeKept(site, source, await savePost(page, site));
	}
});

test('code in the Text tab is kept by Preview and by a save', async ({ post, page, site }) => {
	await post.open('Start', await draftOfContributor(site, page));
	await post.showText();
	await post.textarea.fill(`\`\`\`\n${TYPED}\n\`\`\``);
	const [preview] = await Promise.all([page.waitForEvent('popup'), page.click('#post-preview')]);
	await expect(preview.locator('pre')).toHaveText(TYPED);
	expect(await codeOnPage(site, await post.update())).toBe(TYPED);
});

test('a pasted fence reopens as readers get it', async ({ post, page, site }) => {
	await post.open('Start', await draftOfContributor(site, page));
	await post.perform([
		{ select: ['Start|'] },
		{ press: 'Enter' },
		{ paste: { 'text/plain': `Some words.\n\n\`\`\`\n${TYPED}\n\`\`\`` } },
	]);
	expect(await codeOnPage(site, await post.update())).toContain(TYPED);
	expect(await post.shown()).toContain(TYPED);
});

test('the classic editor holds a save back once for what kses will remove', async ({
	post,
	page,
	site,
}) => {
	await post.open('<B CLASS=a>Fine</B> <blink>text', await draftOfContributor(site, page));
	const notice = page.locator('#verbatim-kses-content');
	await expect(notice.locator('li')).toHaveText(['<blink>']);

	await post.showText();
	await post.textarea.fill('<a href="/a" onclick="x()">a</a> `<int>`');
	await page.click('#publish');
	await expect(notice.locator('li')).toHaveText(['<a href="/a" onclick="x()">']);
	const [preview] = await Promise.all([page.waitForEvent('popup'), page.click('#post-preview')]);
	await preview.waitForLoadState();
	await preview.close();
	await expect(page.locator('#publish')).not.toHaveClass(/disabled/);
	await Promise.all([
		page.waitForEvent('load'),
		notice.getByRole('button', { name: 'Save anyway' }).click(),
	]);
	expect(await site.stored(post.postId)).toBe('<a href="/a">a</a> `&lt;int&gt;`');

	// Markup that kses allows is saved without a stop.
	await post.textarea.fill('<a href="/b">new</a>');
	expect(await post.update()).toBe('<a href="/b">new</a>');
});

test('so does the block editor', async ({ page, site }) => {
	const source = '<!-- wp:html -->\n<blink>a</blink>\n<!-- /wp:html -->';
	await openBlockEditor(
		page,
		site,
		await site.createPost(source, await draftOfContributor(site, page)),
	);
	const notice = page.locator('.components-notice', { hasText: 'may not save all HTML' });
	await expect(notice).toContainText('<blink>');

	await insertBlock(page, 'core/shortcode', { text: 'New <embed src="/a">' });
	expect(await savePost(page, site)).toBe(source);
	await expect(notice).toContainText('<embed src="/a">');
	await expect(page.locator('.components-notice.is-error')).toContainText('save again');
	expect(await savePost(page, site)).toContain('New \n');
});

test('the editing tests hold for a Contributor', async ({ post, page, site }) => {
	await post.open('Start', await draftOfContributor(site, page));
	await page.evaluate(() => window.wp.autosave.server.suspend());
	const stored = await throughKses(
		site,
		FIXTURE_POSTS.map(({ source }) => source),
	);
	// A letter in a tag of code makes a tag that kses would remove, so that code is escaped.
	const unescaped = (text) =>
		text.replace(/&(?:amp;)*(lt|gt|amp);/g, (_, name) => ({ lt: '<', gt: '>', amp: '&' })[name]);
	for (const [at, { name }] of FIXTURE_POSTS.entries()) {
		await expectSourceKept(post, { name, source: stored[at] }, unescaped);
	}
	for (const edit of fixture('source-edits.json')) {
		await post.load(edit.source);
		await post.perform(edit.steps);
		expect.soft(await post.saved(), edit.name).toBe(edit.storedByContributor ?? edit.stored);
	}
	await expectRandomEditsKept(post, 20);
});

// An Author's saves pass the same filter, and have a page.
test('so do the scenarios whose posts pass kses', async ({ post, page, site }) => {
	const fields = { post_author: await site.logIn(page, 'author') };
	const all = SCENARIO_GROUPS.flatMap(scenariosIn);
	const texts = all.map(({ source, stored = '', storedHas = [], pageHas = [] }) =>
		[source, stored, ...storedHas, ...pageHas].join('\n'),
	);
	const filtered = await throughKses(site, texts);
	// kses removes a pasted `bdi` too.
	const only = all.filter(
		(one, at) => filtered[at] === texts[at] && !JSON.stringify(one).includes('<bdi'),
	);
	expect(only.length).toBeGreaterThan(all.length / 2);
	for (const name of SCENARIO_GROUPS) {
		await playScenarios(
			post,
			only.filter(({ group }) => group === name),
			fields,
		);
	}
});

test('kses is asked only with a nonce, and about a post of one’s own', async ({
	post,
	page,
	site,
}) => {
	const author = await site.logIn(page, 'author');
	await post.open('Text', { post_author: author });
	const own = await page.evaluate(() => window.verbatimEditorConfig.content.source_kses_url);
	const statusWith = async (name, value) => {
		const url = new URL(own);
		url.searchParams.set(name, value);
		return (await page.request.post(url.href, { data: '<b>' })).status();
	};
	expect(await statusWith('post', post.postId)).toBe(200);
	expect(await statusWith('post', 1)).toBe(403);
	expect(await statusWith('_ajax_nonce', 'wrong')).toBe(403);
});
