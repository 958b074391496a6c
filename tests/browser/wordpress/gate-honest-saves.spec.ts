/** Saves of a Contributor's post that stock WordPress stores as they are, and the gate must too. */
import { openBlockEditor, savePost } from '../../../scripts/lib/block-editor';
import { fixture } from '../../support/fixtures';
import { protectedByContributor, throughKses } from '../../support/untrusted';
import { expect, test } from '../../support/wordpress';

const caseNamed = (wanted) => fixture('gate.json').find(({ name }) => name === wanted);
const SCRIPT = '<script>mine()</script>';
const CUSTOM_HTML = `<!-- wp:html -->\n${SCRIPT}\n<!-- /wp:html -->`;
const DEQUEUE = `add_filter('print_scripts_array', fn ($handles) => array_diff($handles, ['verbatim-editor']));`;

const plantFault = (editor) =>
	void editor.on('SaveContent', (event) => {
		event.content = event.content.replace(
			'Starts <a href="/a">',
			'Starts <a href="/a" onclick="go()">',
		);
	});

test('a correction is stored, however deep the post nests', async ({ post, site }) => {
	const [source] = await throughKses(site, [caseNamed('gate-cannot-read').source]);
	await post.open(source, await protectedByContributor(site));
	await post.perform([{ select: ['|Bad', 'Bad|'] }, { type: 'Good' }]);
	expect(await post.update()).toBe(source.replace('Bad', 'Good'));
});

test('a script that writes a script is stored as typed', async ({ post, site }) => {
	const { source, typed } = caseNamed('script-that-writes-a-script');
	await post.open(source, await protectedByContributor(site));
	await post.showText();
	await post.textarea.fill(`${source}\n\n${typed}`);
	expect(await post.update()).toBe(`${source}\n\n${typed}`);
});

test('a page builder’s save is stored, also from the post screen', async ({ post, page, site }) => {
	site.addPlugin(
		`add_action('wp_ajax_builder_save', fn () => wp_update_post(['ID' => $_POST['post_id'], 'post_content' => $_POST['content']]));`,
	);
	await post.open('Start', await protectedByContributor(site));
	for (const isWholeForm of [false, true]) {
		const content = `<script>built(${isWholeForm})</script>`;
		await page.evaluate(
			async ([fields, hasForm]) => {
				const body = new FormData(hasForm ? document.querySelector('form#post') : undefined);
				Object.entries(fields).forEach(([name, value]) => body.set(name, value));
				await fetch('admin-ajax.php', { method: 'POST', body });
			},
			[{ action: 'builder_save', post_id: post.postId, content }, isWholeForm],
		);
		expect(await site.stored(post.postId)).toBe(content);
	}
});

test('a plugin’s own REST save from the block editor is stored', async ({ page, site }) => {
	const id = await site.createPost('Start', await protectedByContributor(site));
	await openBlockEditor(page, site, id);
	await page.evaluate((request) => window.wp.apiFetch(request), {
		path: `/wp/v2/posts/${id}`,
		method: 'POST',
		data: { content: SCRIPT },
	});
	expect(await site.stored(id)).toBe(SCRIPT);
});

for (const [name, plugin] of [
	[
		'TinyMCE is not enqueued',
		`add_action('init', fn () => remove_all_actions('wp_enqueue_editor'), 99);`,
	],
	['our script is dequeued', DEQUEUE],
]) {
	test(`a Custom HTML block is stored where ${name}`, async ({ page, site }) => {
		site.addPlugin(plugin);
		const start = '<!-- wp:paragraph -->\n<p>Start</p>\n<!-- /wp:paragraph -->';
		await openBlockEditor(
			page,
			site,
			await site.createPost(start, await protectedByContributor(site)),
		);
		await expect(page.locator('#verbatim-editor-js')).toHaveCount(0);
		await page.evaluate((text) => {
			const { blocks, data } = window.wp;
			data.dispatch('core/block-editor').insertBlocks(blocks.parse(text));
		}, CUSTOM_HTML);
		expect(await savePost(page, site)).toBe(`${start}\n\n${CUSTOM_HTML}`);
	});
}

test('where only TinyMCE loads our script, the gate still tells the admin’s code from a fault', async ({
	post,
	site,
}) => {
	site.addPlugin(DEQUEUE);
	await post.open('Start <a href="/a">b</a>', await protectedByContributor(site));
	await post.showText();
	await post.textarea.fill(`Start <a href="/a">b</a>\n\n${SCRIPT}`);
	await post.showVisual();
	await post.run(plantFault);
	await post.perform([{ select: ['Start|'] }, { type: 's' }]);
	expect(await post.update()).toBe(`Starts <a href="/a">b</a>\n\n${SCRIPT}`);
	await expect(post.page.locator('#verbatim-gate-content')).toContainText('onclick');
});

for (const [tab, when] of [
	['Text', 'before'],
	['Text', 'after'],
	['Visual', 'after'],
]) {
	test(`a code editor may fill the textarea on submit, ${when} TinyMCE, over the ${tab} tab`, async ({
		post,
		page,
		site,
	}) => {
		await post.open('Start', await protectedByContributor(site));
		await post.showText();
		await post[`show${tab}`]();
		await post.textarea.evaluate(
			(field, [text, isEarly]) => {
				document.addEventListener('submit', () => void (field.value = text), isEarly);
			},
			[SCRIPT, when === 'before'],
		);
		expect(await post.update()).toBe(SCRIPT);
		await expect(page.locator('#verbatim-gate-content')).toHaveCount(0);
	});
}

test('a fault in Visual is not taken for part of a code editor’s text', async ({ post, site }) => {
	await post.open('Start <a href="/a">b</a>', await protectedByContributor(site));
	await post.showVisual();
	await post.run(plantFault);
	await post.perform([{ select: ['Start|'] }, { type: 's' }]);
	expect(await post.saved()).toContain('onclick');
	await post.textarea.evaluate((field, text) => {
		document.addEventListener('submit', () => void (field.value += text));
	}, SCRIPT);
	expect(await post.update()).toBe(`Starts <a href="/a">b</a>${SCRIPT}`);
});

test('a script may send the form through jQuery', async ({ post, page, site }) => {
	await post.open('Start', await protectedByContributor(site));
	await post.showText();
	await post.textarea.fill(SCRIPT);
	await page.evaluate(async () => {
		const body = new URLSearchParams(window.jQuery('form#post').serialize());
		await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
	});
	expect(await site.stored(post.postId)).toBe(SCRIPT);
});

for (const [step, plugin] of [
	[
		'finding out who wrote the post',
		`add_filter('get_post_metadata', fn ($value, $id, $key) => $key === '_verbatim_editor_untrusted' ? $fail() : $value, 10, 3);`,
	],
	[
		'marking the post',
		`add_filter('add_post_metadata', fn ($value, $id, $key) => $key === '_verbatim_editor_untrusted' ? $fail() : $value, 10, 3);`,
	],
	[
		'reading its former code',
		`add_filter('pre_transient_verbatim_editor_former_code_' . (int) ($_POST['post_ID'] ?? 0), $fail);`,
	],
]) {
	test(`a save is still checked if another plugin throws while the gate is ${step}`, async ({
		post,
		page,
		site,
	}) => {
		await post.open('Start', await protectedByContributor(site));
		site.addPlugin(`$fail = function () { throw new Exception('planted'); }; ${plugin}`);
		await page.evaluate(async () => {
			const body = new FormData(document.querySelector('form#post'));
			body.set('content', 'New <b onclick=a>b</b>');
			await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
		});
		expect(await site.stored(post.postId)).toBe('New <b>b</b>');
		expect(site.takeNotices().join()).toContain('planted');
	});
}
