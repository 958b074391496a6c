const added = new Set<string>();

/** Adds CSS to the page around the editors, once however many of them ask. */
export function addPageStyle(css: string): void {
	if (!added.has(css)) {
		added.add(css);
		document.head.appendChild(document.createElement('style')).textContent = css;
	}
}
