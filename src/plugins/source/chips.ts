import type { Editor } from 'tinymce';
import { closest } from '../../core/regions';
import { CHIP } from '../../core/source/marks';
import { CHIP_TEXT, chipAttributes, chipSource } from '../../core/source/stand-ins';
import { __, sprintf, type Host } from '../../host';
import { announce } from '../../host/announce';

const SELECTOR = `[${CHIP}]`;

function editSource({ editor, openDialog }: Host, chip: HTMLElement): void {
	const before = chipSource(chip);
	openDialog<{ source: string }>({
		title: __('Edit source'),
		fields: [{ type: 'textarea', name: 'source', label: __('HTML') }],
		values: { source: before },
		onSubmit({ source }) {
			// A textarea has only line feeds.
			const after = before.includes('\r\n') ? source.replace(/\r?\n/g, '\r\n') : source;
			editor.focus();
			editor.undoManager.transact(() => {
				editor.selection.select(chip);
				if (!after.trim()) {
					editor.execCommand('Delete');
				} else if (after !== before) {
					Object.entries(chipAttributes(after)).forEach(([name, value]) =>
						chip.setAttribute(name, value),
					);
				}
			});
			editor.nodeChanged();
		},
	});
}

/** As plain text, a chip is its source. TinyMCE 4.9 has no event for the text of a selection. */
function copyChipsAsSource({ selection }: Editor): void {
	const getContent = selection.getContent.bind(selection);
	selection.getContent = ((args?: Parameters<typeof getContent>[0]) => {
		const content = getContent(args);
		if (args?.format !== 'text' || !content.includes(CHIP_TEXT)) {
			return content;
		}
		const chips = [...selection.getRng().cloneContents().querySelectorAll(SELECTOR)];
		return content.replaceAll(CHIP_TEXT, (text) => chipSource(chips.shift()) || text);
	}) as typeof getContent;
}

/** The arrow keys select a chip, as they do anything that is not editable. Enter opens it. */
export function setUpChips(host: Host): void {
	const { editor } = host;
	const selectedChip = () =>
		editor.selection.isCollapsed() ? null : closest(editor.selection.getNode(), SELECTOR);

	editor.on('init', () => {
		editor.on(
			'keydown',
			(event) => {
				const chip = event.keyCode === 13 && !editor.readonly && selectedChip();
				if (chip) {
					event.preventDefault();
					event.stopImmediatePropagation();
					editSource(host, chip);
				}
			},
			true,
		);
	});
	editor.on('dblclick', (event) => {
		const chip = closest(event.target, SELECTOR);
		if (chip && !editor.readonly) {
			editSource(host, chip);
		}
	});
	editor.on('init', () => copyChipsAsSource(editor));
	editor.on('ObjectSelected', ({ target }) => {
		if (target.matches(SELECTOR)) {
			announce(
				sprintf(
					/* translators: %s: the name of an HTML element */
					__('%s. Press Enter to edit its source.'),
					target.getAttribute('aria-label') ?? '',
				),
			);
		}
	});
	editor.on('mouseover', (event) => {
		// On the body, because an attribute on the chip would be part of the document.
		const tip = closest(event.target, SELECTOR) ? __('Double-click to edit the source') : '';
		editor.dom.setAttrib(editor.getBody(), 'title', tip);
	});
}
