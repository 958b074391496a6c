import type { Editor } from 'tinymce';
import { __ } from '../i18n';
import type { DialogSpec, DialogValues } from '../types';

export function openDialog(editor: Editor, spec: DialogSpec): void {
	editor.windowManager.open<DialogValues>({
		title: spec.title,
		size: 'medium',
		body: {
			type: 'panel',
			items: spec.fields.map(({ type, name, label }) =>
				type === 'text' ? { type: 'input', name, label } : { type, name, label, maximized: true },
			),
		},
		initialData: spec.values,
		buttons: [
			{ type: 'cancel', text: __('Cancel') },
			{ type: 'submit', text: __('OK'), primary: true },
		],
		onSubmit(dialog) {
			const values = dialog.getData();
			dialog.close();
			spec.onSubmit(values);
		},
	});
}
