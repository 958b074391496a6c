import { expect, test } from 'vitest';
import { standardBlock, withDetails } from '../../src/core/listing/write';
import { listingsIn, vectors } from '../support/listings';

const WANTED = { language: 'go', firstLine: '10', markedLines: '2,4', title: '"A" & [b]' };
const NONE = { language: '', firstLine: '', markedLines: '', title: '' };

const rewritten = (source, changes) => {
	const [listing] = listingsIn(source);
	return source.replace(/<pre[^>]*>/, (tag) =>
		withDetails(tag, listing, { ...listing, ...changes }),
	);
};

test.each(vectors)('$name', ({ source, listing }) => {
	expect(listingsIn(source)).toEqual([listing]);
});

const ELEMENTS = vectors.filter(
	({ source, listing }) => /^<pre [^>]*>(?!<code)/.test(source) && listing.notation !== 'standard',
);

test.each(ELEMENTS)('$name: details are written in its notation', ({ source, listing }) => {
	expect(rewritten(source, {}).replace(/.*name="code".*/, source)).toBe(source);
	for (const changes of [WANTED, NONE, { firstLine: '20' }]) {
		const [now] = listingsIn(rewritten(source, changes));
		expect(now).toMatchObject({ ...listing, ...changes, html: now.html });
	}
});

test.each([
	['lang="c"', 'lang="go" line="10" highlight="2,4-5"'],
	['class="brush:c"', 'class="brush: go; first-line: 10; highlight: [11,13,14];"'],
	['class="lang:c decode:true"', 'class="lang:go decode:true start-line:10 mark:2,4-5"'],
	['class="prettyprint lang-c"', 'class="prettyprint lang-go linenums:10" data-line="2,4-5"'],
])('%s is spelled as its highlighter reads it', (attributes, expected) => {
	expect(
		rewritten(`<pre ${attributes}>a</pre>`, { ...WANTED, markedLines: '2,4-5', title: '' }),
	).toBe(`<pre ${expected}>a</pre>`);
});

test('a standard block reads as the listing that it was made of', () => {
	const listing = { ...WANTED, html: 'a &lt; <b>c</b>' };
	expect(listingsIn(standardBlock(listing))).toMatchObject([listing]);
});
