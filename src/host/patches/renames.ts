/** Headings, lists and typing shortcuts all give a block another name through `dom.rename`, which has no event. */

import type { Editor } from 'tinymce';

/** `watch` is given the element as it is, and returns what to do with the one that takes its place. */
export function watchRenames(
	editor: Editor,
	watch: (old: Element) => (renamed: Element) => void,
): void {
	editor.on('PreInit', () => {
		const { dom } = editor;
		const rename = dom.rename.bind(dom);
		dom.rename = ((old: Element, name: string) => {
			const after = watch(old);
			const renamed = rename(old, name);
			after(renamed);
			return renamed;
		}) as typeof dom.rename;
	});
}
