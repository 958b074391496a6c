import { BLOCK_CASES, INLINE_CASES, runCases } from '../../support/code-cases';
import { expect, test } from '../../support/classic';

/** WordPress stores a new paragraph as a blank line. */
const withoutParagraphTags = (html) =>
	html
		.replace(/<\/?p>|\n\n(?![^<]*<\/(?:code|pre)>)/g, '¶')
		.replace(/\n?¶[¶\n]*/g, '¶')
		.replace(/^¶|¶$|¶(?=<pre)|(?<=<\/pre>)[¶\n]/g, '');

test('inline code and code blocks in the Visual tab', { tag: '@main' }, async ({ post }) => {
	await runCases(post, [...INLINE_CASES, ...BLOCK_CASES], withoutParagraphTags);
});

test('a fence takes the keys, but no markup', { tag: '@main' }, async ({ post }) => {
	const fence = (text) => `a\n\n\`\`\`py\n${text}\n\`\`\``;
	await post.load(fence('if b:\n    c'));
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
