import fc from 'fast-check';
import { fixture } from '../../support/fixtures';
import { takeNotices } from '../../support/paste-suite';
import { expect, test } from '../../support/upstream';

const { css, wrappers, parts } = fixture('pages.json');

/**
 * Runs in a page. The words that a reader sees, found by where the letters are drawn, so that it
 * shares no idea of markup with the cleaner. A raised or lowered number is a word of its own.
 */
function shownWords() {
	const isSeen = (element) =>
		!element ||
		(element.checkVisibility({ visibilityProperty: true }) &&
			window.getComputedStyle(element).clip === 'auto' &&
			isSeen(element.parentElement));
	const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
	const range = document.createRange();
	let [text, last] = ['', undefined];
	while (walker.nextNode()) {
		const node = walker.currentNode;
		for (const { 0: letter, index } of isSeen(node.parentElement)
			? node.data.matchAll(/[\p{L}\d]/gu)
			: []) {
			range.setStart(node, index);
			range.setEnd(node, index + letter.length);
			const box = range.getBoundingClientRect();
			const touches =
				last && Math.abs(box.left - last.right) < 2 && Math.abs(box.bottom - last.bottom) < 3;
			text += (touches ? '' : ' ') + letter;
			last = box;
		}
	}
	return text.trim();
}

const pages = fc.record({
	wrapper: fc.constantFrom(...wrappers),
	chosen: fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }),
});

test('a page copied in the browser keeps its words and numbers, or a notice says why not', async ({
	open,
	context,
}) => {
	const editor = await open();
	const tab = await context.newPage();
	const show = async (html) => {
		await tab.setContent(`<!doctype html><style>body{width:4000px}${css}</style><body>${html}`);
		return tab.evaluate(shownWords);
	};
	const seed = Number(process.env.FUZZ_SEED ?? 1);
	const generated = fc.sample(pages, { seed, numRuns: Number(process.env.FUZZ_RUNS ?? 60) });
	for (const { wrapper, chosen } of [
		...parts.map((part) => ({ wrapper: wrappers[0], chosen: [part] })),
		...generated,
	]) {
		let number = 10;
		const html = `<p>Top</p>${wrapper.replace('…', chosen.join(' '))}<p>End</p>`.replace(/#/g, () =>
			String(number++),
		);
		const before = await show(html);
		await tab.keyboard.press('Control+a');
		await tab.keyboard.press('Control+c');
		await editor.load('');
		await editor.run((tinymce) => tinymce.focus());
		await editor.page.keyboard.press('Control+v');
		const saved = await editor.saved();
		const notices = await takeNotices(editor);
		expect.soft(Boolean(notices), html).toBe(html.includes('no-mathml'));
		if (!notices) {
			expect.soft(await show(saved), `${html}\n${saved}`).toBe(before);
		}
	}
});
