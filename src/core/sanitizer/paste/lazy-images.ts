/** Until a page's script loads an image, `src` holds a placeholder and the address is elsewhere. */

import { isElement, neighbour, select } from '../dom';

/** The names differ with the script: data-src, data-lazy-src, data-original, data-cfsrc… */
const HOLDS_ADDRESS = /-(?:\w*src|original|lazy\w*|echo|(?:img|image|delayed|lazy)-url)$/;
const HOLDS_OTHER_PICTURE = /--|fallback|error|hover|placeholder|low|thumb/;
const PLACEHOLDER =
	/^(?:data:|about:|blob:|#?$)|\.(?:gif|svg)(?:$|\?)|lazy|placeholder|(?<![a-z])(?:blank|spacer|pixel|trans(?:parent)?|loading|dummy|empty|1x1|lqip|blur|tiny)(?![a-z])[^/]*$/i;
/** An address in a `srcset` may hold commas. */
const CANDIDATE = /([^\s,]\S*?)(?:,*$|,+\s|\s([^,]*))/g;

const read = (element: Element, name: string) => element.getAttribute(name)?.trim() ?? '';

/** Neither a flag such as "true", nor another placeholder, nor a template. */
const isAddress = (value: string) => /[./]/.test(value) && !/^data:|\{/i.test(value);

const valuesOf = (element: Element, pattern: RegExp): string[] =>
	element
		.getAttributeNames()
		.filter((name) => pattern.test(name) && !HOLDS_OTHER_PICTURE.test(name))
		// A script's own attribute comes before the one that it has yet to fill, and data-src first.
		.sort((one, other) => rank(other) - rank(one))
		.map((name) => read(element, name));

const rank = (name: string) =>
	Number(name.includes('-')) + Number(/^data-(?:lazy-)?src$/.test(name));

const largestFirst = (srcset: string): string[] =>
	[...srcset.matchAll(CANDIDATE)]
		.map(([, address = '', size = '']) => ({ address, size: parseFloat(size) || 1 }))
		.sort((one, other) => other.size - one.size)
		.map(({ address }) => address);

/** The copy for readers without scripts stands beside the image, or beside what wraps it. */
function twinOf(image: Element): Element | null {
	for (let node: Element | null = image; node; node = node.parentElement) {
		const twin = [neighbour(node, 'nextSibling'), neighbour(node, 'previousSibling')]
			.filter(isElement)
			.find(({ localName }) => localName === 'noscript');
		if (twin || !node.parentElement?.matches('picture,a,span')) {
			return twin?.querySelector('img') ?? null;
		}
	}
	return null;
}

function addressOf(image: Element): string | undefined {
	const sources = select(image.closest('picture') ?? image, 'source');
	const sets = [image, ...sources].flatMap((element) => valuesOf(element, /srcset$/));
	const twin = twinOf(image);
	return [
		...valuesOf(image, HOLDS_ADDRESS),
		twin ? read(twin, 'src') : '',
		...sets.flatMap(largestFirst),
	].find(isAddress);
}

/** A browser completes `src` as it copies, but no other attribute. */
function resolve(address: string, placeholder: string): string {
	try {
		return /^https?:/.test(address) ? address : new URL(address, placeholder).href;
	} catch {
		return address;
	}
}

/** Whether `src` has the address already, which may be relative. */
const hasLoaded = (source: string, address: string) =>
	`/${source}`.endsWith(address.replace(/^[./]*/, '/'));

export function revealLazyImages(root: Element): void {
	for (const image of select(root, 'img')) {
		const source = read(image, 'src');
		const noscript = image.closest('noscript');
		if (noscript) {
			// The script makes the image from nothing. One without words or a size only counts visitors.
			const isPicture = read(image, 'alt') || Number(read(image, 'width')) > 1;
			if (isPicture && noscript.parentElement?.querySelectorAll('img').length === 1) {
				noscript.replaceWith(image);
			}
			continue;
		}
		const classes = read(image, 'class');
		const isWaiting =
			PLACEHOLDER.test(source) ||
			(/lazy/i.test(classes) && !/loaded/.test(classes) && !read(image, 'srcset'));
		const address = isWaiting && addressOf(image);
		if (address && !hasLoaded(source, address)) {
			image.setAttribute('src', resolve(address, source));
			['width', 'height']
				.filter((name) => Number(read(image, name)) <= 1)
				.forEach((name) => image.removeAttribute(name));
		}
	}
}
