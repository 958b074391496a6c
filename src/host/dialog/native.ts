/** A dialog that the browser draws, for where no TinyMCE may be running. */
import { create } from '../create';
import { __ } from '../i18n';
import { addPageStyle } from '../page-style';

export const ID = 'verbatim-dialog';

const STYLE =
	`#${ID}{box-sizing:border-box;width:36em;padding:16px;border:1px solid #c3c4c7;font:14px/1.4 system-ui,sans-serif}` +
	`#${ID}::backdrop{background:#000a}` +
	`#${ID} h2{margin:0 0 12px}` +
	`#${ID} label{display:block;margin-block:8px 2px}` +
	`#${ID} :is(textarea,[type=text],[size]){box-sizing:border-box;width:100%;max-width:none}` +
	`#${ID} [size]{height:auto;margin-top:4px;background-image:none}` +
	`#${ID} .code{font-family:Consolas,Monaco,monospace;tab-size:4}` +
	`#${ID} .verbatim-preview{margin-top:8px}` +
	`#${ID} footer{display:flex;justify-content:end;gap:8px;margin-top:12px}`;

/** Gets the focus back: a field of the page, or an editor. */
export type Opener = HTMLElement | { focus: () => void };

interface FormSpec {
	title: string;
	/** Without it the dialog is a message, and has no Cancel. */
	onSubmit?: () => void;
	submitLabel?: string;
	action?: { label: string; run: () => void };
	opener: Opener;
}

/** Gives a form its buttons and shows it. Returns the OK button. */
export function showForm(
	form: HTMLFormElement,
	{ title, onSubmit, submitLabel = __('OK'), action, opener }: FormSpec,
): HTMLButtonElement {
	addPageStyle(STYLE);
	const heading = create('h2', { id: `${ID}-title` }, title);
	const dialog = create('dialog', { id: ID, className: 'wp-core-ui' }, heading, form);
	// Not on `close`, which comes later than the keys that are typed next.
	const closeAnd = (next?: () => void) => (event: Event) => {
		event.preventDefault();
		dialog.close();
		dialog.remove();
		if (opener instanceof HTMLElement) {
			opener.focus({ preventScroll: true });
		} else {
			opener.focus();
		}
		next?.();
	};
	const button = (label: string, run?: () => void) =>
		create('button', { type: 'button', className: 'button', onclick: closeAnd(run) }, label);
	const ok = create('button', { className: 'button button-primary' }, submitLabel);

	form.append(
		create(
			'footer',
			{},
			action ? button(action.label, action.run) : '',
			onSubmit ? button(__('Cancel')) : '',
			ok,
		),
	);
	form.onsubmit = closeAnd(onSubmit);
	dialog.oncancel = closeAnd();
	// Escape would also close a panel of WordPress's behind the dialog.
	dialog.onkeydown = (event) => event.stopPropagation();
	dialog.setAttribute('aria-labelledby', heading.id);
	document.body.appendChild(dialog).showModal();
	return ok;
}
