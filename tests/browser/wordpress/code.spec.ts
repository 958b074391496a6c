import AxeBuilder from '@axe-core/playwright';
import { BLOCK_CASES, INLINE_CASES, runCases } from '../../support/code-cases';
import { example } from '../../support/examples';
import { expect, test } from '../../support/wordpress';

/** WordPress stores a new paragraph as a blank line. */
const withoutParagraphTags = (html) =>
	html
		.replace(/<\/?p>|\n\n(?![^<]*<\/(?:code|pre)>)/g, '¶')
		.replace(/\n?¶[¶\n]*/g, '¶')
		.replace(/^¶|¶$|¶(?=<pre)|(?<=<\/pre>)[¶\n]/g, '');

test('inline code and code blocks in the Visual tab', async ({ post }) => {
	await post.open('');
	await runCases(post, [...INLINE_CASES, ...BLOCK_CASES], withoutParagraphTags);
});

test('a fence takes the keys, but no markup', async ({ post }) => {
	const fence = (text) => `a\n\n\`\`\`py\n${text}\n\`\`\``;
	await post.open(fence('if b:\n    c'));
	await post.perform([
		{ select: ['  c|'] },
		{ type: '\nd[e] <f>' },
		{ press: 'Tab' },
		{ select: ['|if', 'b:|'] },
		{ press: 'Tab' },
		{ command: ['VerbatimInlineCode'] },
		{ command: ['VerbatimCodeBlock', 'go'] },
		{ select: ['|a', 'b:|'] },
		{ command: ['VerbatimInlineCode'] },
		{ command: ['VerbatimCodeBlock'] },
		{ select: ['\n```|'] },
		{ type: '\ng' },
	]);
	expect(await post.saved()).toBe(`${fence('    if b:\n    c\n    d[e] <f>    ')}\n\ng`);
});

test(
	'a block made with the dialog is labelled, can be left, and is published as typed',
	{ tag: '@main' },
	async ({ post, page, site }) => {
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
	},
);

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
