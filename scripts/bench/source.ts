/**
 * The classic editor with and without the plugin, in two tabs of one Chromium. Given a WordPress
 * export, it also counts the posts that each keeps exact.
 */
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { rounded, type TopicOptions } from '../lib/benchmark';
import { openEditor } from '../lib/classic-editor';
import { installPlugin, startWordPress } from '../lib/wordpress';

/** A time is the median of its rounds. */
const SIZES = [
	{ kilobytes: 30, rounds: 11 },
	{ kilobytes: 300, rounds: 7 },
	{ kilobytes: 3000, rounds: 3 },
].filter(({ kilobytes }) => kilobytes <= Number(process.env.BENCH_MAX_KB ?? Infinity));

const section = (n: number) => `<h2>Part ${n}</h2>
Of the ${n} boats that left the harbour in <strong>March</strong>, nine were back before the weather turned &mdash; the <a href="/report/${n}">report</a> lists them. The others waited it out, mended their nets, and wrote home.

A second paragraph of ordinary prose, number ${n}, with <em>some emphasis</em> and <code>inline_code()</code>, long enough to wrap over a line or two of the editor.

<ul>
    <li>First point of ${n}</li>
    <li>Second point <i class="icon icon-star"></i></li>
</ul>

<pre><code class="language-js">if (a &lt; ${n}) {
	run("x");
}</code></pre>

`;

function postOf(kilobytes: number) {
	let post = 'Opening words.\n\n';
	for (let n = 1; post.length < kilobytes * 1000; n++) {
		post += section(n);
	}
	return post;
}

const repeat = (part: (n: number) => string, kilobytes: number) =>
	Array.from({ length: Math.ceil((kilobytes * 1000) / part(1000).length) }, (_, n) => part(n)).join(
		'',
	);
const listItem = (n: number) =>
	`<li>Boat ${n} left in <strong>March</strong>, as the <a href="/report/${n}">report</a> says.</li>\n`;
const tableRow = (n: number) =>
	`<tr>\n<td>Boat ${n}</td>\n<td><em>March</em> the first</td>\n<td>Back before the weather turned</td>\n</tr>\n`;

/** Posts that are one top-level block. */
const SHAPES = {
	'in one div': `<div class="story">${postOf(300)}</div>`,
	'one list': `<ul>\n<li>Opening words.</li>\n${repeat(listItem, 300)}</ul>`,
	'one table': `<table>\n<tbody>\n${repeat(tableRow, 300)}</tbody>\n</table>`,
};

const REFUSED = {
	'100,000 unclosed div': '<div>'.repeat(100_000),
	'6 MB': postOf(6000),
};

/** Runs in the page. From the click on Visual until the author is back in the source. */
async function timeRefusal(source: string) {
	const field = document.getElementById('content') as HTMLTextAreaElement;
	window.switchEditors!.go('content', 'html');
	field.value = source;
	const laidOut = field.offsetHeight * 0;
	const start = performance.now();
	window.switchEditors!.go('content', 'tmce');
	await new Promise((resolve) => setTimeout(resolve));
	const time = field.offsetHeight * laidOut + performance.now() - start;
	field.value = '';
	return Math.round(time);
}

/** One round in the page. Reading `offsetHeight` makes layout part of the time. */
function timeRound(source: string) {
	const editor = window.tinymce!.get('content')!;
	const field = editor.getElement() as HTMLTextAreaElement;
	const time = (work: () => unknown) => {
		const start = performance.now();
		work();
		return editor.getBody().offsetHeight * 0 + performance.now() - start;
	};
	editor.setContent('');
	window.switchEditors!.go('content', 'html');
	field.value = source;
	const caret = source.search(/Opening|Boat/) + 3;
	field.setSelectionRange(caret, caret);
	const load = time(() => window.switchEditors!.go('content', 'tmce'));
	const untouched = time(() => editor.save());
	editor.getDoc().execCommand('insertText', false, 'x');
	const keystroke = time(() => editor.getDoc().execCommand('insertText', false, 'y'));
	const edited = time(() => editor.save());
	editor.undoManager.clear();
	return {
		'Text to Visual': load,
		'save, untouched': untouched,
		'save, edited': edited,
		keystroke,
	};
}

type Times = ReturnType<typeof timeRound>;

/** Counts the posts that come back exact, untouched and with a letter typed into their first word. */
function countKept({ xml, ofBlocks }: { xml: string; ofBlocks: boolean }) {
	const editor = window.tinymce!.get('content')!;
	const field = editor.getElement() as HTMLTextAreaElement;
	const items = new window.DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('item');
	const textOf = (item: Element, tag: string) =>
		item.getElementsByTagName(tag)[0]?.textContent ?? '';
	const posts = [...items]
		.filter((item) => /^(?:post|page)$/.test(textOf(item, 'wp:post_type')))
		.map((item) => textOf(item, 'content:encoded'))
		.filter((post) => post.trim() && post.includes('<!-- wp:') === ofBlocks);
	const counts = { posts: posts.length, untouched: 0, 'one letter': 0, 'with a notice': 0 };
	const MARK = 'ʬ';
	for (const post of posts) {
		window.switchEditors!.go('content', 'html');
		field.value = post;
		field.setSelectionRange(0, 0);
		window.switchEditors!.go('content', 'tmce');
		counts.untouched += editor.save() === post ? 1 : 0;

		const walker = editor.getDoc().createTreeWalker(editor.getBody(), window.NodeFilter.SHOW_TEXT);
		while (walker.nextNode()) {
			const node = walker.currentNode as Text;
			const letterAt = node.data.search(/\p{L}/u);
			if (letterAt >= 0 && node.parentElement?.isContentEditable) {
				editor.selection.setCursorLocation(node, letterAt + 1);
				editor.getDoc().execCommand('insertText', false, MARK);
				break;
			}
		}
		counts['one letter'] += editor.save().replace(MARK, '') === post ? 1 : 0;
		const notice = document.getElementById('verbatim-unmerged-content');
		counts['with a notice'] += notice ? 1 : 0;
		notice?.remove();
	}
	return counts;
}

async function heapMegabytes(page: Page) {
	const session = await page.context().newCDPSession(page);
	await session.send('HeapProfiler.collectGarbage');
	return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

const median = (values: number[]) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)]!;
const row = (post: string, what: string, stock: number, ours: number) => ({
	post,
	what,
	stock: rounded(stock, 1),
	ours: rounded(ours, 1),
	ratio: rounded(ours / stock, 2),
});

export default async function ({ browser, corpus }: TopicOptions) {
	const site = await startWordPress();
	// WordPress sets the editor up differently for a post of blocks.
	const openBoth = async () =>
		[
			await openEditor(browser, site, 'Start'),
			await openEditor(browser, site, '<!-- wp:archives /-->'),
		] as const;
	const [stock, stockBlocks] = await openBoth();
	await installPlugin(site);
	const [ours, ourBlocks] = await openBoth();

	const rows = [];
	const posts = [
		...Object.entries(SHAPES).map(([shape, source]) => ({
			name: `300 KB ${shape}`,
			source,
			rounds: 5,
		})),
		...SIZES.map(({ kilobytes, rounds }) => ({
			name: `${kilobytes} KB`,
			source: postOf(kilobytes),
			rounds,
		})),
	];
	for (const { name, source, rounds } of posts) {
		const stockTimes: Times[] = [];
		const ourTimes: Times[] = [];
		for (let round = 0; round < rounds; round++) {
			stockTimes.push(await stock.evaluate(timeRound, source));
			ourTimes.push(await ours.evaluate(timeRound, source));
		}
		for (const what of Object.keys(stockTimes[0]!) as Array<keyof Times>) {
			const medianOf = (times: Times[]) => median(times.map((one) => one[what]));
			rows.push(row(name, `${what}, ms`, medianOf(stockTimes), medianOf(ourTimes)));
		}
		rows.push(row(name, 'script heap, MB', await heapMegabytes(stock), await heapMegabytes(ours)));
	}
	console.table(rows);
	for (const [name, source] of Object.entries(REFUSED)) {
		console.log(`Refusing ${name}: ${await ours.evaluate(timeRefusal, source)} ms`);
	}

	if (corpus) {
		const xml = readFileSync(corpus, 'utf8');
		console.table({
			'stock, classic posts': await stock.evaluate(countKept, { xml, ofBlocks: false }),
			'stock, block posts': await stockBlocks.evaluate(countKept, { xml, ofBlocks: true }),
			'ours, classic posts': await ours.evaluate(countKept, { xml, ofBlocks: false }),
			'ours, block posts': await ourBlocks.evaluate(countKept, { xml, ofBlocks: true }),
		});
	}
	await Promise.all([stock, stockBlocks, ours, ourBlocks].map((page) => page.close()));
	site.stop();
}
