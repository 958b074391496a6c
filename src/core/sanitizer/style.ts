/** Reads `style` attributes as text: the CSSOM hides `mso-` properties, and differs under jsdom. */

export type Style = ReadonlyMap<string, string>;

const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;
const CACHE_LIMIT = 1000;

// A document repeats a few styles thousands of times.
const cache = new Map<string, Style>();

export function parseStyle(text: string): Style {
	const known = cache.get(text);
	if (known) {
		return known;
	}
	const style = new Map<string, string>();
	for (const declaration of text.match(DECLARATION) ?? []) {
		const colon = declaration.indexOf(':');
		if (colon > 0) {
			const name = declaration.slice(0, colon).trim().toLowerCase();
			style.set(name, declaration.slice(colon + 1).trim());
		}
	}
	if (cache.size === CACHE_LIMIT) {
		cache.clear();
	}
	cache.set(text, style);
	return style;
}

export const styleOf = (element: Element): Style => parseStyle(element.getAttribute('style') ?? '');

/** Makes a question about an element's style that is answered once for each distinct style. */
export function perStyle<T>(ask: (style: Style) => T): (element: Element) => T {
	const answers = new WeakMap<Style, T>();
	return (element) => {
		const style = styleOf(element);
		if (!answers.has(style)) {
			answers.set(style, ask(style));
		}
		return answers.get(style) as T;
	};
}

/** A property's value in lower case; empty where it is not set. */
export const keyword = (style: Style, name: string): string => style.get(name)?.toLowerCase() ?? '';

/** Sets an attribute, or removes it when the value is empty. */
export function setAttribute(element: Element, name: string, value?: string | null): void {
	if (value) {
		element.setAttribute(name, value);
	} else {
		element.removeAttribute(name);
	}
}

export function writeStyle(element: Element, declarations: Iterable<[string, string]>): void {
	const parts = [...declarations].map(([name, value]) => `${name}: ${value};`);
	setAttribute(element, 'style', parts.join(' '));
}

/** Sets one property, or removes it when the value is empty. */
export function setStyle(element: Element, name: string, value: string): void {
	const style = styleOf(element);
	if (keyword(style, name) !== value) {
		const others = [...style].filter(([other]) => other !== name);
		writeStyle(element, value ? [...others, [name, value]] : others);
	}
}
