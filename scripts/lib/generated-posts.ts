/** Posts of known kinds and sizes, for the benchmarks of the published page. */

const PROSE =
	'She said "it\'s <em>fine</em>" -- and the <a href="https://example.com/a?b=1&amp;c=2">report</a> agreed... ' +
	'Of the 40 boats that left the harbour in <strong>March</strong>, nine were back before the weather turned. ' +
	'The others waited it out, mended their nets, and wrote home.\n\n';
const INLINE = 'Run <code>make --jobs 4</code>, then press <kbd>Enter</kbd> and read the log.\n\n';
const BLOCK = `<pre><code class="language-js">${'if (a &lt; b) {\n\trun("x");\n}\n'.repeat(5)}</code></pre>\n\n`;
const RAW =
	'[raw]<div>\n"a" -- b\n</div>[/raw]\n\n<script>if (a < 3 && b > 1) { go(); }</script>\n\n';
const PARAGRAPH_BLOCK = `<!-- wp:paragraph -->\n<p>${PROSE.trim()}</p>\n<!-- /wp:paragraph -->\n\n`;

export const GENERATED_POSTS = {
	'prose, 1 KB': [PROSE.repeat(4)],
	'prose, 10 KB': [PROSE.repeat(35)],
	'prose, 300 KB': [PROSE.repeat(1050)],
	'blocks, 10 KB': [PARAGRAPH_BLOCK.repeat(30)],
	'tutorial, 10 KB': [(PROSE.repeat(2) + INLINE + BLOCK).repeat(11)],
	'tutorial, 300 KB': [(PROSE.repeat(2) + INLINE + BLOCK).repeat(330)],
	'raw and scripts, 10 KB': [(PROSE.repeat(6) + INLINE + RAW).repeat(5)],
	'inline code only, 10 KB': [INLINE.repeat(130)],
};
