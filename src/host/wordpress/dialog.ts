/** Dialogs for the Text tab, where no TinyMCE may be running. */
import { previewHtml, showPreview } from '../dialog/preview';
import type { DialogField, DialogSpec } from '../dialog/types';
import { keepUnedited } from '../dialog/values';
import { __ } from '../i18n';
import { addPageStyle } from '../page-style';

const ID = 'verbatim-dialog';

const STYLE =
	`#${ID}{box-sizing:border-box;width:36em;padding:16px;border:1px solid #c3c4c7}` +
	`#${ID}::backdrop{background:#000a}` +
	`#${ID} h2{margin:0 0 12px}` +
	`#${ID} label{display:block;margin-block:8px 2px}` +
	`#${ID} :is(textarea,[type=text]){box-sizing:border-box;width:100%}` +
	`#${ID} .verbatim-preview{margin-top:8px}` +
	`#${ID} footer{display:flex;justify-content:end;gap:8px}`;

function create<Name extends keyof HTMLElementTagNameMap>(
	name: Name,
	properties: Partial<HTMLElementTagNameMap[Name]>,
	...children: Array<Node | string>
): HTMLElementTagNameMap[Name] {
	const element = Object.assign(document.createElement(name), properties);
	element.append(...children);
	return element;
}

/** Shows a modal form. The function it gives closes it and puts the focus on `opener`. */
function show(title: string, form: HTMLFormElement, opener: HTMLElement): () => void {
	addPageStyle(STYLE);
	const heading = create('h2', { id: `${ID}-title` }, title);
	const dialog = create('dialog', { id: ID, className: 'wp-core-ui' }, heading, form);
	const close = () => {
		dialog.close();
		dialog.remove();
		opener.focus({ preventScroll: true });
	};
	dialog.setAttribute('aria-labelledby', heading.id);
	dialog.addEventListener('cancel', close);
	// Escape would also close a panel of WordPress's behind the dialog.
	dialog.addEventListener('keydown', (event) => event.stopPropagation());
	form.addEventListener('submit', (event) => event.preventDefault());
	document.body.appendChild(dialog).showModal();
	return close;
}

const okButton = () => create('button', { className: 'button button-primary' }, __('OK'));

export function showPageMessage(title: string, text: string, opener: HTMLElement): void {
	const ok = okButton();
	const message = create('p', { id: `${ID}-message` }, text);
	ok.setAttribute('aria-describedby', message.id);
	const form = create('form', {}, message, create('footer', {}, ok));
	form.addEventListener('submit', show(title, form, opener));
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
		control = create('textarea', { id, rows: field.compact ? 3 : 12 });
	} else {
		control = create('input', { id, type: 'text' });
	}
	control.value = String(value);
	form.append(create('label', { htmlFor: id }, field.label), control);
	return () => control.value;
}

export function openPageDialog<Values extends object>(
	spec: DialogSpec<Values>,
	opener: HTMLElement,
): void {
	const { title, fields, values, preview, action } = spec;
	const form = create('form', {});
	const readers = fields.map(
		(field) => [field.name, addField(form, field, values[field.name as keyof Values])] as const,
	);
	const read = () =>
		keepUnedited(values, Object.fromEntries(readers.map(([name, get]) => [name, get()])) as Values);
	const closeAnd = (next?: () => void) => () => {
		close();
		next?.();
	};
	const button = (label: string, run?: () => void) =>
		create('button', { type: 'button', className: 'button', onclick: closeAnd(run) }, label);

	const ok = okButton();
	if (preview) {
		form.insertAdjacentHTML('beforeend', previewHtml(`${ID}-preview`));
		const panel = form.lastElementChild;
		const update = () => {
			const result = preview(read());
			showPreview(panel, result);
			// This also keeps Enter from submitting.
			ok.disabled = !result.isValid;
		};
		form.addEventListener('input', update);
		update();
	}
	form.append(
		create('footer', {}, action ? button(action.label, action.run) : '', button(__('Cancel')), ok),
	);
	form.addEventListener(
		'submit',
		closeAnd(() => spec.onSubmit(read())),
	);
	const close = show(title, form, opener);
}
