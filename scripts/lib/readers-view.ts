/** What readers get from a post's page. It shares no code with the check that the converter makes. */

export type View = Record<string, string>;

/** Runs in a page. */
export function viewsOf(pages: string[]): View[] {
	// WordPress 7.1 numbers a caption's id if the request has seen it before.
	const NUMBERED = /^(attachment_\d+)-\d+$/;
	return pages.map((html) => {
		const { body } = new window.DOMParser().parseFromString(`<body>${html}`, 'text/html');
		const all = (selector: string, read: (element: HTMLElement) => unknown) =>
			[...body.querySelectorAll<HTMLElement>(selector)].map(read).filter(Boolean).join('\n');
		const values = (element: Element, names: string[]) =>
			names.map((name) => element.getAttribute(name) ?? '').join('');
		const letters = (text: string) => text.replace(/\s/g, '');
		body.querySelectorAll('pre br').forEach((br) => br.replaceWith('\n'));
		const view = {
			// A browser cuts a link in two at the end of a paragraph.
			links: all(
				'a[href]',
				(a) => a.innerHTML.trim() && values(a, ['href']) + letters(a.textContent),
			),
			anchors: all('[id]:not(figcaption),a[name]', (one) =>
				(one.id || values(one, ['name'])).replace(NUMBERED, '$1'),
			),
			colours: all(
				'[style],font',
				({ style, textContent }) =>
					style.color && textContent.trim() && style.color + letters(textContent),
			),
			media: all('img,iframe,embed,object,video,audio,source,param', (one) =>
				values(one, ['src', 'data', 'value']),
			),
			scripts: all('script,style', (one) => values(one, ['src']) + one.textContent.trim()),
			code: all('pre', ({ textContent }) => textContent.replace(/^\s*\n|\s+$/g, '')),
		};
		body.querySelectorAll('script,style').forEach((one) => one.remove());
		return { ...view, words: letters(body.textContent) };
	});
}

/** The first thing that differs. Code that was a paragraph may have become a block, and ids may be added. */
export function differenceOf(before: View, after: View): string | undefined {
	const mayGrow = ['code', 'anchors'];
	return Object.keys(before).find((name) => {
		const [old = '', now = ''] = [before[name], after[name]];
		const lines = new Set(now.split('\n'));
		return mayGrow.includes(name)
			? old !== '' && !old.split('\n').every((line) => lines.has(line))
			: old !== now;
	});
}
