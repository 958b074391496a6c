/** Editors whose document is no body of `p` paragraphs. */
import { expect, test, VERSIONS } from '../../support/upstream';

const ICON = '<i class="icon"></i>';
const LIST = `<li>one ${ICON}</li> <!-- note --> <li>two</li>`;
const LINE = `\n  Title <em>one</em>  two ${ICON}\n`;
const TEMPLATE = { title: 'Icon', content: `${ICON}new` };

const IN_LINE = [
	[[{ select: ['Title|'] }, { type: 's' }], LINE.replace('Title', 'Titles')],
	[[{ select: ['Title|'] }, { press: 'Delete' }], LINE.replace('Title ', 'Title')],
	[
		[{ select: ['|two', 'two|'] }, { press: 'Control+b' }],
		LINE.replace('two', '<strong>two</strong>'),
	],
	[
		[{ select: ['Ti|'] }, { command: ['VerbatimTemplate', TEMPLATE.title] }, { type: 'x' }],
		LINE.replace('Ti', `Ti${TEMPLATE.content}x`),
	],
	[[{ select: ['Title|'] }, { press: 'Control+a' }, { press: 'Delete' }], ''],
];

const IN_LIST = [
	[
		[{ select: ['two|'] }, { type: 'x' }, { press: 'Enter' }, { type: 'y' }],
		`${LIST.replace('two', 'twox')}\n<li>y</li>`,
	],
	[[{ select: ['one|'] }, { type: 's' }], LIST.replace('one', 'ones')],
];

const IN_CODE = [
	[[{ select: ['b  c|'] }, { type: '  d' }], 'if (a) {\n    b  c  d\n\n}\n'],
	[[{ select: ['|b  c'] }, { press: 'Backspace' }], 'if (a) {\n   b  c\n\n}\n'],
];

const TARGETS = [
	['h1', LINE, IN_LINE],
	['span', LINE, IN_LINE],
	['ul', LIST, IN_LIST],
	['pre', 'if (a) {\n    b  c\n\n}\n', IN_CODE],
];

for (const version of VERSIONS) {
	test.describe(`TinyMCE ${version}`, () => {
		for (const [element, source, edits] of TARGETS) {
			test(`an inline editor on ${element} changes only what was edited`, async ({ open }) => {
				const verbatim = { templates: [TEMPLATE] };
				const editor = await open(source, { version, element, inline: true, verbatim });
				for (const [steps, expected] of edits) {
					expect(await editor.content()).toBe(source);
					await editor.perform(steps);
					expect(await editor.content()).toBe(expected);
					await editor.setContent(source);
				}
			});
		}

		test('after bare text comes the paragraph that the app chose', async ({ open }) => {
			const paragraph = { forced_root_block: 'div', forced_root_block_attrs: { class: 'r' } };
			const editor = await open('one &#169; two', { version, ...paragraph });
			await editor.perform([{ select: ['two|'] }, { type: 's' }]);
			expect(await editor.content()).toBe('one &#169; twos');
			await editor.perform([{ press: 'Enter' }, { type: 'b' }]);
			expect(await editor.content()).toBe('one &#169; twos\n<div class="r">b</div>');
		});
	});
}
