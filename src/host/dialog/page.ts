/** The dialogs of a WordPress page, the same in both tabs. */
import { create } from '../create';
import { ID, showForm, type Opener } from './native';
import { previewHtml, showPreview } from './preview';
import type { DialogField, DialogSpec } from './types';
import { keepUnedited } from './values';

const SOURCE_FIELD = { rows: 12, className: 'code', dir: 'ltr', spellcheck: false };

export function showPageMessage(title: string, text: string, opener: Opener): void {
	const message = create('p', { id: `${ID}-message` }, text);
	showForm(create('form', {}, message), { title, opener }).setAttribute(
		'aria-describedby',
		message.id,
	);
}

/** Adds a field to a form, and gives the reader of its value. */
function addField(form: HTMLElement, field: DialogField, value: unknown): () => string | boolean {
	const id = `${ID}-${field.name}`;
	if (field.type === 'checkbox') {
		const box = create('input', { type: 'checkbox', checked: Boolean(value) });
		form.append(create('label', {}, box, field.label));
		return () => box.checked;
	}
	let control;
	if (field.type === 'select') {
		control = create('select', { id }, ...field.options.map((o) => new Option(o.label, o.value)));
	} else if (field.type === 'textarea') {
		control = create('textarea', field.compact ? { id, rows: 3 } : { id, ...SOURCE_FIELD });
	} else {
		control = create('input', { id, type: 'text' });
	}
	control.value = String(value);
	form.append(create('label', { htmlFor: id }, field.label), control);
	return () => control.value;
}

export function openPageDialog<Values extends object>(
	spec: DialogSpec<Values>,
	opener: Opener,
): void {
	const { title, fields, values, preview, action } = spec;
	const form = create('form', {});
	const readers = fields.map(
		(field) => [field.name, addField(form, field, values[field.name as keyof Values])] as const,
	);
	const read = () =>
		keepUnedited(values, Object.fromEntries(readers.map(([name, get]) => [name, get()])) as Values);

	if (preview) {
		form.insertAdjacentHTML('beforeend', previewHtml(`${ID}-preview`));
	}
	const panel = form.lastElementChild;
	const ok = showForm(form, { title, action, opener, onSubmit: () => spec.onSubmit(read()) });
	if (preview) {
		const update = () => {
			const result = preview(read());
			showPreview(panel, result);
			// This also keeps Enter from submitting.
			ok.disabled = !result.isValid;
		};
		form.addEventListener('input', update);
		update();
	}
}
