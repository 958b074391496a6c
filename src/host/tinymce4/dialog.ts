import type { DialogSpec, DialogValues } from '../types';
import type { Editor4 } from './types';

export function openDialog(editor: Editor4, spec: DialogSpec): void {
	const minWidth = Math.min(560, window.innerWidth - 160);
	editor.windowManager.open({
		title: spec.title,
		data: spec.values,
		body: spec.fields.map(({ type, name, label }) => ({
			type: 'textbox',
			name,
			label,
			minWidth,
			...(type === 'textarea' && { multiline: true, minHeight: 240 }),
		})),
		onsubmit: (event: { data: DialogValues }) => spec.onSubmit(event.data),
	});
}
