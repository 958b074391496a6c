/** What an app's calls and handlers see of the content, and what they can do to it. */
import { FRAME, ICON, OURS, SOURCE } from '../../support/app-content';
import { expect, openUpstream, test, VERSIONS } from '../../support/upstream';

/** Notes the content of each event, and what the editor answers while that is fired. */
const listen = (editor) => {
	window.heard = [];
	editor.on(
		'BeforeSetContent SetContent GetContent PostProcess SaveContent PastePreProcess',
		(event) => window.heard.push([event.type, event.content]),
	);
	editor.on('BeforeExecCommand ExecCommand', ({ type, value }) =>
		window.heard.push([type, value?.content ?? value]),
	);
	editor.on('SetContent NodeChange change input', ({ type }) =>
		window.heard.push([`during ${type}`, editor.getContent()], ['saved', editor.save()]),
	);
};

for (const version of VERSIONS) {
	test.describe(`TinyMCE ${version}`, () => {
		test('chips are seen at their size, also after undo and a paste', async ({ open, page }) => {
			const editor = await open(SOURCE, { version });
			const widths = () =>
				editor.body
					.locator('img')
					.evaluateAll((all) => all.map(({ width }) => width > 30 && width));
			await expect.poll(widths).toEqual([expect.any(Number), expect.any(Number), 400]);
			const loaded = await widths();
			await editor.perform([{ select: ['One|', '|café'] }, { press: 'Control+x' }]);
			await expect(editor.body.locator('img')).toHaveCount(2);
			await page.keyboard.press('Control+v');
			await expect.poll(widths).toEqual(loaded);
			await editor.perform([{ press: 'Control+z' }, { press: 'Control+z' }]);
			await expect.poll(widths).toEqual(loaded);
			expect(await editor.content()).toBe(SOURCE);
		});

		test('no handler ever sees a stand-in or a marker', async ({ open, page }) => {
			const templates = [{ title: 'Box', content: `<aside>${ICON} Box</aside>` }];
			const editor = await open(SOURCE, { version, setup: listen, verbatim: { templates } });
			const heard = () => page.evaluate(() => window.heard.splice(0));
			expect(await heard()).toContainEqual(['during setcontent', SOURCE]);

			await editor.setContent(SOURCE);
			expect(await heard()).toEqual(
				expect.arrayContaining(
					['beforesetcontent', 'setcontent', 'during setcontent', 'saved'].map((type) => [
						type,
						SOURCE,
					]),
				),
			);

			await editor.perform([
				{ select: ['One|', 'café|'] },
				{ press: 'Control+c' },
				{ select: ['Two|'] },
				{ press: 'Control+v' },
				{ type: '!' },
				{ command: ['VerbatimTemplate', 'Box'] },
				{ command: ['Undo'] },
				{ command: ['Redo'] },
			]);
			await editor.paste({ 'text/html': '<p><math><mi>x</mi></math></p>' });
			expect((await heard()).filter(([, content]) => OURS.test(content))).toEqual([]);
			expect((await editor.content()).split(ICON)).toHaveLength(4);
			expect(await editor.content()).toContain('<math>');
		});

		test('every call that gives content gives source, and takes it back', async ({ open }) => {
			const editor = await open(SOURCE, { version });
			await editor.select('One|', '|café');
			const answers = await editor.run((one) => {
				const tree = one.getContent({ format: 'tree' });
				return {
					selection: one.selection.getContent().trim(),
					element: one.serializer.serialize(one.getBody().firstChild),
					tree: [tree.getAll('i')[0].attr('class'), tree.getAll('iframe')[0].attr('width')],
					selectedTree: one.selection.getContent({ format: 'tree' }).getAll('i').length,
					raw: one.getContent({ format: 'raw' }),
					silent: one.getContent({ no_events: true }),
				};
			});
			expect(answers).toEqual({
				selection: ICON,
				element: `<P>One ${ICON} caf&eacute; &copy;</P>`,
				tree: ['icon', '400'],
				selectedTree: 1,
				raw: SOURCE,
				silent: SOURCE,
			});

			await editor.run((one) => one.insertContent(`<em>${one.selection.getContent()}</em>`));
			expect(await editor.content()).toMatch(new RegExp(`<em>\\W*(?:nbsp;)?${ICON}.*</em>`));
			expect(await editor.run((one, text) => one.setContent(text) ?? text, SOURCE)).toBe(SOURCE);
			await editor.setContent('<p>Other</p>');
			await editor.run((one) => [one.hide(), one.setContent('<P>Unseen</P>')].length);
			expect(await editor.content()).toBe('<P>Unseen</P>');
			await editor.run((one) => [one.show(), one.resetContent()].length);
			expect(await editor.content()).toBe(SOURCE);
			await editor.run((one) => void one.setContent(one.getContent({ format: 'tree' })));
			expect(await editor.content()).toMatch(/<i class="icon"><\/i>[^]*<!-- note -->[^]*<iframe/);
		});

		test('the app has the last word, on the way in and on the way out', async ({ open }) => {
			const setup = (editor) => {
				editor.on('BeforeSetContent', (event) => {
					event.content = event.content.replace('One', 'First');
					if (event.content === 'Refused') {
						event.preventDefault();
					}
				});
				editor.on(
					'GetContent',
					(event) => (event.content = event.content.replace('Two', 'Second')),
				);
			};
			const editor = await open(SOURCE, { version, setup });
			const expected = SOURCE.replace('One', 'First').replace('Two', 'Second');
			expect(await editor.shown()).toContain('First');
			expect([await editor.content(), await editor.saved()]).toEqual([expected, expected]);
			await editor.setContent('Refused');
			await editor.perform([{ select: ['First|'] }, { type: '!' }]);
			expect(await editor.content()).toBe(expected.replace('First', 'First!'));

			await editor.run((one) => {
				one.once('SetContent', () => one.dom.addClass(one.dom.select('p'), 'seen'));
				one.setContent('<p>a &#169;</p>');
			});
			expect(await editor.content()).toBe('<p class="seen">a &#169;</p>');
		});

		test('a handler of a pasted node gets its elements, and may take some out', async ({
			open,
			page,
		}) => {
			const setup = (editor) =>
				editor.on('PastePostProcess', ({ node }) =>
					node.querySelectorAll(window.refused).forEach((one) => one.remove()),
				);
			const source = `<p>One ${ICON}<!-- note -->${FRAME} two</p>`;
			const editor = await open(source, { version, setup });
			for (const [refused, expected] of [
				['img', source],
				['iframe', '<p>One <i class="icon"></i><!-- note --> two</p>'],
			]) {
				await page.evaluate((selector) => (window.refused = selector), refused);
				await editor.perform([{ select: ['O|ne', 'tw|o'] }, { press: 'Control+x' }]);
				await expect(editor.body).toHaveText('Oo');
				await page.keyboard.press('Control+v');
				await expect.poll(() => editor.content()).toBe(expected);
			}
		});

		test('an attribute without a value can be taken off, and put on', async ({ open }) => {
			const source = '<OL reversed start=3><li>One <img alt="" src=a.png></li></OL>';
			const editor = await open(source, { version });
			const change = (name, attribute) =>
				editor.run(
					(one, [selector, key]) => void one.dom.select(selector)[0].toggleAttribute(key),
					[name, attribute],
				);
			await change('ol', 'reversed');
			await change('img', 'alt');
			await change('img', 'ismap');
			expect(await editor.content()).toBe(
				'<OL start=3><li>One <img src=a.png ismap="ismap"></li></OL>',
			);
			await editor.setContent('<OL start=3><li>One</li></OL>');
			await change('ol', 'reversed');
			expect(await editor.content()).toBe('<OL start=3 reversed=""><li>One</li></OL>');
		});

		test('an accordion opens and closes', async ({ open }) => {
			const accordion = (state) =>
				`<details class="mce-accordion"${state}><summary>Sum</summary><p>Body &#169;</p></details>`;
			const editor = await open(accordion(' open'), {
				version,
				plugins: 'accordion verbatim_source',
			});
			const toggle = [{ select: ['Su|m'] }, { command: ['ToggleAccordion'] }];
			await editor.perform(toggle);
			await expect.poll(() => editor.content()).toBe(accordion(''));
			await editor.perform(toggle);
			await expect.poll(() => editor.content()).toBe(accordion(' open'));
		});

		test('the anchor dialog renames a loaded anchor', async ({ open, page }) => {
			const source = (name) => `<P>&#169; <a id="${name}"></a>One <A NAME=other></A></P>`;
			const editor = await open(source('old'), { version, plugins: 'anchor verbatim_source' });
			expect(await editor.content()).toBe(source('old'));
			await editor.body.locator('a#old').click();
			await editor.command('mceAnchor');
			await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('old');
			await page.getByRole('dialog').getByRole('textbox').fill('new');
			await page.getByRole('button', { name: 'Save' }).click();
			expect(await editor.content()).toBe(source('new'));
		});

		test("TinyMCE's own placeholders are shown, and never saved", async ({ open }) => {
			const source =
				'<p>Dear {{name}}, <a href="<?php a() ?>">go</a> &#169;</p>\n<!-- pagebreak -->\n' +
				'<p class="mceNonEditable">Fixed</p>\n<p contenteditable="false">Too</p>';
			const editor = await open(source, {
				version,
				plugins: 'pagebreak verbatim_source',
				noneditable_regexp: /\{\{\w+\}\}/g,
				protect: [/<\?php.*?\?>/g],
			});
			await expect(editor.body.locator('img.mce-pagebreak')).toHaveCount(1);
			await expect(editor.body.locator('[contenteditable=false]')).toHaveText([
				'{{name}}',
				'Fixed',
				'Too',
			]);
			expect(await editor.content()).toBe(source);
			await editor.perform([{ select: ['Dear|'] }, { type: 'est' }]);
			expect(await editor.content()).toBe(source.replace('Dear', 'Dearest'));
		});

		test('what bundled plugins do to a loaded text is no edit', async ({ open }) => {
			const source =
				['language-js wide', 'language-C++', 'language-CSS']
					.map((name) => `<pre class="${name}"><code class=a>a &lt; <b>b</b></code></pre>\n`)
					.join('') + '<details><summary>a&nbsp;b</summary></details><TABLE><TR><TD>c</TABLE>';
			const plugins = 'accordion codesample table visualchars verbatim_source';
			const editor = await open(source, { version, plugins, visualchars_default_state: true });
			await expect(editor.body.locator('pre .token').first()).toBeVisible();
			expect(await editor.content()).toBe(source);
		});

		test('an image with its data in its address keeps it', async ({ open }) => {
			const image =
				'<img alt=a src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==">';
			const editor = await open(`<p>One ${image}</p>`, { version });
			await editor.perform([{ select: ['One|'] }, { type: 's' }]);
			expect(await editor.content()).toBe(`<p>Ones ${image}</p>`);
		});

		test('the media dialog shows a frame, and changes it', async ({ open, page }) => {
			const editor = await open(SOURCE, { version, plugins: 'media verbatim_source' });
			await editor.body.getByRole('img', { name: /^iframe/ }).click();
			await editor.command('mceMedia');
			const dialog = page.getByRole('dialog');
			await expect(dialog.getByLabel('Source', { exact: true })).toHaveValue('/frame');
			await expect(dialog.getByLabel('Width')).toHaveValue('400');
			await dialog.getByLabel('Width').fill('600');
			await dialog.getByRole('button', { name: 'Save' }).click();
			const [before, after] = SOURCE.split(FRAME);
			const saved = await editor.content();
			expect(saved.startsWith(before) && saved.endsWith(after), saved).toBe(true);
			expect(saved.slice(before.length, -after.length)).toMatch(
				/^<iframe [^<]*width="600"[^<]*<\/iframe>$/,
			);
		});

		test('a copy is source on the clipboard, and whole in another tab', async ({ open, page }) => {
			const editor = await open(SOURCE, { version, plugins: 'verbatim_source' });
			await editor.select('|One', 'a < b|');
			const data = await editor.run((one) => {
				const clipboardData = new DataTransfer();
				one
					.getBody()
					.dispatchEvent(
						new ClipboardEvent('copy', { clipboardData, bubbles: true, cancelable: true }),
					);
				return Object.fromEntries(
					clipboardData.types.map((type) => [type, clipboardData.getData(type)]),
				);
			});
			expect(data['text/html']).toContain(ICON);
			expect(data['text/html']).toContain('<pre>```\n  a &lt; b</pre>');
			expect(data['text/html']).not.toMatch(OURS);

			const other = await openUpstream(page, '', { version, plugins: 'verbatim_source' });
			await other.paste(data);
			for (const part of [ICON, '<!-- note -->', FRAME, '```\n  a < b']) {
				expect(await other.content()).toContain(part);
			}
		});

		test('only a chip in editable content opens its dialog', async ({ open, page }) => {
			const source = `<p contenteditable="false">Fixed ${ICON}</p><p>One ${ICON}</p>`;
			const editor = await open(source, { version });
			const chips = editor.body.getByRole('img', { name: 'i icon' });
			await editor.select('One|');
			await chips.first().dispatchEvent('dblclick');
			await expect(page.getByRole('dialog')).toHaveCount(0);
			await chips.last().dblclick();
			await expect(page.getByRole('dialog')).toHaveCount(1);
		});

		test('our buttons and commands leave a disabled or read-only editor alone', async ({
			open,
			page,
		}) => {
			const source = `<p>Say "hello" ${ICON} <img src="/none.png"></p>`;
			// TinyMCE 6 has no `disabled`.
			const off = version > 6 ? { disabled: true } : { readonly: true };
			const verbatim = { templates: [{ title: 'Box', content: '<p>Box</p>' }] };
			const editor = await open(source, { version, verbatim, ...off });
			await editor.select('|Say', 'hello|');
			for (const name of ['Inline code', 'Code block', 'Fix typography', 'Tweet link']) {
				await expect(page.getByRole('button', { name })).toBeDisabled();
			}
			const commands =
				'InlineCode CodeBlock Typograf Tweet Table Template CleanUp Lock DescribeImage';
			for (const name of commands.split(' ')) {
				await editor.command(`Verbatim${name}`);
			}
			await editor.body.getByRole('img', { name: 'i icon' }).dispatchEvent('dblclick');
			await expect(page.getByRole('dialog')).toHaveCount(0);
			expect(await editor.content()).toBe(source);

			await editor.run((one) =>
				one.readonly ? one.mode.set('design') : one.options.set('disabled', false),
			);
			await editor.select('|Say', 'Say|');
			await page.getByRole('button', { name: 'Inline code' }).click();
			expect(await editor.content()).toBe(source.replace('Say', '<code>Say</code>'));
		});
	});
}
