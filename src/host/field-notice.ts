import { announce } from './announce';
import { create } from './create';

interface FieldNotice {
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
	const { text, items, actions = [] } = notice;
	const buttons = actions.flatMap(({ label, run }) => [
		create('button', { type: 'button', className: 'button', onclick: run }, label),
		' ',
	]);
	const box = create(
		'div',
		{ id, className: 'notice notice-warning inline', tabIndex: -1 },
		create('p', {}, text),
		items
			? create(
					'ul',
					{},
					...items.map((item) => create('li', {}, create('code', { dir: 'ltr' }, item))),
				)
			: '',
		buttons.length ? create('p', {}, ...buttons) : '',
	);
	(field.closest('.wp-editor-wrap') ?? field).before(box);
	announce(text);
	return box;
}
