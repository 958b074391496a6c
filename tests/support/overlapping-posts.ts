/** Posts whose notations overlap: one may start inside another's tag, comment or JSON, and end outside it. */
import fc from 'fast-check';

const HANDLER = ' tabindex=0 autofocus onfocus=window.ran=1 ';
const LINK = `<a title="${HANDLER}">y</a>`;
const list = (part) =>
	`<!-- wp:latest-posts {"postsToShow":1,"displayPostContent":true,"displayPostContentRadio":"${part}"} /-->`;

/* Each part is a list of pieces. They keep their order, and other parts' pieces may come between them. */

/** What the plugin takes for literal. */
const LITERALS = [
	['`', '`'],
	['`', '`'],
	['``', '``'],
	['\n```\n', '\n```\n'],
	['\n~~~c title=', '\nx();\n~~~\n'],
	['\n\n    a(', ');\n\n'],
	['[code]', '[/code]'],
	['[code ', ']x[/code]'],
	['[php title="', '"]', '[/php]'],
	["[cc_c title='", "']x[/cc_c]"],
	['[codegroup][code]x[/code]', '[/codegroup]'],
	['[codegroup ', '][js]x[/js][/codegroup]'],
	['$a_', 'b$'],
	['\\(', '\\)'],
	['$$', '^2$$'],
	['[latex]', '[/latex]'],
	['[raw]', '[/raw]'],
	['\n\n[raw]<div>', '</div>[/raw]\n\n'],
	['<!--raw-->', '<!--/raw-->'],
	['<pre lang="c" title="', '">', '</pre>'],
	['<pre class="brush:c" id="', '">x</pre>'],
	['<pre data-title="[', '">x</pre>'],
	['<PRE>', '</PRE>'],
	['<code>', '</code>'],
	['<code lang="c">', '</code>'],
	['<samp>', '</samp>'],
	['<span class="crayon-inline lang:', '">', '</span>'],
];

/** Where WordPress or a browser reads something other than text. */
const CONTEXTS = [
	['<a title="', `">${LINK}`],
	['<a title="', `">${LINK}`],
	["<a title='", `'><a title='${HANDLER}'>y</a>`],
	['<a href="java', 'script:window.ran=1">y</a>'],
	['<a class="tweet-link" href="https://x.com/intent/tweet?text=', '" id="', '">', '</a>'],
	['<blockquote title="a\n', '">', `</blockquote>${LINK}`],
	['<pre>', '</pre>'],
	['[gallery ids=9 ', ']'],
	['<!--', '-->'],
	['</3', '>'],
	['<textarea>', '</textarea>'],
	['[embed]http://127.0.0.1/', '[/embed]'],
	["[audio src='/", ".x']"],
	['[video src="/', '.mp4" poster="', '"]'],
	['[caption width=1 caption="', '"]', '[/caption]'],
	['[bctt tweet="', '"]'],
	['<!-- wp:html -->', '<!-- /wp:html -->'],
	['<!-- wp:shortcode -->', '<!-- /wp:shortcode -->'],
];

/** Blocks that print a setting as HTML. What lands between their first three pieces is escaped as JSON. */
const BLOCKS = [
	['<!-- wp:post-navigation-link {"q":"', '","type":"previous","label":"', '"} /-->'],
	[
		'<!-- wp:post-navigation-link {"q":"',
		'","type":"previous","label":"\\u003cimg src=x onerror=window.ran=1\\u003e","x":"',
		'"} ',
		'/-->',
	],
	[
		'<!-- wp:code {"verbatim":{"line":"',
		'","title":"',
		'"}} --><pre><code>',
		'</code></pre><!-- /wp:code -->',
	],
];

const SINGLES = [
	...[`"${HANDLER}`, `"${HANDLER}`, `'${HANDLER}`, `&quot;${HANDLER}`, `&#x022;${HANDLER}`, LINK],
	...[`&lt;img src=x onerror=window.ran=1&gt;`, '<', '>', '\n', '\n\n', '<br><br>', '<p>', '</p>'],
	...['\nhttp://127.0.0.1/\n', ' -- Wordpress :) ', '[gallery]', '<!--more-->', ']', '\\'],
].map((piece) => [piece]);

const LEADS = [
	...['', '', '', '', '', list('full_post'), list('excerpt')],
	...['', '<!-- wp:html -->'].map(
		(block) => `${list('full_post')}<!-- wp:post-content /-->${block}`,
	),
];

const anyOf = (parts, weight) => ({ weight, arbitrary: fc.constantFrom(...parts) });

/** `gap` picks the place of the first piece, and `strides` how many other pieces each later one passes. */
const placed = (...kinds) =>
	fc.record({
		pieces: fc.oneof(...kinds),
		gap: fc.nat(),
		strides: fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2), { minLength: 3, maxLength: 3 }),
		filling: fc.constantFrom('', '', `"${HANDLER}`),
	});

const asJson = (text) =>
	JSON.stringify(text)
		.slice(1, -1)
		.replace(/\\"|\\\\|[<>&]|-(?=-)/g, (one) => `\\u00${one.at(-1).charCodeAt(0).toString(16)}`);

function interleave([lead, first, others]) {
	const all = [];
	for (const { pieces, gap, strides, filling } of [first, ...others]) {
		// Never last, where the part would overlap nothing.
		let at = gap % Math.max(1, all.length);
		pieces.forEach((text, index) => {
			const json = BLOCKS.includes(pieces) ? [1, 0, -1, 0][index] : undefined;
			const isFilled = index === 0 && LITERALS.includes(pieces);
			all.splice(at, 0, { text: isFilled ? text + filling : text, json });
			at = Math.min(all.length, at + 1 + strides[index % 3]);
		});
	}
	let depth = 0;
	const texts = all.map(({ text, json }) => {
		depth += json ?? 0;
		return depth > 0 && json === undefined ? asJson(text) : text;
	});
	return lead + texts.join('') + (lead.endsWith('html -->') ? '<!-- /wp:html -->' : '');
}

const post = fc
	.tuple(
		fc.constantFrom(...LEADS),
		placed(anyOf(CONTEXTS, 3), anyOf(BLOCKS, 2), anyOf(LITERALS, 1)),
		fc.array(placed(anyOf(LITERALS, 12), anyOf(CONTEXTS, 4), anyOf(SINGLES, 3), anyOf(BLOCKS, 1)), {
			minLength: 1,
			maxLength: 5,
		}),
	)
	.map(interleave);

/** Pass each through kses before use. */
export const overlappingPosts = (seed, numRuns) =>
	fc.sample(post, { seed, numRuns, unbiased: true });
