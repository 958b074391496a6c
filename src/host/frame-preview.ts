import type { Editor } from 'tinymce';
import { browserMarkup } from '../core/html/browser-markup';
import { inertElement } from './inert';

/** All that a preview takes from the post, besides its address. */
const PASSED_ON = ['sandbox', 'referrerpolicy', 'allowfullscreen'];

/**
 * The attributes for a preview of the frame that a source starts with, if the editor would show one.
 * Its parser is asked, as that has the last word on the schema, `media_live_embeds` and `sandbox_iframes`.
 */
export function previewAttributes(editor: Editor, source: string): Map<string, string> | undefined {
	const tag = [...browserMarkup(source)].find(({ type }) => type !== 'comment');
	const written = inertElement(source.slice(tag?.start, tag?.end)).firstElementChild;
	const address = written?.localName === 'iframe' && written.getAttribute('src')?.trim();
	// A link resolves an address as a frame would, and never throws.
	const link = Object.assign(editor.getDoc().createElement('a'), { href: address });
	if (!written || !address || !/^https?:$/.test(link.protocol)) {
		return undefined;
	}
	written.getAttributeNames().forEach((name) => {
		if (name !== 'src' && !PASSED_ON.includes(name)) {
			written.removeAttribute(name);
		}
	});
	const [shown] = editor.parser.parse(written.outerHTML).getAll('iframe');
	const passed = PASSED_ON.flatMap((name): Array<[string, string]> => {
		// WordPress's preview forgets a frame's own sandbox.
		const value = shown?.attr(name) ?? written.getAttribute(name);
		return value === null ? [] : [[name, value]];
	});
	return shown?.attr('src') ? new Map([...passed, ['src', link.href]]) : undefined;
}
