import type { Editor, Ui } from 'tinymce';
import { previewHtml, showPreview } from '../dialog/preview';
import type { DialogField, DialogSpec } from '../dialog/types';
import { keepUnedited } from '../dialog/values';
import { __ } from '../i18n';

function componentFor(field: DialogField): Ui.Dialog.BodyComponentSpec {
	const { name, label } = field;
	switch (field.type) {
		case 'checkbox':
			return { type: 'checkbox', name, label };
		case 'select': {
			const items = field.options.map(({ value, label: text }) => ({ value, text }));
			return { type: 'selectbox', name, label, items };
		}
		case 'textarea':
			return { type: 'textarea', name, label, maximized: !field.compact };
		default:
			return { type: 'input', name, label };
	}
}

export function openDialog<Values extends object>(editor: Editor, spec: DialogSpec<Values>): void {
	const { title, fields, values, preview, action } = spec;
	const previewId = editor.dom.uniqueId('verbatim-preview');
	const read = () => keepUnedited(values, dialog.getData());
	const update = () => {
		if (preview) {
			const result = preview(read());
			showPreview(root.getElementById(previewId), result);
			dialog.setEnabled('submit', result.isValid);
		}
	};

	const items = fields.map(componentFor);
	if (preview) {
		items.push({ type: 'htmlpanel', html: previewHtml(previewId) });
	}
	const isTall = fields.some((field) => field.type === 'textarea' && !field.compact);
	// The dialog of an editor in a shadow root is in that root too.
	const root = editor.getElement().getRootNode() as Document | ShadowRoot;
	const dialog: Ui.Dialog.DialogInstanceApi<Values> = editor.windowManager.open<Values>({
		title,
		size: isTall ? 'large' : 'normal',
		body: { type: 'panel', items },
		initialData: values,
		buttons: [
			...(action ? [{ type: 'custom', text: action.label, align: 'start' } as const] : []),
			{ type: 'cancel', text: __('Cancel') },
			{ type: 'submit', name: 'submit', text: __('OK'), primary: true },
		],
		onChange: update,
		onAction() {
			dialog.close();
			action?.run();
		},
		onSubmit() {
			const entered = read();
			if (preview?.(entered).isValid !== false) {
				dialog.close();
				spec.onSubmit(entered);
			}
		},
	});
	const source = isTall && [...root.querySelectorAll<HTMLElement>('.tox-dialog textarea')].at(-1);
	Object.assign(source ? source.style : {}, { fontFamily: 'monospace', direction: 'ltr' });
	update();
}
