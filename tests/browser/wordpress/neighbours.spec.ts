/** Other plugins, each stood in for by the few lines of it that matter. */
import { EditorDriver } from '../../support/editor';
import { FIXTURE_POSTS } from '../../support/invariants';
import { expect, test } from '../../support/wordpress';

const declare = (elements, more = '') =>
	`add_filter('tiny_mce_before_init', fn ($init) => ['custom_elements' => '${elements}' ${more}] + $init, 99);`;

/** As an SEO plugin highlights words: wherever they stand in the HTML. */
const highlight = (editor, pattern) => {
	const mark = "<seomark class='seo'>$&</seomark>";
	editor.setContent(editor.getContent().replace(new RegExp(pattern, 'g'), mark));
	editor.setContent(editor.getContent());
	editor.dom.select('seomark').forEach((one) => one.setAttribute('data-mce-bogus', '1'));
};

for (const autop of [true, false]) {
	test(`highlights are shown and never saved, with wpautop ${autop}`, async ({ post, site }) => {
		site.addPlugin(declare('~seomark', `, 'wpautop' => ${autop}`));
		const source =
			'<p>Tea &amp; <B>more Tea</B> caf&eacute; <code>Tea</code></p>\n\n```\nTea<T>\n```\n\n<p>A <i>hot</i> cup, or <i>hot</i> cup<!-- Tea --> Cr&egrave;me <i class=icon></i> <B>a</B> star</p>';
		await post.open(source);
		await post.run(highlight, 'Tea|A <i>hot|<i>hot</i> cup|Cr.*star');
		await expect(post.body.locator('seomark')).toHaveText([
			'Tea',
			'Tea',
			'hot cup',
			'Crème a star',
		]);
		expect(await post.saved()).toBe(source);
		await post.perform([{ select: ['more Te|a'] }, { type: 'x' }]);
		expect(await post.update()).toBe(source.replace('more Tea', 'more Texa'));
	});
}

test('content that a script reads and sets again keeps its bytes', async ({ post }) => {
	await post.open('Start');
	for (const { name, source } of FIXTURE_POSTS) {
		await post.load(source);
		await post.run((editor) => void editor.setContent(editor.getContent()));
		expect.soft(await post.saved(), name).toBe(source);
	}
});

test('declared elements are shown as themselves', async ({ post, site }) => {
	site.addPlugin(declare('x-note,~x-key'));
	const source = 'Top\n<x-note Tone=warm>Press <x-key>A</x-key></x-note>\nEnd `<x-key>`';
	await post.open(source);
	await expect(post.body.locator(':scope > x-note > x-key')).toHaveText('A');
	await post.perform([{ select: ['Press|'] }, { type: 'x' }]);
	expect(await post.saved()).toBe(source.replace('Press', 'Pressx'));
});

test("removep never answers with another editor's text", async ({ post, page, site }) => {
	site.addPlugin(`add_action('edit_form_after_editor', function () {
		wp_editor('', 'first');
		wp_editor('', 'second');
	});`);
	await post.open('');
	const [first, second] = await Promise.all(
		['first', 'second'].map((id) => new EditorDriver(page, id).ready()),
	);
	const htmlOf = (editor) => editor.run((one) => one.getContent());
	const removep = (html) => page.evaluate((text) => window.wp.editor.removep(text), html);

	await htmlOf(second);
	await second.body.click();
	await page.keyboard.type('Second');
	expect(await removep(await htmlOf(first))).toBe('');

	await first.load('a\n\n\nb');
	await second.load('a\n\n\n\nb');
	const html = await htmlOf(first);
	await first.perform([{ select: ['a|'] }, { type: 'x' }]);
	expect(await removep(html)).toBe('a\n\n\nb');
	expect(await htmlOf(second)).toBe(html);
	expect(await removep(html)).toBe('a\n\nb');
});

test('getContent() shows Markdown code in its lines, and a script can still add to the post', async ({
	post,
	page,
}) => {
	const source = 'Opening\n\n```\na <b>\n\n  c\n```\n\nText\n\n    d();\n      e();';
	await post.open(source);
	const html = await post.run((editor) => editor.getContent());
	const shown = await page.evaluate((innerHTML) => {
		const box = document.body.appendChild(
			Object.assign(document.createElement('div'), { innerHTML }),
		);
		return [...box.children].map(({ innerText }) => innerText);
	}, html);
	expect(shown).toEqual(['Opening', '```\na <b>\n\n  c\n```', 'Text', '    d();\n      e();']);
	await post.run((editor) => void editor.setContent(`${editor.getContent()}<p>End</p>`));
	expect(await post.saved()).toBe(`${source}\n\nEnd`);
});

test('an older post has its paragraphs under "Keep paragraph tags"', async ({ post, site }) => {
	site.addPlugin(
		`add_filter('tiny_mce_before_init', fn ($init) => ['wpautop' => false, 'tadv_noautop' => true] + $init, 99);`,
	);
	const blocks = () => post.body.locator(':scope > *').allInnerTexts();
	await post.open('<h2>Title</h2>\nOpening &copy;\n\nTwo\nlines');
	expect(await blocks()).toEqual(['Title', 'Opening ©', 'Two\nlines']);
	await post.perform([{ select: ['©|'] }, { type: 's' }, { press: 'Enter' }, { type: 'New' }]);
	expect(await post.update()).toBe('<h2>Title</h2>\nOpening &copy;s\n\nNew\n\nTwo\nlines');

	await post.load('<p>Tagged</p>\nOne\n\nTwo');
	expect(await blocks()).toEqual(['Tagged', 'One', 'Two']);
	await post.load('');
	await post.body.click();
	await post.perform([{ type: 'One' }, { press: 'Enter' }, { type: 'Two' }]);
	expect(await post.saved()).toMatch(/^<p>One<\/p>\s*<p>Two<\/p>$/);
});
