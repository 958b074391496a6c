/** An image, with its link and its caption, as an Image block. WordPress's own conversion drops its size. */

import { wordSettings } from '../../../core/listing/settings';
import { inertElement } from '../../../host/inert';
import { stockBlocks, type Block } from '../../../host/wordpress/block-library';
import type { Proposal } from './checks';

const CAPTION =
	/^\[(?:wp_)?caption\b([^\]]*)\]\s*((?:<a [^>]+>\s*)?<img [^>]+>(?:\s*<\/a>)?)([^]*)\[\/(?:wp_)?caption\]$/i;

/** `holder` has the image and nothing else. `more` is laid over what the image itself says. */
export function imageBlock(holder: Element, more: object = {}): Block | undefined {
	const [image, link] = [holder.querySelector('img'), holder.querySelector('a')];
	if (!image) {
		return undefined;
	}
	const rest = new Set(image.classList);
	const takeClass = (pattern: RegExp) =>
		[...rest].flatMap((name) =>
			pattern.test(name) && rest.delete(name) ? name.replace(pattern, '') : [],
		)[0];
	const valueOf = (element: Element | null, name: string) =>
		element?.getAttribute(name) || undefined;
	const width = valueOf(image, 'width');
	return stockBlocks().createBlock('core/image', {
		url: valueOf(image, 'src'),
		alt: image.alt,
		title: valueOf(image, 'title'),
		width: width?.replace(/^\d+$/, '$&px'),
		id: Number(takeClass(/^wp-image-(?=\d+$)/)) || undefined,
		sizeSlug: takeClass(/^size-/),
		align: takeClass(/^align(?=(?:left|right|center)$)/),
		className: [...rest].join(' ') || undefined,
		linkDestination: link ? 'custom' : 'none',
		href: valueOf(link, 'href'),
		rel: valueOf(link, 'rel'),
		linkTarget: valueOf(link, 'target'),
		linkClass: valueOf(link, 'class'),
		...more,
	});
}

/** The shortcode is read as `img_caption_shortcode` reads it. */
export function proposeCaption(part: string): Proposal | undefined {
	const [, words, html = '', rest = ''] = CAPTION.exec(part) ?? [];
	const settings = wordSettings(words ?? '');
	const caption = settings.get('caption') || rest.trim();
	const [, align] = /^align(left|right|center)$/.exec(settings.get('align') ?? '') ?? [];
	const more = { caption, anchor: settings.get('id') || undefined, ...(align && { align }) };
	const block = imageBlock(inertElement(html), more);
	if (!block || (settings.get('caption') && rest.trim())) {
		return undefined;
	}
	const figure = inertElement(`<figure>${html}<figcaption>${caption}</figcaption></figure>`);
	figure.firstElementChild?.setAttribute('class', settings.get('class') ?? '');
	return { blocks: [block], expected: figure.innerHTML };
}
