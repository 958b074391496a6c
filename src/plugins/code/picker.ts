/** The language dialog. It is a native one, because the Text tab has no TinyMCE to draw it. */
import { __ } from '../../host';
import { create } from '../../host/create';
import { showForm, type Opener } from '../../host/dialog/native';
import type { Details } from './details';
import { LANGUAGE_NAME, type Language } from './languages';

interface PickerSpec {
	title: string;
	languages: Language[];
	/** Without `firstLine`, that field is left out. */
	values: Details;
	hint?: string;
	opener: Opener;
	onSubmit: (values: Details) => void;
	onRemove?: () => void;
}

/** The languages that match, the exact one first. A name that is not listed can be chosen too. */
function matching(languages: Language[], typed: string): Language[] {
	const ranks = languages.map((language) => {
		const words = language.map((word) => word.toLowerCase());
		const tests = [
			(word: string) => word === typed,
			(word: string) => word.startsWith(typed),
			(word: string) => word.includes(typed),
		];
		return tests.findIndex((test) => words.some(test));
	});
	const found = [0, 1, 2].flatMap((rank) => languages.filter((_, index) => ranks[index] === rank));
	return ranks.includes(0) || !LANGUAGE_NAME.test(typed) ? found : [...found, [typed, typed]];
}

export function openPicker({
	title,
	languages,
	values,
	hint,
	opener,
	onSubmit,
	onRemove,
}: PickerSpec): void {
	const filter = create('input', { type: 'text', autocomplete: 'off', spellcheck: false });
	const list = create('select', { size: 8, ariaLabel: __('Language') });
	const firstLine =
		'firstLine' in values
			? create('input', { type: 'number', min: '0', value: String(values.firstLine) })
			: undefined;
	const form = create(
		'form',
		{},
		create('label', {}, __('Language (type to filter)'), filter),
		list,
		firstLine ? create('label', {}, __('First line number'), ' ', firstLine) : '',
		hint ? create('p', {}, hint) : '',
	);

	function fillList(): void {
		const typed = filter.value.trim().toLowerCase();
		const current = values.language ?? '';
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
		action: onRemove && { label: __('Turn into paragraphs'), run: onRemove },
		onSubmit: () => onSubmit({ language: list.value, firstLine: firstLine?.value }),
	});
	fillList();
}
