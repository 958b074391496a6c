/** What the author is told when a post cannot be shown or an edit cannot be merged. */

import type { Editor } from 'tinymce';
import { LimitError, MAX_DEPTH } from '../../core/limits';
import { checkSourceSize, MAX_CHIPS, MAX_SOURCE_BYTES } from '../../core/source/load/shield';
import { withStorage } from '../../core/storage';
import { __, sprintf, type Host } from '../../host';
import { setFieldNotice } from '../../host/field-notice';
import { gateVisualTab } from '../../host/patches/visual-tab';
import { isEnabled } from '../../host/wordpress/globals';
import { showTextTab, textTabOf } from '../../host/wordpress/tabs';

function reasonFor(error: unknown): string {
	if (!(error instanceof LimitError)) {
		return sprintf(
			/* translators: %s: an error message */
			__(
				'The Visual editor could not read this text (%s). Nothing was changed. Edit its source here.',
			),
			String(error),
		);
	}
	if (error.limit === 'count') {
		return sprintf(
			/* translators: %d: a number of HTML elements */
			__(
				'This text has over %d tags that the Visual editor cannot show. Nothing was changed. Edit its source here, and look for tags that are not closed.',
			),
			MAX_CHIPS,
		);
	}
	return error.limit === 'size'
		? sprintf(
				/* translators: %d: a size in megabytes */
				__(
					'This text is over %d MB, too large for the Visual editor. Nothing was changed. Edit its source here, or split it.',
				),
				MAX_SOURCE_BYTES / 1e6,
			)
		: sprintf(
				/* translators: %d: a number of levels */
				__(
					'This text has tags nested over %d deep, too deep for the Visual editor. Nothing was changed. Edit its source here, and look for tags that are not closed.',
				),
				MAX_DEPTH,
			);
}

/** The editors whose last text was refused. */
const refusing = new WeakSet<Editor>();

/** Leaves the author with the source, and says why. */
export function refuse({ editor }: Host, error: unknown): void {
	refusing.add(editor);
	setFieldNotice(editor.getElement(), 'refused', { text: reasonFor(error) });
	// The tab switch or the start-up that caused this load has to finish first.
	const showSource = () => (textTabOf(editor.id) ? showTextTab(editor.id) : editor.hide());
	const leave = () => setTimeout(() => !editor.removed && refusing.has(editor) && showSource());
	if (editor.initialized) {
		leave();
	} else {
		editor.once('init', leave);
	}
}

/** WordPress takes seconds to move megabytes to Visual and back, so these stay where they are. */
export function refuseLargeSources(): void {
	gateVisualTab((editorId) => {
		const field = isEnabled('verbatim_source', editorId) ? textTabOf(editorId) : undefined;
		try {
			checkSourceSize(field?.value ?? '');
			return true;
		} catch (error) {
			return !field || !setFieldNotice(field, 'refused', { text: reasonFor(error) });
		}
	});
}

/** A text was accepted. Without a Visual tab to click, an editor that was hidden comes back by itself. */
export function clearRefusal({ editor }: Host, source: string): void {
	const field = editor.getElement();
	setFieldNotice(field, 'refused');
	if (refusing.delete(editor) && editor.isHidden() && !textTabOf(editor.id)) {
		// Showing an editor loads its field, so this load has to finish first.
		Object.assign(field, { value: source });
		queueMicrotask(() => editor.show());
	}
}

const storageKey = ({ editor }: Host) => `verbatim-editor-failure:${editor.id}`;

function reportOfSave(host: Host, text: string): void {
	setFieldNotice(host.editor.getElement(), 'unmerged', { text });
	withStorage('sessionStorage', (storage) => storage.setItem(storageKey(host), text));
}

export const reportEscapedCode = (host: Host): void =>
	reportOfSave(
		host,
		__(
			'An edit in code would have turned other text of this post into a script. So that code is saved with &lt; in place of each <. Check it in the source.',
		),
	);

export const reportMismatch = (host: Host): void =>
	reportOfSave(
		host,
		__(
			'An edited passage did not fit its old HTML, so it is saved as the editor alone would save it. Check it in the source.',
		),
	);

export function reportMergeFailure(host: Host, error: unknown): void {
	const text = sprintf(
		/* translators: %s: an error message */
		__(
			'An edit could not be merged into the source (%s). Both are kept: the passage as it was, then your edited text in a preformatted block. Combine them in the source.',
		),
		String(error),
	);
	reportOfSave(host, text);
}

/** The page is right and only spellings are lost, so this is for whoever looks into it. */
export function reportRewrite(reason: string): void {
	// eslint-disable-next-line no-console
	console.info(`Verbatim Editor wrote a block anew: ${reason}.`);
}

/** A failure while the form was being sent could not be read, so the next page says it again. */
export function repeatMergeFailure(host: Host): void {
	const text = withStorage('sessionStorage', (storage) => storage.getItem(storageKey(host)));
	if (text) {
		withStorage('sessionStorage', (storage) => storage.removeItem(storageKey(host)));
		setFieldNotice(host.editor.getElement(), 'unmerged', { text });
	}
}
