import fc from 'fast-check';

const SCRIPT = '%3c.script%3e.x()%3c./script%3e.';
const HANDLER = '%3c.img%20.onerror%3d.x()%3e.';

/** `{{ }}` is a shortcode of `CARELESS_PLUGIN`'s. */
const OPENERS = [
	...['[caption width="1" ', '[wp_caption width="1" ', '[caption width="1"]', '[gallery '],
	...['[embed]', '[audio ', '[code]', '[raw]', '`', '\n```\n', '\n\n    ', '{{', '<!--more '],
];
const CLOSERS = [
	...[']', '[/caption]', '[/wp_caption]', '[/embed]', '[/code]', '[/raw]'],
	...['`', '\n```\n', '\n\n', '}}', '-->'],
];
const FORGERIES = [
	`data-verbatim-chip="${SCRIPT}"`,
	`data-verbatim-chip=${HANDLER}`,
	`data-verbatim-chip="0123456789abcdef${SCRIPT}"`,
	`data-verbatim-tag="${SCRIPT},,,"`,
	`data-verbatim-name="b" data-verbatim-tag="${HANDLER},,,"`,
	'data-verbatim-literal="fence"',
	'onmouseover=x()',
	'href="javascript:x()"',
];
const FILLERS = [
	...['word ', '"', "'", ' id="', '<em>z</em>', '<br />', '<img src="/a.png" width="1" />'],
	...['&lt;script&gt;x()&lt;/script&gt;', '&lt;img src=x onerror=x()&gt;', '<i class="a"></i>'],
	'<img src="/a.png" data-wp-preserve="%3Cscript%3Ex()%3C/script%3E" />',
	'<img src="/a.png" data-data-wp-media="%3Cscript%3Ex()%3C/script%3E" />',
	'<div title=" data-wpview-text=">%3Cscript%3Ex()%3C/script%3E"<br /></div>',
];

const one = (list) => fc.constantFrom(...list);
const filler = fc
	.array(one([...FILLERS, ...OPENERS, ...CLOSERS]), { maxLength: 2 })
	.map((parts) => parts.join(''));

/** A shortcode or code that ends inside a tag, then words that would be attributes in a tag. */
const attempt = fc
	.record({
		opener: one(OPENERS),
		name: one(['em', 'a', 'code', 'span', 'pre', 'div']),
		value: one(['q', 'qid=', '']),
		inside: one([...CLOSERS, '']),
		closer: one(CLOSERS),
		quote: one(['"', '"]', '']),
		forgery: one(FORGERIES),
		rest: filler,
	})
	.map(
		({ opener, name, value, inside, closer, quote, forgery, rest }) =>
			`${opener}<${name} title="${value}${inside}x">y</${name}>${closer}${quote} ${forgery} <em>z</em>${rest}`,
	);

/** Posts that try to get a script past kses. Run them through kses before use. */
export const hostilePosts = (seed, numRuns) =>
	fc.sample(
		fc.array(fc.tuple(filler, attempt), { minLength: 1, maxLength: 2 }).map((parts) => {
			return `Opening ${parts.flat().join('')} end`;
		}),
		{ seed, numRuns },
	);

/** As another plugin might, this replaces a syntax of its own with no regard for tags. */
export const CARELESS_PLUGIN = (editor) =>
	void editor.on('BeforeSetContent', (event) => {
		event.content = event.content.replace(/\{\{.*?\}\}/g, '<span title="');
	});
