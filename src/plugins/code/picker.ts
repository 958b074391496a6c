/** The language dialog. It is a native one, because the Text tab has no TinyMCE to draw it. */
import { escapeText } from '../../core/html/entities';
import { __ } from '../../host';
import { addPageStyle } from '../../host/page-style';
import type { Details } from './details';
import { LANGUAGE_NAME, type Language } from './languages';

interface PickerSpec {
	title: string;
	languages: Language[];
	/** Without `firstLine`, that field is left out. */
	values: Details;
	hint?: string;
	onSubmit: (values: Details) => void;
	onRemove?: () => void;
}

const STYLE = [
	'{box-sizing:border-box;width:22em;padding:1.2em;border:1px solid #8c8f94;border-radius:4px;font:14px/1.4 system-ui,sans-serif}',
	' h2{margin:0;font-size:1.2em}',
	' label{display:block;margin-top:.8em}',
	' :is(input,select[size]){display:block;box-sizing:border-box;width:100%;max-width:none;height:auto;margin:.3em 0 0;font:inherit;background-image:none}',
	' footer{display:flex;gap:.5em;margin-top:1em}',
]
	.map((rule) => `.verbatim-picker${rule}`)
	.join('');

function formHtml({ title, values, hint, onRemove }: PickerSpec): string {
	const button = (value: string, label: string, attributes = 'class="button" formnovalidate') =>
		`<button value="${value}" ${attributes}>${escapeText(label)}</button>`;
	return [
		`<form method="dialog"><h2>${escapeText(title)}</h2>`,
		`<label>${escapeText(__('Language (type to filter)'))}<input type="text" name="filter" autocomplete="off" spellcheck="false"></label>`,
		'<select name="language" size="8"></select>',
		'firstLine' in values &&
			`<label>${escapeText(__('First line number'))}<input name="firstLine" type="number" min="0"></label>`,
		hint && `<p>${escapeText(hint)}</p>`,
		'<footer>',
		button('ok', __('OK'), 'class="button button-primary"'),
		onRemove && button('remove', __('Turn into paragraphs')),
		button('', __('Cancel')),
		'</footer></form>',
	]
		.filter(Boolean)
		.join('');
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

export function openPicker(spec: PickerSpec): void {
	const { title, languages, values } = spec;
	addPageStyle(STYLE);
	const dialog = document.body.appendChild(document.createElement('dialog'));
	dialog.className = 'verbatim-picker wp-core-ui';
	dialog.setAttribute('aria-label', title);
	dialog.innerHTML = formHtml(spec);
	const form = dialog.firstChild as HTMLFormElement;
	const [filter, firstLine] = form.querySelectorAll('input') as unknown as [
		HTMLInputElement,
		HTMLInputElement?,
	];
	const list = form.querySelector('select') as HTMLSelectElement;
	list.setAttribute('aria-label', __('Language'));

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
	list.addEventListener('dblclick', () => form.querySelector('button')?.click());
	dialog.addEventListener('keydown', (event) => {
		// Esc would also close a dialog that the editor is in.
		event.stopPropagation();
		const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
		if (step && event.target === filter) {
			event.preventDefault();
			list.selectedIndex = Math.max(0, Math.min(list.length - 1, list.selectedIndex + step));
		} else if (event.key === 'Enter' && event.target === list) {
			event.preventDefault();
			form.querySelector('button')?.click();
		}
	});
	// Not on `close`, which comes later than the keys that are typed next.
	form.addEventListener('submit', (event) => {
		event.preventDefault();
		dialog.close();
		const choice = (event.submitter as HTMLButtonElement).value;
		if (choice === 'ok') {
			spec.onSubmit({ language: list.value, firstLine: firstLine?.value });
		} else if (choice) {
			spec.onRemove?.();
		}
	});
	dialog.addEventListener('close', () => dialog.remove());

	firstLine?.setAttribute('value', String(values.firstLine));
	dialog.showModal();
	fillList();
}
