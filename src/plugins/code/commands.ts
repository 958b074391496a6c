import { NO_DETAILS } from '../../core/listing/settings';
import { offsetOf, rangeOf } from '../../host/code/lines';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { __, type Host } from '../../host';
import { around, makeBlock, removeBlock } from '../../host/code/blocks';
import { edit } from '../../host/edit';
import { listingOf, needsConverting, setDetails, type Changes } from './details';
import { languagesOf } from './languages';
import { openPicker } from './picker';

export const COMMAND = 'VerbatimCodeBlock';

/** Source text, in which markup cannot be stored: a fence, or code within a sentence. A shortcode can be converted. */
export function isOutOfReach(host: Host): boolean {
	const [literal, block] = [around(host.editor, `[${LITERAL}]`), around(host.editor, 'pre')];
	return Boolean(literal && (!block || (literal === block && !listingOf(host, block))));
}

/** Without a value it toggles. With one, details or a language's name, it makes or updates a block. */
export function runCodeBlock(host: Host, value?: Changes | string | null): void {
	const { editor } = host;
	const changes = typeof value === 'string' ? { language: value } : value;
	const block = around(editor, 'pre');
	if (isOutOfReach(host) || (!changes && block?.hasAttribute(LITERAL))) {
		return;
	}
	edit(editor, () => {
		if (!block) {
			const made = makeBlock(host);
			return made && void setDetails(host, made, changes ?? {});
		}
		if (!changes) {
			return removeBlock(editor, block);
		}
		// Wrapping the text in a `code` would lose the caret.
		const { endContainer, endOffset } = editor.selection.getRng();
		const caret = block.contains(endContainer) ? offsetOf(block, endContainer, endOffset) : 0;
		const now = setDetails(host, block, changes);
		editor.selection.setRng(rangeOf(now, now === block ? caret : 0));
	});
}

export function openBlockDialog(host: Host): void {
	const { editor, config } = host;
	if (isOutOfReach(host)) {
		return;
	}
	const block = around(editor, 'pre');
	const listing = block ? listingOf(host, block) : undefined;
	const converts = listing && needsConverting(listing);
	const selected = editor.selection.getRng().cloneRange();
	const focus = () => {
		editor.focus();
		editor.selection.setRng(selected);
	};
	const run = (changes?: Changes) => editor.execCommand(COMMAND, false, changes);
	openPicker({
		title: __('Code block'),
		languages: languagesOf(config),
		values: listing ?? { ...NO_DETAILS },
		hint: converts
			? __('This code was written for a highlighter. A standard block needs no plugin to be read.')
			: __(
					'In a block, Tab indents and Ctrl+Enter starts a paragraph. To leave the editor, press Esc, then Tab.',
				),
		opener: { focus },
		submitLabel: converts ? __('Turn into a standard block') : undefined,
		onSubmit: run,
		onRemove: block && !converts ? () => run() : undefined,
	});
}
