import {
	editClassicBlock,
	openBlockEditor,
	savePost,
	selectClassicBlock,
} from '../../../scripts/lib/block-editor';
import { editedText, insertBlock } from '../../support/blocks';
import { EditorDriver } from '../../support/editor';
import { byContributor, contributorOf } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const SOURCE =
	'Intro &copy;\r\n\r\nOpening <a href="/a">link</a> <i class="icon"></i>\r\n\r\n```\r\ncode\r\n```';
const EDITED = SOURCE.replace('Opening', 'Openings');
const TYPE_ONE_LETTER = [{ select: ['Opening|'] }, { type: 's' }];
const SCRIPT = '<script>\nif (1 < 2 && "a") {}\n</script>';
const FRAME = '<iframe src="/?a&amp;b" width="200" height="100"></iframe>';

/** An unknown faulty step. */
const plantFault = (editor) =>
	void editor.on('SaveContent', (event) => {
		event.content = event.content.replace(/(Openings <a href="\/a")>/, '$1 onclick="go()">');
	});

const autosaved = (site, id) =>
	site.php(`return wp_get_post_autosave($input)->post_content ?? null;`, id);
const dispatch = (page, action) =>
	page.evaluate((name) => window.wp.data.dispatch('core/editor')[name](), action);

/** WordPress ignores a call for a heartbeat while one is on its way, so `beat` is called until it counts. */
async function expectReportByHeartbeat(page, beat) {
	const notices = async () => {
		await page.evaluate(beat);
		return (await page.locator('#verbatim-gate-content').allTextContents()).join();
	};
	await expect.poll(notices, { timeout: 60_000 }).toContain('onclick="go()"');
}

async function editWithFault(editor) {
	await editor.run(plantFault);
	await editor.perform(TYPE_ONE_LETTER);
}

test('a handler that a faulty step adds is stopped, and the user is told', async ({
	post,
	page,
	site,
}) => {
	await post.open(SOURCE, await byContributor(site));
	await editWithFault(post);
	expect(await post.saved()).toContain('onclick');
	expect(await post.update()).toBe(EDITED);
	await expect(page.locator('#verbatim-gate-content li')).toHaveText([
		'Line 3, after “Intro © Openings”: onclick="go()"',
	]);
	await post.update();
	await expect(page.locator('#verbatim-gate-content')).toHaveCount(0);
});

test('a trip through the Code tab, a script or the clipboard does not make it the user’s', async ({
	post,
	page,
	site,
}) => {
	await post.open(SOURCE, await byContributor(site));
	await editWithFault(post);
	await post.showText();
	await post.textarea.fill((await post.textarea.inputValue()).replace('<a ', '<a lang="en" '));
	await post.showVisual();
	await post.run((editor) => void editor.setContent(`${editor.getContent()}<p>End</p>`));
	await post.perform([{ select: ['Openings|', 'link |'] }, { press: 'Control+c' }]);
	await post.perform([{ select: ['End|'] }, { press: 'Control+v' }]);
	await expect.poll(async () => (await post.saved()).split('onclick').length).toBe(3);
	const stored = await post.update();
	expect(stored).toContain('<a lang="en" href="/a">link</a>');
	expect(stored).not.toContain('onclick');
	await expect(page.locator('#verbatim-gate-content')).toBeVisible();
});

test('autosave and preview are gated', async ({ post, page, site }) => {
	await post.open(SOURCE, await byContributor(site));
	await post.awaitAutosaveStart();
	await post.showText();
	await post.textarea.press('Control+End');
	await post.textarea.pressSequentially('\n\n<b onclick=mine>b</b>');
	await post.showVisual();
	await editWithFault(post);
	const expected = `${EDITED}\r\n\r\n<b onclick=mine>b</b>`;
	await expectReportByHeartbeat(page, () => window.wp.autosave.server.triggerSave());
	expect(await autosaved(site, post.postId)).toBe(expected);

	await page.locator('#verbatim-gate-content').evaluate((notice) => notice.remove());
	await post.perform([{ select: ['Intro|'] }, { type: 'x' }]);
	const [preview] = await Promise.all([
		page.context().waitForEvent('page'),
		page.click('#post-preview'),
	]);
	await expect(preview.locator('b[onclick]')).toBeVisible();
	await expect(preview.locator('a[onclick]')).toHaveCount(0);
	expect(await autosaved(site, post.postId)).toBe(expected.replace('Intro', 'Introx'));
	await expectReportByHeartbeat(page, () => window.wp.heartbeat.connectNow());
});

test('what an admin puts in, in the classic editor, is stored', async ({ post, page, site }) => {
	site.overrideConfig({ templates: [{ title: 'Widget', content: '<div onclick="t()">T</div>' }] });
	await post.open(SOURCE, await byContributor(site));
	await post.showText();
	await post.textarea.fill(`${SOURCE}\n\n${SCRIPT}`);
	await post.showVisual();

	await post.body.locator('img').first().dblclick();
	await page.getByRole('dialog').getByRole('textbox').fill('<i onclick="c()"></i>');
	await page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
	await post.perform([{ select: ['code|'] }, { type: '<b onblur="f()">' }]);
	await post.perform([{ select: ['Opening|'] }, { command: ['VerbatimTemplate', 'Widget'] }]);
	await post.perform([{ select: ['Intro|'] }, { command: ['mceInsertContent', FRAME] }]);
	await post.run((editor) => void editor.setContent(`${editor.getContent()}<embed src="/set">`));
	await post.run((editor) => void editor.dom.add(editor.getBody(), 'iframe', { src: '/?dom' }));
	await post.showText();
	await post.textarea.press('Control+End');
	await post.textarea.pressSequentially('\n\n<a href="javascript:l()">last</a>');

	const sent = await post.textarea.inputValue();
	for (const part of [SCRIPT, '"c()"', '<b onblur', '"t()"', '/?a&amp;b', '/set', '/?dom', 'l()']) {
		expect(sent).toContain(part);
	}
	expect((await post.update()).replaceAll('\r', '')).toBe(sent);
	await expect(page.locator('#verbatim-gate-content')).toHaveCount(0);

	// They are stored now, and need no declaration.
	await post.showVisual();
	await post.perform(TYPE_ONE_LETTER);
	expect((await post.update()).replaceAll('\r', '')).toBe(sent.replace('Opening', 'Openings'));
});

test('a declaration that is missing or garbled means none', async ({ post, page, site }) => {
	await post.open('Start', await byContributor(site));
	for (const declaration of [
		null,
		'["<b onclick=a>"',
		'["<b onclick=a>", 1]',
		'{"a":"<b onclick=a>"}',
		'["<b onclick=a>"]',
	]) {
		await page.evaluate(async (value) => {
			const body = new FormData(document.querySelector('form#post'));
			body.set('content', '<b onclick=a>b</b>');
			body[value ? 'set' : 'delete']('verbatim_declared', value);
			await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
		}, declaration);
		const isSound = declaration === '["<b onclick=a>"]';
		expect(await site.stored(post.postId), declaration).toBe(
			isSound ? '<b onclick=a>b</b>' : '<b>b</b>',
		);
	}
});

test('it stands before a post that a limited user has ever written to, and no other', async ({
	post,
	site,
}) => {
	const contributor = await contributorOf(site);
	const isGated = async (setUp, fields = {}) => {
		const id = await site.createPost(SOURCE, fields);
		await site.php(`[$id, $user] = $input; ${setUp}`, [id, contributor]);
		await post.visit(id);
		await editWithFault(post);
		return !(await post.update()).includes('onclick');
	};
	const saveAs = (user) =>
		`wp_set_current_user(${user}); wp_update_post(['ID' => $id, 'post_content' => wp_slash(get_post($id)->post_content . ${user})]);`;
	const noRevisions = `add_filter('wp_revisions_to_keep', '__return_zero');`;
	expect(await isGated(''), 'the admin’s own').toBe(false);
	expect(await isGated(noRevisions + saveAs('$user') + saveAs(1)), 'saved by one').toBe(true);
	expect(
		await isGated(`${saveAs('$user')} delete_post_meta($id, '_verbatim_editor_untrusted');`),
		'saved by one before this version',
	).toBe(true);
	expect(
		await isGated(`${noRevisions} wp_update_post(['ID' => $id, 'post_author' => 1]);`, {
			post_author: contributor,
		}),
		'given to the admin',
	).toBe(true);
});

test('it leaves saves alone that our editor had no part in', async ({ post, page, site }) => {
	const fields = await byContributor(site);
	site.overrideConfig({ plugins: [] });
	await post.open(SOURCE, fields);
	await page.evaluate(async () => {
		const body = new FormData(document.querySelector('form#post'));
		body.set('content', '<b onclick=a>b</b>');
		await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
	});
	expect(await site.stored(post.postId)).toBe('<b onclick=a>b</b>');

	site.overrideConfig({});
	await site.php(
		`wp_set_current_user(1);
		$request = new WP_REST_Request('POST', "/wp/v2/posts/$input[0]");
		$request['content'] = $input[1];
		rest_do_request($request);`,
		[post.postId, SCRIPT],
	);
	expect(await site.stored(post.postId)).toBe(SCRIPT);
});

test('the block editor is gated, in autosave, preview and the code editor too', async ({
	page,
	site,
}) => {
	const id = await site.createPost(SOURCE, await byContributor(site));
	await openBlockEditor(page, site, id);
	await editClassicBlock(page, (editorId) => editWithFault(new EditorDriver(page, editorId)));
	await dispatch(page, '__unstableSaveForPreview');
	expect(await autosaved(site, id)).toBe(EDITED);
	await expect(page.locator('.components-notice.is-warning')).toContainText('onclick="go()"');
	expect(await savePost(page, site)).toBe(EDITED);

	await page.keyboard.press('Control+Shift+Alt+M');
	const field = page.locator('textarea.editor-post-text-editor');
	await expect(field, 'the editor holds what was stored').not.toHaveValue(/onclick/);
	await field.press('Control+End');
	// The second is the very handler that was stopped.
	const typed = '<b onclick=mine>b</b> <i onclick="go()">i</i>';
	await field.pressSequentially(`\n\n${typed}`);
	expect(await savePost(page, site)).toBe(`${EDITED}\r\n\r\n${typed}`);
	await expect(page.locator('.components-notice.is-warning')).toHaveCount(0);
	await page.keyboard.press('Control+Shift+Alt+M');
});

test('what a faulty conversion to blocks adds is stopped', async ({ page, site }) => {
	await openBlockEditor(page, site, await site.createPost(SOURCE, await byContributor(site)));
	await page.evaluate(() =>
		window.wp.hooks.addFilter('blocks.getSaveContent.extraProps', 'test/fault', (props, type) =>
			type.name === 'core/code' ? { ...props, onclick: 'go()' } : props,
		),
	);
	await selectClassicBlock(page);
	await page.getByRole('button', { name: 'Convert to blocks' }).click();
	expect(await editedText(page)).toContain('onclick');
	await page.evaluate(() => window.wp.data.dispatch('core/editor').autosave());
	await expect(page.locator('.components-notice.is-warning')).toContainText('onclick="go()"');
});

test('a request that something changes on its way is gated, with or without our fields', async ({
	page,
	site,
}) => {
	await openBlockEditor(page, site, await site.createPost(SOURCE, await byContributor(site)));
	await page.route(/posts(?:\/|%2F)\d+/, (route) => {
		const { id, content } = route.request().postDataJSON() ?? {};
		return route.continue(
			content && { postData: JSON.stringify({ id, content: `${content}<hr onclick=a>` }) },
		);
	});
	await editClassicBlock(page, (id) => new EditorDriver(page, id).perform(TYPE_ONE_LETTER));
	expect(await savePost(page, site)).toBe(`${EDITED}<hr>`);
});

test('what an admin puts in, in the block editor, is stored', async ({ page, site }) => {
	await openBlockEditor(
		page,
		site,
		await site.createPost('Opening <b>b</b>', await byContributor(site)),
	);
	await editClassicBlock(page, (id) =>
		new EditorDriver(page, id).perform([
			{ select: ['Opening|'] },
			{ command: ['mceInsertContent', FRAME] },
		]),
	);
	await page.evaluate(
		(id) => window.wp.data.dispatch('core/block-editor').toggleBlockMode(id),
		await selectClassicBlock(page),
	);
	const canvas = (await page.locator('iframe[name=editor-canvas]').count())
		? page.frameLocator('iframe[name=editor-canvas]')
		: page;
	const html = canvas.locator('.block-editor-block-list__block-html-textarea');
	await html.fill((await html.inputValue()).replace('<b>', '<b onclick="h()">'));
	await html.blur();
	await page.evaluate(
		(text) =>
			void window.wp.data.dispatch('core/block-editor').insertBlocks(window.wp.blocks.parse(text)),
		`<!-- wp:html -->${SCRIPT}<!-- /wp:html -->`,
	);
	await insertBlock(page, 'core/shortcode', { text: '[a]<embed src="/s">[/a]' });
	const stored = await savePost(page, site);
	for (const part of ['<iframe src="/?a&amp;b"', '<b onclick="h()">', SCRIPT, '<embed src="/s">']) {
		expect(stored).toContain(part);
	}
	await expect(page.locator('.components-notice.is-warning')).toHaveCount(0);
});

test('the notice shows what was stopped as text', async ({ post, page, site }) => {
	await post.open(SOURCE, await byContributor(site));
	await page.evaluate(() => {
		const { form } = document.querySelector('textarea#content');
		form.addEventListener('formdata', ({ formData }) =>
			formData.set('content', '<iframe src="/?a&amp;b"></iframe>'),
		);
	});
	await post.update();
	await expect(page.locator('#verbatim-gate-content li')).toHaveText(
		'Line 1: <iframe src="/?a&amp;b"></iframe>',
	);
});

test('it keeps out where a site runs our other plugins only', async ({ post, site }) => {
	site.overrideConfig({ plugins: ['verbatim_tt'] });
	await post.open('Opening', await byContributor(site));
	await post.perform([{ select: ['Opening|'] }, { command: ['mceInsertContent', FRAME] }]);
	expect(await post.update()).toContain('<iframe src=');
});

test('a last heartbeat of the old page does not take the report of an Update', async ({
	post,
	page,
	site,
}) => {
	await post.open('Text', await byContributor(site));
	await page.evaluate(async () => {
		const body = new FormData(document.querySelector('form#post'));
		body.set('content', '<b onclick=a>b</b>');
		await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
		await new Promise((resolve) => {
			window.jQuery(document).one('heartbeat-tick', () => resolve());
			window.wp.heartbeat.connectNow();
		});
	});
	await post.visit(post.postId);
	await expect(page.locator('#verbatim-gate-content')).toContainText('onclick="a"');
});

test('the block editor’s second request, for meta boxes, is gated too', async ({ page, site }) => {
	site.addPlugin(
		`add_action('add_meta_boxes', fn () => add_meta_box('box', 'Box', '__return_null'));
		add_filter('content_save_pre', fn ($text) => isset($_GET['meta-box-loader']) ? str_replace('<hr>', '<hr onclick=a class=b>', $text) : $text);`,
	);
	const id = await site.createPost('Text<hr>', await byContributor(site));
	await openBlockEditor(page, site, id);
	await insertBlock(page, 'core/spacer');
	const answer = page.waitForResponse(/meta-box-loader=1/);
	await savePost(page, site);
	await answer;
	expect(await site.stored(id)).toContain('<hr class=b>');
});
