/** Random texts made of the pieces on which readers of HTML and of blocks can disagree. */
import fc from 'fast-check';

const TAGS = `<a |<img |<b>|</b |<A/|<svg>|<math>|<set |<embed |<object data=a |<pre>|</pre>|<code>|<|</|>|/>`;
const ATTRIBUTES = `"|'|=|/| |\n|\n\n|\r|\t|\f|\u00a0|title="|onclick|onclick=a| onblur="b" |ON${'x'.repeat(70)}=c|srcdoc=|href=|src=|data|go|https:|#|javascript:|&#106avascript&colon;|&#x9;|&#0;|&amp;|data:`;
const RAW_TEXT = `<script>|<script |</script>|</SCRIPT|<style>|</style>|<title>|</title>|</title|<textarea>|</textarea>|<iframe |</iframe>|<xmp>|<noscript>`;
const COMMENTS = `<!--|-->|--!>|-|!|<!|<?|?>|<![CDATA[|]]>|<!doctype |</3>|</">|<?a>|<!>|[raw]|[/raw]|[a |]|\`\`\``;
const IN_JSON = String.raw`\u003cb |\u003cscript\u003e|<b |<i onload=d>|onclick=e|\u006fnblur=f|\u003e|\"|\\|\/|\n|\ud800| |} -->|","b":"|"`;

const textOf = (shards: string, maxLength: number) =>
	fc
		.array(fc.constantFrom(...shards.split('|')), { maxLength, size: 'max' })
		.map((parts) => parts.join(''));

/** The first of the choices is the usual one. */
const mostly = (...choices: string[]) =>
	fc.constantFrom(...choices.flatMap((choice) => [choices[0], choices[0], choices[0], choice]));

const block = fc
	.tuple(
		mostly('<!-- ', '<!--', '<!--\n', '<!--\u00a0', '<!-- /', '<!--\v'),
		mostly('wp:a ', 'wp:X ', 'wp:a/b-1\t', 'wp:a/b/c ', 'wp:1 ', 'wp:a'),
		mostly('{"a":"', '{"', '{"a":[{"b":"'),
		textOf(IN_JSON, 5),
		mostly('"}', '":1}', '"}]}', '"}}'),
		mostly(' /-->', ' -->', '-->', '\f-->', ' x-->', ''),
	)
	.map((parts) => parts.join(''));

const markup = textOf([TAGS, ATTRIBUTES, RAW_TEXT, COMMENTS].join('|'), 14);
const text = fc.oneof(
	markup,
	textOf(ATTRIBUTES, 10).map((attributes) => `<a ${attributes}`),
	textOf(`${RAW_TEXT}|<!--|-->|>|<|</|<b onclick=a>`, 10),
	block,
);

export const generatedMarkup = (count: number): string[] =>
	fc
		.sample(fc.array(text, { minLength: 1, maxLength: 3 }), {
			seed: Number(process.env.FUZZ_SEED ?? 1),
			numRuns: Number(process.env.FUZZ_RUNS ?? count),
		})
		.map((parts) => parts.join(''));
