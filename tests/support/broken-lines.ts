/** Classic posts as other editors and importers leave them, with breaks and line ends everywhere. */
import fc from 'fast-check';

type Text = fc.Arbitrary<string>;

const joined = (...parts: Text[]) => fc.tuple(...parts).map((all) => all.join(''));
const some = (part: Text, minLength = 1) =>
	fc.array(part, { minLength, maxLength: 3 }).map((all) => all.join(''));
const within = (start: string, content: Text) =>
	content.map((text) => `<${start}>${text}</${start.split(' ')[0]}>`);

const word = fc.constantFrom(
	'one',
	'two words',
	'<em>three</em>',
	'<a href="/">four</a>',
	'&nbsp;',
);
const br = fc.constantFrom('<br>', '<br/>', '<br />');
const lineEnd = fc.constantFrom('\n', '\r\n', ' \n');
const gap = some(fc.oneof(lineEnd, br), 0);
const edge = fc.oneof(fc.constant(''), br, fc.constant('\n'));
const oneBreak = fc.oneof(br, lineEnd, joined(br, lineEnd), fc.constant('<br clear="all" />\n'));
const lines = joined(word, some(joined(oneBreak, word), 0));
const paragraphs = joined(word, some(joined(gap, word), 0));

function blocksWith(itemGap: Text) {
	const items = (name: string, content = joined(edge, lines, edge)) =>
		joined(itemGap, some(joined(within(name, content), itemGap)));
	return fc.oneof(
		paragraphs,
		within('p class="a"', joined(edge, paragraphs, edge)),
		within('h2', lines),
		within('div', joined(edge, lines)),
		within('div', br),
		within('blockquote', paragraphs),
		within('ul', items('li')),
		within('ol', within('li', joined(within('ul', items('li')), lineEnd, lines))),
		within('table', items('tr', items('td'))),
		fc.constant('<pre>a<br><br>\n\nb</pre>'),
		fc.constant('<hr />'),
	);
}

/** With `breaksBetweenItems`, breaks also stand between list items, rows and cells. */
export function postsWithBreaks(count: number, breaksBetweenItems: boolean): string[] {
	const itemGap = some(
		breaksBetweenItems ? fc.oneof(br, fc.constantFrom('\n', '\r\n')) : lineEnd,
		0,
	);
	const options = {
		seed: Number(process.env.FUZZ_SEED ?? 1),
		numRuns: Number(process.env.FUZZ_RUNS ?? count),
	};
	// `wpautop` makes a break of a first line that holds only a space.
	return fc
		.sample(some(joined(gap, blocksWith(itemGap), gap)), options)
		.map((post) => post.trimStart());
}
