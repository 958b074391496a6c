/** An app's filters apply to all content, and nothing of it runs in the app's page. */
import { FRAME, ICON, RUNNING, SOURCE } from '../../support/app-content';
import { expect, test, VERSIONS } from '../../support/upstream';

const HARMLESS = '<p>Words <img src="/none.png"></p>\n';

/** Options, a text, and what is left of it. Plain TinyMCE must leave the same elements and attributes. */
const FILTERS = [
	[
		{ valid_elements: 'p,strong/b,a[href|target=_top],span[!class]' },
		'<h1>Title</h1>\n<P id=a>&#169; <B>b</B> <span>c</span> <a href="javascript:go()" onclick="go()">d</a><script>go()</script></P>',
		'<p>Title</p>\n<P>&#169; <strong>b</strong> c <a target="_top">d</a></P>',
	],
	[{ invalid_elements: 'iframe,em' }, `<P>a <EM>&#169;</EM>${FRAME}</P>`, '<P>a &#169;</P>'],
	[
		{ valid_classes: 'lead', valid_styles: { '*': 'color' } },
		"<P class='x lead' style='margin:0; color:red'>a <em class=lead>&#169;</em></P>",
		'<P class="lead" style="color:red">a <em class=lead>&#169;</em></P>',
	],
	[
		{ sandbox_iframes: true, convert_unsafe_embeds: true },
		`<P>${FRAME}<embed src="/a.mp4" type="video/mp4"></P>`,
		'<P><iframe src="/frame" width=400 height="200" sandbox=""></iframe><video src="/a.mp4" controls=""></video></P>',
	],
];

const outline = (page, html) =>
	page.evaluate(
		(text) =>
			[...new DOMParser().parseFromString(text, 'text/html').body.querySelectorAll('*')].map(
				(one) => [one.localName, ...one.getAttributeNames().sort()].join(' '),
			),
		html,
	);

async function submitSource(page, text, button) {
	await page.getByRole('dialog').getByRole('textbox').fill(text);
	await page.getByRole('dialog').getByRole('button', { name: button }).click();
}

/** Gives an image that cannot load the time to say so. */
async function hasRun(page) {
	// Not by waiting for an idle network, which may never be reported beside a sandboxed frame.
	await page.waitForFunction(() =>
		[window, ...document.querySelectorAll('iframe')]
			.flatMap((view) => [...((view.document ?? view.contentDocument)?.images ?? [])])
			.every((image) => image.complete),
	);
	await page.evaluate(
		() => new Promise((done) => Object.assign(new Image(), { src: '/late.png', onerror: done })),
	);
	return page.evaluate(() => 'ran' in window);
}

for (const version of VERSIONS) {
	test.describe(`TinyMCE ${version}`, () => {
		for (const [options, source, expected] of FILTERS) {
			test(`${Object.keys(options).join(' and ')}, in a load and in dialogs`, async ({
				open,
				page,
			}) => {
				const plain = await (await open(source, { version, ...options, plugins: '' })).content();
				expect(await outline(page, plain)).toEqual(await outline(page, expected));

				const editor = await open(source, { version, ...options, plugins: 'code verbatim_source' });
				expect(await editor.content()).toBe(expected);
				await editor.command('mceCodeEditor');
				await submitSource(page, `${source}<!-- a -->`, 'Save');
				expect(await editor.content()).toBe(`${expected}<!-- a -->`);

				await editor.setContent('<p><!-- a --></p>');
				await editor.body.getByRole('img').dblclick();
				await submitSource(page, source, 'OK');
				expect(await outline(page, await editor.content())).toEqual(await outline(page, expected));
			});
		}

		test('with valid_elements, Enter after a refused heading gives a paragraph', async ({
			open,
		}) => {
			const editor = await open('<h1>Title</h1>\n<p>a <!-- b --></p>', {
				version,
				valid_elements: 'p,strong',
			});
			await expect(editor.body.getByRole('img', { name: 'b' })).toBeVisible();
			await editor.perform([
				{ select: ['Title|'] },
				{ press: 'Enter' },
				{ type: 'New' },
				{ select: ['a|'] },
				{ type: 'h' },
			]);
			await editor.run((one) => one.insertContent('<img src="/none.png"><div>!</div>'));
			expect(await editor.content()).toBe('<p>Title</p>\n<p>New</p>\n<p>ah! <!-- b --></p>');
		});

		test('keep_scripts: false lets nothing out that runs, by any way in', async ({
			open,
			page,
		}) => {
			const verbatim = { keep_scripts: false, templates: [{ title: 'Box', content: RUNNING }] };
			const editor = await open(RUNNING + SOURCE, { version, verbatim });
			expect(await editor.saved()).toBe(HARMLESS + SOURCE);

			await editor.body.getByRole('img', { name: 'i icon' }).dblclick();
			await submitSource(page, "<i class='icon' onclick=go()></i>", 'OK');
			await editor.perform([{ select: ['a < b|'] }, { type: '<img onerror=go()>' }]);
			expect(await editor.content()).toBe(
				HARMLESS + SOURCE.replace('< b', '< b&lt;img onerror=go()>'),
			);

			await editor.setContent('');
			await editor.command('VerbatimTemplate', 'Box');
			expect((await editor.content()).trim()).toBe(HARMLESS.trim());
			for (const args of [{ format: 'raw' }, { no_events: true }]) {
				await editor.setContent(RUNNING, args);
				expect(await editor.content()).toBe(HARMLESS);
			}
			await editor.setContent('[no-richedit]\n');
			await page.getByRole('textbox').first().fill(`[no-richedit]\n${RUNNING}`);
			expect(await editor.saved()).toBe(`[no-richedit]\n${HARMLESS}`);
			expect(await hasRun(page)).toBe(false);
		});

		test('scripts are kept, and do not run in the preview', async ({ open, page }) => {
			const editor = await open(RUNNING + SOURCE, { version, plugins: 'preview verbatim_source' });
			await editor.command('mcePreview');
			const preview = page.getByRole('dialog').frameLocator('iframe');
			await expect(preview.getByText('Words')).toBeVisible();
			await expect(preview.locator('i.icon, iframe')).toHaveCount(2);
			expect(await hasRun(page)).toBe(false);
			expect(await editor.content()).toBe(RUNNING + SOURCE);
		});

		for (const inline of [true, false]) {
			test(`a div, ${inline ? 'edited inline' : 'behind a frame'}, gets all that does not run`, async ({
				open,
				page,
			}) => {
				const source = `${RUNNING}<!-- note --><p>${ICON}${FRAME}</p>`;
				const editor = await open('<p>Start</p>', { version, element: 'div', inline });
				await editor.setContent(source);
				await editor.run((one) => [one.hide(), one.show(), one.save()].length);
				await expect(page.locator('input[name=content]')).toHaveValue(source);

				await editor.run((one) => one.remove());
				await expect(page.locator('#content > p > :is(img, i.icon, iframe)')).toHaveCount(3);
				expect(await page.locator('#content').innerHTML()).toContain('<!-- note -->');
				expect(await hasRun(page)).toBe(false);

				const again = {
					selector: '#content',
					plugins: 'verbatim_source',
					license_key: 'gpl',
					inline,
				};
				await page.evaluate((options) => window.tinymce.init(options).then(() => {}), again);
				expect(await editor.content()).toBe(source);
			});
		}
	});
}
