/** Where a browser puts the lines of a post. Two spellings of a post read the same if their lines stand alike. */
import type { Page } from '@playwright/test';

/** Nothing wraps or loads. Inline code shows its lines, as with the plugin's style. */
const pageWith = (margin: number) => `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<style>
	main { width: 1000000px }
	main * { font: 10px/20px monospace !important; vertical-align: top !important; float: none !important }
	p { margin: ${margin}px 0 }
	:is(code, tt, kbd, samp):not(pre *, :has(br)) { white-space: pre-wrap }
</style>
<main></main>`;

/** Runs in a page. Gives each line as its distance from the line before, and its first word. */
function linesOf(posts: string[]): string[][] {
	const main = document.querySelector('main') as HTMLElement;
	const range = document.createRange();
	return posts.map((post) => {
		const { body } = new window.DOMParser().parseFromString(
			`<body><div>start</div>${post}<div>end</div>`,
			'text/html',
		);
		body.querySelectorAll('script,style,link,meta,base').forEach((one) => one.remove());
		body
			.querySelectorAll('img,iframe,object,embed,video,audio')
			.forEach((one) => one.replaceWith(one.localName));
		for (const element of body.querySelectorAll('*')) {
			const handlers = element.getAttributeNames().filter((name) => name.startsWith('on'));
			handlers.forEach((name) => element.removeAttribute(name));
		}
		main.replaceChildren(...body.childNodes);
		const lines: string[] = [];
		const walker = document.createTreeWalker(main, window.NodeFilter.SHOW_TEXT);
		for (let last = 0, node; (node = walker.nextNode());) {
			for (const { index, 0: text } of (node.nodeValue ?? '').matchAll(/[^ \t\n].*/g)) {
				range.setStart(node, index);
				range.setEnd(node, index + 1);
				const top = Math.round(range.getClientRects()[0]?.top ?? last);
				if (top !== last) {
					lines.push(`${top - last} ${text.split(/[ \t]/)[0]}`);
				}
				last = top;
			}
		}
		return lines;
	});
}

/** A line is 20 pixels high. A paragraph's `margin` is no multiple of that, so two breaks cannot pass for it. */
export async function lineLayouts(page: Page, posts: string[], margin = 7): Promise<string[][]> {
	await page.setContent(pageWith(margin));
	return page.evaluate(linesOf, posts);
}
