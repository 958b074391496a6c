import { decodeEntities, escapeText } from '../../core/html/entities';
import { __ } from '../../host';
import { pageConfig } from '../../host/wordpress/globals';
import { addTextButton, replaceRange } from '../../host/wordpress/quicktags';
import { languagesOf } from './languages';
import { openPicker } from './picker';

type Rewrite = (selected: string) => [before: string, text: string, after: string];

/** The text stays selected, so that the buttons can be used one after another. */
function rewriteSelection(textarea: HTMLTextAreaElement, rewrite: Rewrite): void {
	const { selectionStart: start, selectionEnd, value } = textarea;
	// A triple click takes the line's end along.
	const end =
		selectionEnd > start && value[selectionEnd - 1] === '\n' ? selectionEnd - 1 : selectionEnd;
	const [before, text, after] = rewrite(value.slice(start, end));
	replaceRange(textarea, start, end, before + text + after);
	textarea.setSelectionRange(start + before.length, start + before.length + text.length);
}

function wrapInCode(textarea: HTMLTextAreaElement): void {
	openPicker({
		title: __('Inline code'),
		languages: languagesOf(pageConfig(textarea.id)),
		opener: textarea,
		onSubmit({ language }) {
			const opener = language ? `<code class="language-${language}">` : '<code>';
			rewriteSelection(textarea, (text) => [opener, text, '</code>']);
		},
	});
}

export function addTextButtons(): void {
	const add = (
		name: string,
		label: string,
		title: string,
		onClick: (textarea: HTMLTextAreaElement) => void,
	) => addTextButton({ id: `verbatim_${name}`, plugin: 'verbatim_code', label, title, onClick });
	const rewriting = (rewrite: Rewrite) => (textarea: HTMLTextAreaElement) =>
		rewriteSelection(textarea, rewrite);

	add(
		'pre',
		'pre',
		__('Preformatted block'),
		rewriting((text) => ['<pre>', text, '</pre>']),
	);
	add('code', 'code…', __('Inline code with a language'), wrapInCode);
	add(
		'encode',
		__('encode'),
		__('Encode the selection as HTML entities'),
		rewriting((text) => ['', escapeText(text), '']),
	);
	add(
		'decode',
		__('decode'),
		__('Decode the HTML entities in the selection'),
		rewriting((text) => ['', decodeEntities(text), '']),
	);
	add(
		'raw',
		'raw',
		__('Switch off automatic formatting'),
		rewriting((text) => ['[raw]', text, '[/raw]']),
	);
}
