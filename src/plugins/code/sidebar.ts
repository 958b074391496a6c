/** The details of WordPress's own Code block, in its sidebar. */
import type { Details } from '../../core/listing';
import { languageNamed } from '../../core/listing/languages';
import { __ } from '../../host';
import { element, wrapBlockEdit, type BlockProps } from '../../host/wordpress/block-hooks';
import { CODE_BLOCK, codeBlockAttributes, codeBlockDetails } from '../../host/wordpress/code-block';
import { pageConfig } from '../../host/wordpress/globals';
import { languagesOf, matching } from './languages';
import { detailLabels, MARKS_EXAMPLE } from './picker';

/** Spares the console WordPress's notices of its older looks. */
const NEW_LOOK = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };

function Panel({ attributes, setAttributes }: BlockProps): unknown {
	const { blockEditor, components, element: react } = window.wp ?? {};
	const [typed, setTyped] = react?.useState('') ?? [''];
	const details = codeBlockDetails(attributes);
	const set = (name: keyof Details) => (value: string | null) =>
		setAttributes(codeBlockAttributes({ ...details, [name]: value ?? '' }, attributes));

	const all = languagesOf(pageConfig());
	const isListed = !details.language || all.some(([name]) => name === details.language);
	const shown = typed
		? matching(all, typed)
		: all.concat(isListed ? [] : [[details.language, details.language]]);
	// The control keeps only labels that have what was typed, so an alias must be in its label.
	const options = shown.map(([value, label]) => ({
		value,
		label:
			label.toLowerCase().startsWith(typed) || languageNamed(typed) !== value
				? label
				: `${typed}: ${label}`,
	}));
	const picker = element(components?.ComboboxControl, {
		...NEW_LOOK,
		label: __('Language'),
		value: details.language,
		options,
		onChange: set('language'),
		onFilterValueChange: (text: string) => setTyped?.(text.trim().toLowerCase()),
	});
	const fields = Object.entries(detailLabels()).map(([name, label]) =>
		element(components?.TextControl, {
			...NEW_LOOK,
			label,
			type: name === 'firstLine' ? 'number' : 'text',
			placeholder: name === 'markedLines' ? MARKS_EXAMPLE : undefined,
			min: 0,
			value: details[name as keyof Details],
			onChange: set(name as keyof Details),
		}),
	);
	const panel = element(
		components?.PanelBody,
		{ title: __('Highlighting') },
		element('div', { style: { marginBottom: 16 } }, picker),
		...fields,
	);
	return element(blockEditor?.InspectorControls, null, panel);
}

export function addCodeBlockPanel(): void {
	if (pageConfig().highlight) {
		wrapBlockEdit(CODE_BLOCK, (props, edit) =>
			element(
				window.wp?.element?.Fragment,
				null,
				edit(props),
				props.isSelected && element(Panel, props),
			),
		);
	}
}
