/** The language dialog. It is a native one, because the Text tab has no TinyMCE to draw it. */
import { __ } from '../../host';
import { create } from '../../host/create';
import { showForm, type Opener } from '../../host/dialog/native';
import type { Details } from '../../core/listing';
import type { Language } from '../../core/listing/languages';
import { MARKED_LINES, type Changes } from './details';
import { matching } from './languages';

interface PickerSpec {
	title: string;
	languages: Language[];
	/** Without them, it asks for the language only. */
	values?: Details;
	hint?: string;
	opener: Opener;
	submitLabel?: string;
	onSubmit: (values: Changes & { language: string }) => void;
	onRemove?: () => void;
}

export const MARKS_EXAMPLE = '2,5-7';

export const detailLabels = () => ({
	title: __('Title, such as a file name'),
	firstLine: __('First line number'),
	markedLines: __('Marked lines, counted from the top of the block'),
});

/** The fields for a block's other details, and the reader of their values. */
function detailFields(values: Details): [HTMLElement[], () => Changes] {
	const title = create('input', { type: 'text', dir: 'auto', value: values.title });
	const firstLine = create('input', {
		...{ type: 'number', min: '0', max: '999999999' },
		value: values.firstLine,
	});
	const markedLines = create('input', {
		...{
			type: 'text',
			dir: 'ltr',
			pattern: MARKED_LINES,
			placeholder: MARKS_EXAMPLE,
			title: MARKS_EXAMPLE,
		},
		value: values.markedLines,
	});
	const labels = detailLabels();
	return [
		[
			create('label', {}, labels.title, title),
			create('label', {}, labels.firstLine, ' ', firstLine),
			create('label', {}, labels.markedLines, markedLines),
		],
		() => ({ title: title.value, firstLine: firstLine.value, markedLines: markedLines.value }),
	];
}

export function openPicker({
	title,
	languages,
	values,
	hint,
	opener,
	submitLabel,
	onSubmit,
	onRemove,
}: PickerSpec): void {
	const filter = create('input', {
		type: 'text',
		dir: 'ltr',
		autocomplete: 'off',
		spellcheck: false,
	});
	const list = create('select', { size: 8, dir: 'ltr', ariaLabel: __('Language') });
	const [fields = [], readFields] = values ? detailFields(values) : [];
	const form = create(
		'form',
		{},
		create('label', {}, __('Language (type to filter)'), filter),
		list,
		...fields,
		hint ? create('p', {}, hint) : '',
	);

	function fillList(): void {
		const typed = filter.value.trim().toLowerCase();
		const current = values?.language ?? '';
		const unlisted: Language[] =
			current && !languages.some(([name]) => name === current) ? [[current, current]] : [];
		const shown = typed
			? matching(languages, typed)
			: [['', __('No language')], ...unlisted, ...languages];
		list.replaceChildren(...shown.map(([name, label]) => new Option(label, name)));
		list.value = typed ? (shown[0]?.[0] ?? '') : current;
		list.required = !shown.length;
	}

	filter.addEventListener('input', fillList);
	list.addEventListener('dblclick', () => form.requestSubmit());
	form.addEventListener('keydown', (event) => {
		const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
		if (step && event.target === filter) {
			event.preventDefault();
			list.selectedIndex = Math.max(0, Math.min(list.length - 1, list.selectedIndex + step));
		} else if (event.key === 'Enter' && event.target === list) {
			event.preventDefault();
			form.requestSubmit();
		}
	});
	showForm(form, {
		title,
		opener,
		submitLabel,
		action: onRemove && { label: __('Turn into paragraphs'), run: onRemove },
		onSubmit: () => onSubmit({ ...readFields?.(), language: list.value }),
	});
	fillList();
}
