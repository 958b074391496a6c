import { offsetOf, rangeOf } from '../../host/code/lines';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { __, type Host } from '../../host';
import { around, makeBlock, removeBlock } from '../../host/code/blocks';
import { edit } from '../../host/edit';
import { detailsOf, setDetails, type Details } from './details';
import { languagesOf } from './languages';
import { openPicker } from './picker';

export const COMMAND = 'VerbatimCodeBlock';

/** A fence or [code] is source text, in which markup cannot be stored. */
export const isInLiteral = ({ editor }: Host): boolean => !!around(editor, `[${LITERAL}]`);

/** Without a value it toggles. With one, details or a language's name, it makes or updates a block. */
export function runCodeBlock(host: Host, value?: Details | string | null): void {
	const { editor } = host;
	const details = typeof value === 'string' ? { language: value } : value;
	const block = around(editor, 'pre');
	if (isInLiteral(host)) {
		return;
	}
	edit(editor, () => {
		if (!block) {
			const made = makeBlock(host);
			return made && setDetails(made, details ?? {});
		}
		if (!details) {
			return removeBlock(editor, block);
		}
		// Wrapping the text in a `code` would lose the caret.
		const { endContainer, endOffset } = editor.selection.getRng();
		const caret = block.contains(endContainer) ? offsetOf(block, endContainer, endOffset) : 0;
		setDetails(block, details);
		editor.selection.setRng(rangeOf(block, caret));
	});
}

export function openBlockDialog(host: Host): void {
	const { editor, config } = host;
	if (isInLiteral(host)) {
		return;
	}
	const block = around(editor, 'pre');
	const selected = editor.selection.getRng().cloneRange();
	const focus = () => {
		editor.focus();
		editor.selection.setRng(selected);
	};
	const run = (details?: Details) => editor.execCommand(COMMAND, false, details);
	openPicker({
		title: __('Code block'),
		languages: languagesOf(config),
		values: block ? detailsOf(block) : { firstLine: '' },
		hint: __(
			'In a block, Tab indents and Ctrl+Enter starts a paragraph. To leave the editor, press Esc, then Tab.',
		),
		opener: { focus },
		onSubmit: run,
		onRemove: block ? () => run() : undefined,
	});
}
