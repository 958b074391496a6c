import { previewHtml, showPreview } from '../dialog/preview';
import type { DialogField, DialogSpec } from '../dialog/types';
import { keepUnedited } from '../dialog/values';
import { __ } from '../i18n';
import type { Editor4 } from './types';

interface Widget {
	getEl: () => HTMLElement;
	value: () => string | boolean;
	disabled: (state: boolean) => void;
}

interface Dialog extends Widget {
	find: (selector: string) => [Widget];
	on: (event: string, handler: () => void) => void;
	submit: () => void;
	close: () => void;
}

function widgetFor(field: DialogField, value: unknown, minWidth: number): object {
	const { name, label } = field;
	switch (field.type) {
		case 'checkbox':
			return { type: 'checkbox', name, text: label, checked: value };
		case 'select':
			return { type: 'selectbox', name, label, minWidth, minHeight: 30 };
		case 'textarea': {
			const minHeight = field.compact ? 70 : 240;
			return { type: 'textbox', name, label, value, minWidth, minHeight, multiline: true };
		}
		default:
			return { type: 'textbox', name, label, value, minWidth };
	}
}

/** 4.9's select box neither escapes its options nor tracks its value, so its element is used. */
function connect(widget: Widget, field: DialogField, value: unknown): () => string | boolean {
	if (field.type !== 'select') {
		return () => widget.value();
	}
	const select = widget.getEl() as HTMLSelectElement;
	select.removeAttribute('role');
	// WordPress's form styles would push it out of the box that the layout gave it.
	select.style.cssText +=
		'box-sizing:border-box;max-width:none;min-height:0;padding-block:0;line-height:2';
	for (const option of field.options) {
		select.add(new Option(option.label, option.value, false, option.value === value));
	}
	return () => select.value;
}

export function openDialog<Values extends object>(editor: Editor4, spec: DialogSpec<Values>): void {
	const { title, fields, values, preview, action } = spec;
	const initial = (field: DialogField) => values[field.name as keyof Values];
	const minWidth = Math.min(560, window.innerWidth - 160);
	const previewId = editor.dom.uniqueId('verbatim-preview');
	// Closing puts the focus and the selection back, which must precede any edit.
	const closeAnd = (next?: () => void) => {
		dialog.close();
		next?.();
	};

	const dialog = editor.windowManager.open({
		title,
		body: [
			...fields.map((field) => widgetFor(field, initial(field), minWidth)),
			...(preview ? [{ type: 'container', html: previewHtml(previewId) }] : []),
		],
		buttons: [
			{ text: __('OK'), name: 'submit', subtype: 'primary', onclick: () => dialog.submit() },
			...(action ? [{ text: action.label, onclick: () => closeAnd(action.run) }] : []),
			{ text: __('Cancel'), onclick: () => closeAnd() },
		],
		onsubmit(event: Event) {
			event.preventDefault();
			const entered = read();
			if (preview?.(entered).isValid !== false) {
				closeAnd(() => spec.onSubmit(entered));
			}
		},
	}) as Dialog & { statusbar: Dialog };

	const readers = fields.map(
		(field) =>
			[field.name, connect(dialog.find(`#${field.name}`)[0], field, initial(field))] as const,
	);
	const read = () =>
		keepUnedited(values, Object.fromEntries(readers.map(([name, get]) => [name, get()])) as Values);

	if (preview) {
		const update = () => {
			const result = preview(read());
			showPreview(document.getElementById(previewId), result);
			dialog.statusbar.find('#submit')[0].disabled(!result.isValid);
		};
		dialog.on('change', update);
		dialog.getEl().addEventListener('input', update);
		update();
	}
}
