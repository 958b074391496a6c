import type { Editor } from 'tinymce';
import { decodeEntities } from '../../core/html/entities';
import type { Attribute } from '../../core/html/markup';
import { asEditor4 } from '../tinymce4/types';

/** How the editor marks its own stand-ins. WordPress finds its own anywhere in a tag, in values too. */
const RESERVED = /data-(?:mce|wp|ephox)/i;
const RESERVED_CLASS = /(?:^|\s)(?:mce[-_A-Z]|wpview)/;
const LOCK_CLASS = /\bmce(?:Non)?Editable\b/g;

export function heldAttributes(
	editor: Editor,
	element: string,
	attributes: Attribute[],
): Attribute[] {
	// TinyMCE empties an anchor that has a name and no address.
	const isAnchor =
		element === 'a' && !attributes.some(({ name, value }) => name === 'href' && value);
	// Apps lock parts of their content. In WordPress, a post could lock an admin out of its text.
	const holdsLocks = !asEditor4(editor);
	return attributes.filter(
		({ name, value }) =>
			!RESERVED.test(`${name} ${decodeEntities(value)}`) &&
			!(
				name === 'class' && RESERVED_CLASS.test(holdsLocks ? value.replace(LOCK_CLASS, '') : value)
			) &&
			(holdsLocks || name !== 'contenteditable') &&
			!(isAnchor && (name === 'id' || name === 'name')) &&
			(/^(?:data|aria)-/.test(name) || editor.schema.isValid(element, name)),
	);
}

/** On loading, TinyMCE adds `noopener` to a link that opens a new window. */
export function withoutAddedRel(attributes: Attribute[], given: Attribute[]): Attribute[] {
	const old = (name: string) => given.find((one) => one.name === name)?.value;
	const words = (value = '') =>
		value
			.split(/\s+/)
			.filter((word) => word && word !== 'noopener')
			.sort()
			.join();
	return attributes.map((one) =>
		one.name === 'rel' && old('target') && words(one.value) === words(old('rel'))
			? { ...one, value: old('rel') ?? '' }
			: one,
	);
}
