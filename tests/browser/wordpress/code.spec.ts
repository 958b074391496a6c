import AxeBuilder from '@axe-core/playwright';
import { example } from '../../support/examples';
import { expect, test } from '../../support/wordpress';

test('a block made with the dialog is labelled, can be left, and is published as typed', async ({
	post,
	page,
	site,
}) => {
	site.addPlugin(
		`add_shortcode('hello', fn () => 'RAN'); if (!is_admin()) add_shortcode('front', fn () => 'RAN');`,
	);
	await post.open('Intro.\n\nA call');
	await post.body.getByText('A call').click({ clickCount: 3 });
	await page.getByRole('button', { name: 'Code block' }).click();
	const dialog = page.getByRole('dialog', { name: 'Code block' });
	await page.keyboard.type('script');
	await expect(dialog.getByRole('option')).toHaveText(['JavaScript', 'TypeScript', 'script']);
	expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
	await page.keyboard.press('ArrowDown');
	await dialog.getByLabel('First line number').fill('5');
	await page.keyboard.press('Enter');
	await page.keyboard.press('End');
	await page.keyboard.type('\n[front] [[hello]]');
	const label = await post.body
		.locator('pre')
		.evaluate((pre) => getComputedStyle(pre, '::after').content);
	expect(label).toMatch(/typescript.*5/);

	await page.keyboard.press('Escape');
	await page.keyboard.press('Tab');
	await expect(page.locator('#content_ifr')).not.toBeFocused();
	expect(await post.update()).toBe(
		'Intro.\n\n<pre data-linenumber="5"><code class="language-typescript">A call\n&#91;front] [&#91;hello]]</code></pre>',
	);

	await post.perform([{ select: ['call|'] }, { type: ' [hello]' }]);
	await post.update();
	await page.goto(await site.permalink(post.postId));
	expect(await page.locator('main pre').textContent()).toBe('A call [hello]\n[front] [[hello]]');
});

for (const [markup, start, end] of [
	['code', '<code>', '</code>'],
	['tt', '<tt>', '</tt>'],
	['span', '<span class="tt">', '</span>'],
]) {
	test(`a shortcode in new inline code is published as typed, in ${markup}`, async ({
		post,
		page,
		site,
	}) => {
		await site.configure({ tt_markup: markup });
		site.addPlugin(`add_shortcode('hello', fn () => 'RAN');`);
		const toggle = { press: 'Shift+Alt+X' };
		await post.open(`Old ${start}[hello] ab${end}\n\nOne:`);
		await post.perform([
			{ select: ['a|b'] },
			{ type: '[hello]' },
			{ select: ['One:|'] },
			toggle,
			{ type: '[gallery]' },
			toggle,
			{ type: ' two [audio] three `[video]`' },
		]);
		await expect(post.body.locator('code').last()).toHaveText('[video]');
		await post.perform([{ type: ' end' }, { select: ['|[audio', 'audio]|'] }, toggle]);
		expect((await post.update()).replaceAll('\r', '')).toBe(
			`Old ${start}[hello] a&#91;hello]b${end}\n\nOne:${start}&#91;gallery]${end} two ${start}&#91;audio]${end} three <code>&#91;video]</code> end`,
		);
		await page.goto(await site.permalink(post.postId));
		await expect(page.locator('.entry-content p')).toHaveText([
			'Old RAN a[hello]b',
			'One:[gallery] two [audio] three [video] end',
		]);
	});
}

test('the Text tab buttons keep undo, in every editor that has the plugin', async ({
	post,
	page,
	site,
}) => {
	site.addPlugin(`${example('docs/code.md', 'Options')}
		add_filter('verbatim_editor_config', fn ($config, $id) => $id === 'off' ? ['plugins' => []] : $config, 20, 2);
		add_action('edit_form_after_editor', fn () => wp_editor('', 'off', ['tinymce' => false]));`);
	await post.open('x');
	await post.showText();
	await post.textarea.fill('a<b &amp; c');
	await post.textarea.selectText();
	const click = (name, id = 'content') => page.click(`#qt_${id}_verbatim_${name}`);
	const values = ['a<b &amp; c'];
	const expectStep = async (value) => {
		await expect(post.textarea).toHaveValue(value);
		values.push(value);
	};

	await click('decode');
	await expectStep('a<b & c');
	await click('encode');
	await expectStep('a&lt;b &amp; c');
	await click('raw');
	await expectStep('[raw]a&lt;b &amp; c[/raw]');
	await click('pre');
	await expectStep('[raw]<pre>a&lt;b &amp; c</pre>[/raw]');
	await click('code');
	await expect(page.getByRole('dialog').getByRole('option')).toHaveText([
		'No language',
		'Zig',
		'Nim',
	]);
	await page.getByRole('option', { name: 'Nim' }).dblclick();
	await expect(post.textarea).toHaveValue(
		'[raw]<pre><code class="language-nim">a&lt;b &amp; c</code></pre>[/raw]',
	);
	for (const value of values.reverse()) {
		await page.keyboard.press('Control+z');
		await expect(post.textarea).toHaveValue(value);
	}

	await expect(page.locator('#qt_off_strong')).toBeVisible();
	await expect(page.locator('#qt_off_verbatim_pre')).toHaveCount(0);
	await page.evaluate(() => {
		document
			.querySelector('#post-body-content')
			.insertAdjacentHTML('afterbegin', '<textarea id="late"></textarea>');
		window.quicktags({ id: 'late' });
	});
	await click('pre', 'late');
	await expect(page.locator('#late')).toHaveValue('<pre></pre>');
});

test('the page styles `span.tt` and the lines of inline code', async ({ page, site }) => {
	const id = await site.createPost(
		'<span class="big tt">a</span>\n\n<code\nclass="a">b\n\nc</code>',
	);
	await page.goto(`${site.url}/?p=${id}`);
	await expect(page.locator('span.tt')).toHaveCSS('font-family', 'monospace');
	await expect(page.locator('code.a')).toHaveCSS('white-space', 'pre-wrap');
});
