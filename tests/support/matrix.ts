import { expect, test } from '@playwright/test';
import { PLUGINS } from './installs';

const WORDS = '<p>Say "hello" now</p>';

async function afterCommand(editor, source, command, value?) {
	await editor.load(source);
	await editor.select('|Say', 'now|');
	await editor.command(command, value);
	return editor.saved();
}

/** One piece of real work for each plugin. The lock comes last, as it ends visual editing. */
const CHECKS = {
	async verbatim_source(editor) {
		const source = "<P class=lead>Say <i class='icon'></i> &#169; now</P>";
		await editor.load(source);
		await editor.perform([{ select: ['Say|'] }, { type: 's' }]);
		expect(await editor.saved()).toBe(source.replace('Say', 'Says'));
	},
	async verbatim_tt(editor) {
		expect(await afterCommand(editor, WORDS, 'VerbatimInlineCode')).toContain('<code>Say');
	},
	async verbatim_code(editor) {
		expect(await afterCommand(editor, WORDS, 'VerbatimCodeBlock')).toMatch(/^<pre.*Say/);
	},
	async verbatim_paste(editor) {
		const styled = '<p>Say <span style="font-family: Calibri">hello</span> now</p>';
		expect(await afterCommand(editor, styled, 'VerbatimCleanUp')).toContain('Say hello now');
	},
	async verbatim_typograf(editor) {
		const saved = await afterCommand(editor, WORDS, 'VerbatimTypograf', { locale: 'ru' });
		expect(saved).toMatch(/(?:«|&laquo;)hello(?:»|&raquo;)/);
	},
	async verbatim_tweet(editor) {
		expect(await afterCommand(editor, WORDS, 'VerbatimTweet', {})).toContain('class="tweet-link"');
	},
	async verbatim_styles(editor) {
		expect(await editor.run((one) => one.queryCommandSupported('VerbatimStyle'))).toBe(true);
	},
	async verbatim_table(editor) {
		const size = { action: 'insert', rows: 1, columns: 2 };
		expect(await afterCommand(editor, WORDS, 'VerbatimTable', size)).toMatch(
			/now[^]*<table>[^]*<td>[^]*<td>/,
		);
	},
	async verbatim_image(editor) {
		await afterCommand(editor, WORDS, 'mceInsertContent', '<img src="/none.png" alt="">');
		await expect(editor.body.locator('..').locator('.verbatim-describe')).toHaveCount(1);
	},
	async verbatim_guard(editor) {
		const source = '[no-richedit]\n\n    a <b>  c';
		await editor.load(source);
		expect(await editor.run((one) => Boolean(one.readonly || one.isHidden()))).toBe(true);
		expect(await editor.saved()).toBe(source);
	},
};

/** The plugins of each editor in the matrix, by its id: each alone, and all together. */
export const MATRIX = {
	...Object.fromEntries(PLUGINS.map((name) => [name, [name]])),
	all: PLUGINS,
};

export async function checkPlugins(editor) {
	const plugins = MATRIX[editor.id];
	const loaded = await editor.run((one) => Object.keys(one.plugins));
	expect(PLUGINS.filter((name) => loaded.includes(name))).toEqual(plugins);
	for (const name of Object.keys(CHECKS).filter((key) => plugins.includes(key))) {
		await test.step(`${name} in editor ${editor.id}`, () => CHECKS[name](editor));
	}
}
