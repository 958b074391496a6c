let inert: Document | undefined;

/** A `div` with some HTML, in a document that has no window, where nothing loads or runs. */
export function inertElement(html: string): HTMLElement {
	inert ??= document.implementation.createHTMLDocument('');
	return Object.assign(inert.createElement('div'), { innerHTML: html });
}
