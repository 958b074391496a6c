/** What boxes and templates must do in every editor. Each check takes a driver of an editor that has `BOXES`. */

import { expect } from '@playwright/test';

const NOTE = '<aside class="note">Mind the step</aside>';
const CARD = '<div class="card"><div class="body"><h4>Title</h4><p>Body</p></div></div>';
const KEY = '<kbd class="key"><b>Ctrl</b></kbd>';

export const BOXES = {
	styles: [
		{ title: 'Intro', selector: 'p', classes: 'intro' },
		{ title: 'Loud', selector: 'p,h2', classes: 'loud' },
		{ title: 'Good', selector: 'td', classes: 'good' },
		{ title: 'Box', block: 'div', wrapper: true, classes: 'box' },
	],
	styles_css: '.note{background:#ff0;color:#00f;font-size:30px}',
	templates: Object.entries({ Note: NOTE, Card: CARD, Key: KEY, Icon: '<i class="icon"></i>' }).map(
		([title, content]) => ({ title, content }),
	),
};

const ENDINGS = [
	NOTE,
	CARD.replace('Body', 'Mind the step'),
	'<div class="old">Mind the step</div>',
	'<section><p>One</p><p>Mind the step</p></section>',
	'<details open><summary>More</summary><p>Mind the step</p></details>',
	'<blockquote><p>Mind the step</p></blockquote>',
	'<my-box><p>Mind the step</p></my-box>',
	'<figure><img src="/a.png" alt="A" width="9" height="9"><figcaption>Mind the step</figcaption></figure>',
];
const WITHOUT_ENTER = [
	'<figure class="wp-block-table"><table><tr><td>Mind the step</td><td>b</td></tr></table></figure>',
	'<aside><pre>Mind the step</pre></aside>',
	'<aside><ul><li>Mind the step</li></ul></aside>',
];

const TOP = '<p>Top &copy;</p>\n';
const enter = { press: 'Enter' };
const template = (title) => ({ command: ['VerbatimTemplate', title] });
const style = (title) => ({ command: ['VerbatimStyle', title] });
/** Only WordPress leaves out the tags of a plain paragraph. */
const plain = (html) => html.replace(/<\/?p>|\n/g, '');

async function after(editor, source, ...steps) {
	await editor.load(source);
	await editor.perform(steps);
	return editor.saved();
}

export const boxChecks = {
	async 'Down Arrow, Enter twice and a click below leave a box that ends the post'(editor) {
		for (const box of [...ENDINGS, ...WITHOUT_ENTER]) {
			const ways = {
				arrow: () => editor.press('ArrowDown'),
				async click() {
					const { x, y, height } = await editor.body
						.locator('> :not([data-mce-bogus])')
						.last()
						.boundingBox();
					await editor.page.mouse.click(x + 40, y + height + 12);
				},
				...(ENDINGS.includes(box) && { enter: () => editor.perform([enter, enter]) }),
			};
			for (const [name, leave] of Object.entries(ways)) {
				await editor.load(TOP + box);
				await editor.select('step|');
				await leave();
				await editor.perform([{ type: 'Out' }]);
				expect
					.soft((await editor.saved()).replace(/\s*(?:<p>)?Out(?:<\/p>)?$/, ' | Out'), name)
					.toBe(`${TOP}${box} | Out`);
			}
		}
	},

	async 'looking for a way out changes nothing, and Up Arrow leads above a box'(editor) {
		expect(await after(editor, NOTE, { select: ['step|'] }, { press: 'ArrowDown' })).toBe(NOTE);
		const above = await after(
			editor,
			NOTE,
			{ select: ['Mi|nd'] },
			{ press: 'ArrowUp' },
			{ type: 'Out' },
		);
		expect(plain(above)).toBe(`Out${NOTE}`);
	},

	async 'one Enter makes a paragraph in the box, which has an outline'(editor) {
		const stored = await after(editor, NOTE, { select: ['step|'] }, enter, { type: 'Two' });
		expect(plain(stored)).toBe(NOTE.replace('step', 'stepTwo'));
		await expect(editor.body.locator('aside > p')).toHaveCount(2);
		await expect(editor.body.locator('aside')).toHaveCSS('outline-style', 'dashed');
		await editor.perform([{ press: 'Control+z' }, { press: 'Control+z' }]);
		expect(await editor.saved()).toBe(NOTE);
	},

	async 'Enter on a chip in a box still opens its source'(editor) {
		const source = NOTE.replace('step', 'step<i class="icon"></i>');
		await after(editor, source, { select: ['step|'] }, { press: 'ArrowRight' }, enter);
		await editor.page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
		expect(await editor.saved()).toBe(source);
	},

	async 'a second template goes after the first'(editor) {
		const start = [TOP.trim(), { select: ['©|'] }];
		expect(
			plain(await after(editor, ...start, template('Note'), template('Card'), template('Note'))),
		).toBe(plain(TOP + NOTE + CARD + NOTE));
		expect(
			plain(
				await after(editor, ...start, template('Card'), { select: ['Ti|tle'] }, template('Note')),
			),
		).toBe(plain(TOP + CARD + NOTE));
		await editor.press('Control+z');
		expect(plain(await editor.saved())).toBe(plain(TOP + CARD));
	},

	async 'typing goes on in a template that was put into a list'(editor) {
		const stored = await after(
			editor,
			'<ul><li>one</li><li>two</li></ul>',
			{ select: ['one|'] },
			template('Note'),
			{ type: '!' },
		);
		expect(stored).toContain('step!</aside>');
	},

	async 'text that is joined across the edge of a box brings no looks along'(editor) {
		const source = `${TOP}<aside class="note"><p>In <b>it</b></p></aside>\n<p>End</p>`;
		for (const [place, press] of [
			['|End', 'Backspace'],
			['|In', 'Backspace'],
			['©|', 'Delete'],
		]) {
			const stored = await after(editor, source, { select: [place] }, { press }, { type: '!' });
			expect.soft(stored).not.toMatch(/style|span/);
			expect.soft(await editor.shown()).toMatch(/it!End|©!In/);
		}
	},

	async 'typing after an inline template goes on outside it'(editor) {
		for (const { title, content } of BOXES.templates.slice(2)) {
			for (const place of ['Top|', '©|']) {
				const stored = await after(editor, TOP, { select: [place] }, template(title), {
					type: 'xy',
				});
				expect
					.soft(stored)
					.toBe(TOP.replace(place === 'Top|' ? 'Top' : '&copy;', `$&${content}xy`));
			}
		}
	},

	async 'a wrapper style makes one box, and takes it off again'(editor) {
		const inner =
			'<p>Bring &copy;</p>\n<ul>\n  <li>boots</li>\n  <li>water</li>\n</ul>\n<pre>a  b</pre>';
		const source = `${TOP}${inner}\n<p>End</p>`;
		const boxed = await after(editor, source, { select: ['Br|ing', 'a | b'] }, style('Box'));
		// Blocks that go a level deeper are laid out like others of that level.
		expect(boxed.replace(/\s*(<\/?div[^>]*>)\s*| +(?=<ul|<pre)/g, '$1')).toBe(
			`${TOP.trim()}<div class="box">${inner}</div><p>End</p>`,
		);
		await editor.perform([{ select: ['bo|ots'] }, style('Box')]);
		expect(await editor.saved()).toBe(source);
		expect(plain(await after(editor, source, { select: ['bo|ots'] }, style('Box')))).toMatch(
			/<div class="box"> *<ul>.*<\/ul><\/div>/,
		);
	},

	async 'a style comes off an element that it no longer fits'(editor) {
		const source = '<p class="intro loud own">Fair</p>';
		const select = { select: ['Fa|ir'] };
		expect(await after(editor, source, select, { command: ['FormatBlock', 'h2'] })).toBe(
			'<h2 class="loud own">Fair</h2>',
		);
		await editor.press('Control+z');
		expect(await editor.saved()).toBe(source);
		expect(await after(editor, source, select, { command: ['InsertUnorderedList'] })).not.toMatch(
			/intro|loud/,
		);
	},
};
