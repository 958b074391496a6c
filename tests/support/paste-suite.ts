/** What paste must do in every editor. Each check takes a driver of an editor that is open. */

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { clipboards, readable } from './clipboards';

const WORD = '<p class=MsoNormal><b>One</b><o:p></o:p></p><p class=MsoNormal>Two<o:p></o:p></p>';

/** The document as shown, without the editor's own attributes and padding. */
export const shownHtml = (editor) =>
	editor.run((instance) => {
		const body = instance.getBody().cloneNode(true);
		body
			.querySelectorAll('br[data-mce-bogus],[data-mce-bogus=all]')
			.forEach((node) => node.remove());
		return body.innerHTML.replace(
			/ data-(?:mce|verbatim)-[\w-]+="[^"]*"| class="mce-item-table"|\ufeff/g,
			'',
		);
	});

/** Gives the text of the open notices, and closes them. */
export const takeNotices = (editor) =>
	editor.run(({ notificationManager }) =>
		[...notificationManager.getNotifications()]
			.map((notice) => {
				const { text } = notice.settings;
				notice.close();
				return text;
			})
			.join('\n'),
	);

async function start(editor, source, ...places) {
	await takeNotices(editor);
	await editor.load(source);
	await (places.length
		? editor.select(...places)
		: editor.run((instance) => {
				instance.focus();
				instance.selection.setCursorLocation(instance.getBody().firstChild, 0);
			}));
}

/** Puts data on the browser's real clipboard, as another program would. */
async function copyElsewhere({ page }, data) {
	await page.evaluate((types) => {
		const field = document.body.appendChild(document.createElement('input'));
		field.focus();
		field.oncopy = (event) => {
			Object.entries(types).forEach(([type, value]) => event.clipboardData.setData(type, value));
			event.preventDefault();
			setTimeout(() => field.remove());
		};
	}, data);
	await page.keyboard.press('ControlOrMeta+c');
}

const press = (editor, key) => editor.page.keyboard.press(`ControlOrMeta+${key}`);

export const pasteChecks = {
	async 'each program’s clipboard arrives as expected'(editor) {
		// Editors order attributes and space styles in their own ways.
		const normal = (html) =>
			html
				// In WordPress a new table gets a figure.
				.replace(/<figure class="wp-block-table">\s*([^]*?)<\/figure>\n?/g, '$1')
				.replace(/text-align: ?(\w+);?/g, '$1')
				.replace(
					/<(\w+) ([^>]*)>/g,
					(_, tag, rest) => `<${tag} ${rest.match(/[\w-]+="[^"]*"/g).sort()}>`,
				)
				.replaceAll('<td><br></td>', '<td></td>')
				.replaceAll('<td>&nbsp;</td>', '<td></td>');
		for (const { name, html, expectedFile } of clipboards) {
			await start(editor, '');
			await editor.paste({ 'text/html': html });
			const shown = (await shownHtml(editor)).replace(/<p>(?:<br>|&nbsp;)?<\/p>$/, '');
			expect.soft(normal(readable(shown)), name).toBe(normal(readFileSync(expectedFile, 'utf8')));
		}
		expect(await editor.page.evaluate(() => window.ran)).toBeUndefined();
	},

	async 'Ctrl+V pastes at the caret, in one undo step'(editor) {
		await copyElsewhere(editor, {
			'text/html': '<p class=MsoNormal>1. <i>new</i></p>',
			'text/plain': '1. new',
		});
		await start(editor, '<p>Start end</p>', 'Start| end');
		await editor.page.keyboard.type(':');
		await press(editor, 'v');
		expect(await shownHtml(editor)).toBe('<p>Start:1. <em>new</em> end</p>');
		await press(editor, 'z');
		expect(await shownHtml(editor)).toBe('<p>Start: end</p>');
	},

	async 'paste as text is left to the editor'(editor) {
		await start(editor, '');
		await editor.command('mceTogglePlainTextPaste');
		await editor.paste({ 'text/html': WORD, 'text/plain': 'One\n\nTwo' });
		await editor.command('mceTogglePlainTextPaste');
		expect(await shownHtml(editor)).toMatch(/^<p>One<\/p><p>(?:<br>)?Two/);
	},

	async 'plain text is prose unless it is code, and only prose loses its ligatures'(editor) {
		await start(editor, '');
		await editor.paste({ 'text/plain': 'The ﬁrst œuvre:\n\n- ﬂour\n  - `ﬁne`' });
		expect(await shownHtml(editor)).toMatch(/^<p>The first œuvre:<\/p><p>.*- flour<br>.*ﬁne/);
		await start(editor, '');
		await editor.paste({ 'text/plain': 'if a:\n    ﬁ()' });
		expect(await editor.saved()).toContain('<pre><code>if a:\n    ﬁ()</code></pre>');
	},

	async 'fenced code in plain text keeps its indentation, between paragraphs'(editor) {
		await start(editor, '');
		const text =
			'Run <b>:\r\n\r\n1. Go\n   ```py\n   if a < b:\n\n       go()\n   ```\nThen\nrest.';
		await editor.paste({ 'text/plain': text });
		expect(await shownHtml(editor)).toBe(
			'<p>Run &lt;b&gt;:</p><p>1. Go</p>' +
				'<pre><code class="language-py">if a &lt; b:\n\n    go()</code></pre><p>Then<br>rest.</p>',
		);
	},

	async 'a lazy image and code without pre arrive, in one undo step'(editor) {
		await start(editor, '<p>Here</p>', 'Here|');
		await editor.paste({
			'text/html':
				'<p><img src="data:," data-src="/h.png" alt="H"></p>' +
				'<code><span style="display:block">if a:</span><span style="display:block">  b</span></code>',
		});
		expect(await editor.saved()).toMatch(/ src="[^"]*h\.png"[^]*<pre><code>if a:\n {2}b</);
		await editor.command('Undo');
		expect(await editor.saved()).toBe('<p>Here</p>');
	},

	async 'a URL over a selection makes a link'(editor) {
		const url = 'https://example.com/a';
		await start(editor, '<p>See this page</p>', '|this', 'this|');
		await editor.paste({ 'text/html': `<span style="color:red">${url}</span>`, 'text/plain': url });
		expect(await shownHtml(editor)).toBe(`<p>See <a href="${url}">this</a> page</p>`);
	},

	async 'code takes exact text'(editor) {
		const text = '\tif (a  < b) {\r\n\r\n  "https://example.com" &amp; }';
		for (const data of [{ 'text/plain': text }, { 'text/plain': text, 'text/html': WORD }]) {
			await copyElsewhere(editor, data);
			await start(editor, '<pre><code>one two</code></pre>', 'one| two');
			await press(editor, 'v');
			await editor.page.keyboard.type('!');
			const code = editor.body.locator('pre');
			expect(await code.textContent()).toBe(`one${text.replaceAll('\r', '')}! two`);
			await expect(code.locator('*')).toHaveCount(1);
		}
	},

	async 'so does a Markdown span'(editor) {
		await start(editor, '<p>Type `ab` now</p>', 'a|b');
		await editor.paste({ 'text/plain': '<i>', 'text/html': WORD });
		expect(await shownHtml(editor)).toBe('<p>Type `a&lt;i&gt;b` now</p>');
	},

	async 'also from inside the editor'(editor) {
		await start(editor, '<pre>a\n\t  b\n\nc</pre><pre>[]</pre>', '|a', 'c|');
		await press(editor, 'c');
		await editor.select('[|]');
		await press(editor, 'v');
		expect(await editor.body.locator('pre').last().textContent()).toBe('[a\n\t  b\n\nc]');
		await press(editor, 'z');
		expect(await editor.body.locator('pre').last().textContent()).toBe('[]');
	},

	async 'a copy from inside is not cleaned'(editor) {
		const part = 'A <span class="MsoNormal">1. red</span><svg><g/></svg> Z';
		await start(editor, `<p>${part}</p><p>To:.</p>`, '|A', 'Z|');
		await press(editor, 'c');
		await editor.select('To:|');
		await press(editor, 'v');
		expect((await editor.saved()).split(part)).toHaveLength(3);
	},

	async 'TinyMCE’s mark alone brings no stand-in'(editor) {
		const html =
			'<p>a <span class="b" data-verbatim-chip="%3c.script%3e." data-wp-more="more">c</span></p>';
		await start(editor, '');
		await editor.paste({ 'text/html': html, 'x-tinymce/html': html });
		expect(await shownHtml(editor)).toBe('<p>a <span class="b">c</span></p>');
		expect(await editor.saved()).not.toMatch(/script|more/);
	},

	async 'dropped HTML is cleaned'(editor) {
		await start(editor, '<p>Here</p>');
		await editor.run((instance, html) => {
			const { DataTransfer, DragEvent } = instance.getWin();
			const dataTransfer = new DataTransfer();
			dataTransfer.setData('text/html', html);
			const { right, top } = instance.getBody().firstChild.getBoundingClientRect();
			const init = {
				dataTransfer,
				clientX: right - 2,
				clientY: top + 5,
				bubbles: true,
				cancelable: true,
			};
			instance.getBody().dispatchEvent(new DragEvent('drop', init));
		}, '<p class=MsoNormal>1. <span style="font-weight:bold">a</span></p>');
		await expect.poll(() => shownHtml(editor)).toBe('<p>Here1. <strong>a</strong></p>');
	},

	async 'what cannot be pasted is announced, and the post is unchanged'(editor) {
		await start(editor, '<p>Keep me</p>', '|Keep', 'me|');
		await editor.paste({ 'text/html': '<img src="file:///a.png" alt="Chart">' });
		expect(await takeNotices(editor)).toMatch(/^1 image .*Chart/);
		await editor.paste({ 'text/html': `${'<div>'.repeat(300)}a` });
		expect(await takeNotices(editor)).toContain('256 levels');
		await editor.run((instance) => {
			const clipboardData = new DataTransfer();
			clipboardData.setData('text/html', '<p>a</p>'.repeat(3_000_000));
			const init = { clipboardData, bubbles: true, cancelable: true };
			instance.getBody().dispatchEvent(new ClipboardEvent('paste', init));
		});
		expect(await takeNotices(editor)).toContain('20 MB');
		expect(await editor.saved()).toBe('<p>Keep me</p>');
	},

	async 'clean-up of the post leaves stand-ins whole, in one undo step'(editor) {
		const kept = [
			'<script>  x("<b>")  </script>',
			'```\n<span style="color:red">a</span>\n\n   b\n```',
			'<pre class="brush: js">  a\n\tb</pre>',
			'<img class="alignleft wp-image-1" src="/a.png" alt="">',
			'<a class="tweet-link" href="https://x.com/intent/tweet?text=a" target="_blank" rel="noopener">a</a>',
			'<a href="/ad" rel="nofollow">a</a>',
			'<!--more-->',
			'<table><tbody><tr><td></td><td>a</td></tr></tbody></table>',
		];
		const messy =
			'<h1 style="color:red;text-align:center">A <span style="font-weight:bold;color:red">b</span></h1>';
		const source = [messy, ...kept].join('\n\n');
		await start(editor, source, 'A| b');
		await editor.command('VerbatimCleanUp');
		const saved = await editor.saved();
		expect(saved).toBe(
			['<h2 style="text-align: center;">A <strong>b</strong></h2>', ...kept].join('\n\n'),
		);
		await takeNotices(editor);
		await editor.command('VerbatimCleanUp');
		expect(await takeNotices(editor)).toContain('nothing to clean');
		await editor.command('Undo');
		expect(await editor.saved()).toBe(source);
	},

	async 'clean-up of a selection leaves the rest'(editor) {
		const red = (text) => `<span class="red">${text}</span>`;
		const cases = [
			[
				`<p>${red('one two three')}</p>`,
				'|two',
				'two|',
				`<p>${red('one ')}two${red(' three')}</p>`,
			],
			['<p><em>one two three</em></p>', '|two', 'two|', '<p><em>one two three</em></p>'],
			[
				`<p class="a">${red('one')}</p><p class="a">two</p>`,
				'|one',
				'one|',
				'<p>one</p><p class="a">two</p>',
			],
			[
				`<ul class="a"><li>${red('one two')}</li><li class="b">${red('three')}</li><li class="c">four</li></ul>`,
				'|two',
				'three|',
				`<ul class="a"><li>${red('one ')}two</li><li>three</li><li class="c">four</li></ul>`,
			],
		];
		for (const [source, from, to, expected] of cases) {
			await start(editor, source, from, to);
			await editor.command('VerbatimCleanUp');
			expect(await shownHtml(editor)).toBe(expected);
			expect(await editor.run(({ selection }) => `${selection.getRng()}`)).toContain(from.slice(1));
		}
	},
};
