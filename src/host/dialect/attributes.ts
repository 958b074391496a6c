import type { Editor } from 'tinymce';
import { decodeEntities } from '../../core/html/entities';
import type { Attribute } from '../../core/html/markup';
import { asEditor4 } from '../tinymce4/types';

/** How the editor marks its own stand-ins. WordPress finds its own anywhere in a tag, in values too. */
const RESERVED = /data-(?:mce|wp|ephox)/i;
const RESERVED_CLASS = /(?:^|\s)(?:mce[-_A-Z]|wpview)/;
/** From TinyMCE 6 on, these are a part of the content. */
const CONTENT_CLASS = /(?<!\S)mce(?:(?:Non)?Editable|-accordion|-toc|-footnotes?)(?!\S)/g;
/** A target for links, as the `anchor` plugin writes it. */
const ANCHOR = /^<a (?:id|name)="(?!_*mce)[\p{L}\p{N}_:.-]+"><\/a>$/u;

/** From TinyMCE 6 on, an anchor has a picture and dialogs of the editor's own. */
export const showsAnchor = (editor: Editor, source: string): boolean =>
	!asEditor4(editor) && ANCHOR.test(source);

export function heldAttributes(
	editor: Editor,
	element: string,
	attributes: Attribute[],
): Attribute[] {
	// TinyMCE empties an anchor that has a name and no address.
	const isAnchor =
		element === 'a' && !attributes.some(({ name, value }) => name === 'href' && value);
	// Apps lock parts of their content. In WordPress, a post could lock an admin out of its text.
	const isApp = !asEditor4(editor);
	return attributes.filter(
		({ name, value }) =>
			!RESERVED.test(`${name} ${decodeEntities(value)}`) &&
			!(
				name === 'class' && RESERVED_CLASS.test(isApp ? value.replace(CONTENT_CLASS, '') : value)
			) &&
			(isApp || name !== 'contenteditable') &&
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
