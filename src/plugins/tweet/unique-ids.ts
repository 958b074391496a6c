import type { Editor } from 'tinymce';
import { isTweetLink, LINK_CLASS, renameLink } from '../../core/tweet/link';
import { commitHref, unusedId } from './command';

/**
 * Gives a new id to each link that an edit copies or splits off. The original keeps its own, which
 * readers may have shared, and links that came with the post are never touched.
 */
export function keepIdsUnique(editor: Editor): void {
	const known = new WeakSet<Element>();
	const links = () => [...editor.getBody().querySelectorAll(`a.${LINK_CLASS}`)].filter(isTweetLink);
	const acceptAll = () => links().forEach((link) => known.add(link));

	function renameCopies(): void {
		const added = links().filter((link) => !known.has(link));
		if (added.length === 0) {
			return;
		}
		const others = [...editor.getBody().querySelectorAll('[id]')].filter(
			(element) => known.has(element) || !isTweetLink(element),
		);
		const taken = new Set(others.map(({ id }) => id));
		for (const link of added) {
			if (!link.id || taken.has(link.id)) {
				renameLink(link, unusedId(editor));
				commitHref(editor, link);
			}
			taken.add(link.id);
			known.add(link);
		}
	}

	editor.on('SetContent', ({ selection }) => (selection ? renameCopies() : acceptAll()));
	editor.on('Undo Redo', acceptAll);
	// Prepended, to be part of the undo step that TinyMCE records on these events.
	editor.on('NewBlock ExecCommand', renameCopies, true);
	editor.on(
		'input',
		({ inputType }) => {
			if (inputType?.startsWith('insertFrom')) {
				renameCopies();
			}
		},
		true,
	);
}
