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

const LISTS = ['', list('full_post'), list('excerpt')].flatMap((one) => [
	one,
	`${one}<!-- wp:post-content /-->`,
]);

const placed = fc.record({
	pieces: fc.oneof(
		{ weight: 5, arbitrary: fc.constantFrom(...LITERALS) },
		{ weight: 3, arbitrary: fc.constantFrom(...CONTEXTS) },
		{ weight: 1, arbitrary: fc.constantFrom(...BLOCKS) },
		{ weight: 2, arbitrary: fc.constantFrom(...SINGLES) },
	),
	places: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
});

const asJson = (text) =>
	JSON.stringify(text)
		.slice(1, -1)
		.replace(/\\"|\\\\|[<>&]|-(?=-)/g, (one) => `\\u00${one.at(-1).charCodeAt(0).toString(16)}`);

function interleave({ lead, parts }) {
	const all = parts.flatMap(({ pieces, places }) => {
		const order = places.slice(0, pieces.length).sort((one, other) => one - other);
		const step = (index) => (BLOCKS.includes(pieces) ? ([1, 0, -1][index] ?? 0) : 0);
		return pieces.map((text, index) => ({ text, place: order[index], step: step(index) }));
	});
	let jsonDepth = 0;
	const texts = all
		.sort((one, other) => one.place - other.place)
		.map(({ text, step }) => {
			jsonDepth += step;
			return jsonDepth > 0 && !BLOCKS.flat().includes(text) ? asJson(text) : text;
		});
	return lead + texts.join('');
}

const post = fc
	.record({
		lead: fc.oneof({ weight: 4, arbitrary: fc.constant('') }, fc.constantFrom(...LISTS)),
		parts: fc.array(placed, { minLength: 2, maxLength: 6 }),
	})
	.map(interleave);

/** Pass each through kses before use. */
export const overlappingPosts = (seed, numRuns) =>
	fc.sample(post, { seed, numRuns, unbiased: true });
