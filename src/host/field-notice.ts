import { announce } from './announce';

export interface FieldNotice {
	text: string;
	/** Quoted source, one item a line. */
	items?: string[];
	actions?: Array<{ label: string; run: () => void }>;
}

/**
 * Shows a warning above an editor field that stays in both tabs, in place of the last one of that
 * name. Without `notice`, takes it away.
 */
export function setFieldNotice(
	field: HTMLElement,
	name: string,
	notice?: FieldNotice,
): HTMLElement | undefined {
	const id = `verbatim-${name}-${field.id}`;
	document.getElementById(id)?.remove();
	if (!notice) {
		return undefined;
	}
	const box = Object.assign(document.createElement('div'), {
		id,
		className: 'notice notice-warning inline',
		tabIndex: -1,
	});
	const add = <Name extends keyof HTMLElementTagNameMap>(
		parent: Element,
		tag: Name,
		textContent = '',
	) => parent.appendChild(Object.assign(document.createElement(tag), { textContent }));
	add(box, 'p', notice.text);
	if (notice.items) {
		const list = add(box, 'ul');
		notice.items.forEach((item) => (add(add(list, 'li'), 'code', item).dir = 'ltr'));
	}
	if (notice.actions?.length) {
		const row = add(box, 'p');
		for (const { label, run } of notice.actions) {
			Object.assign(add(row, 'button', label), {
				type: 'button',
				className: 'button',
				onclick: run,
			});
			row.append(' ');
		}
	}
	(field.closest('.wp-editor-wrap') ?? field).before(box);
	announce(notice.text);
	return box;
}
