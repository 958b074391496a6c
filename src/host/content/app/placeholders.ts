/**
 * A handler of `BeforeSetContent` may rewrite the text, or only put a placeholder where the
 * serializer will put the text back, as `pagebreak`, `protect` and `noneditable_regexp` do. A
 * rewrite is source from then on. A placeholder is only shown.
 */

import type { Editor } from 'tinymce';
import { applyEdits, type Edit } from '../../../core/edits';
import { tokenize } from '../../../core/html/markup';
import { LimitError } from '../../../core/limits';
import { pairTags } from '../../../core/source/load/pair-tags';

/** `protect` puts these anywhere, in attributes too. */
const PROTECTED = /<!--mce:protected [^>]*-->/g;

const byEditor = new WeakMap<Editor, ReadonlyMap<string, string>>();

/** The editor's own HTML for some stretches of source. */
export const placeholdersOf = (editor: Editor): ReadonlyMap<string, string> | undefined =>
	byEditor.get(editor);

/** The elements whose start tag the given text does not have, outer ones first. */
function newElements(given: string, html: string): Edit[] {
	const old = new Set(tokenize(given).map(({ start, end }) => given.slice(start, end)));
	const tokens = tokenize(html);
	const endings = pairTags(tokens);
	return tokens.flatMap(({ type, start, end: tagEnd }, index) => {
		const ending = endings.get(index);
		const end = (ending?.hasEndTag && tokens[ending.index]?.end) || tagEnd;
		const isNew = type === 'open' && !old.has(html.slice(start, tagEnd));
		return isNew ? { start, end, text: html.slice(start, end) } : [];
	});
}

/** A new element is a placeholder if the serializer turns it into a stretch of the given text. */
export function withoutPlaceholders(
	editor: Editor,
	given: string,
	rewritten: string,
	serialize: (html: string) => string,
): string {
	const html = rewritten.replace(PROTECTED, (comment) => serialize(comment));
	const placeholders = new Map(placeholdersOf(editor));
	const edits: Edit[] = [];
	try {
		for (const { start, end, text } of newElements(given, html)) {
			const original = start < (edits.at(-1)?.end ?? 0) ? '' : serialize(text);
			if (original.trim() && given.includes(original)) {
				placeholders.set(original, text);
				edits.push({ start, end, text: original });
			}
		}
	} catch (error) {
		// The load will meet the same limit, and say so.
		if (error instanceof LimitError) {
			return given;
		}
		throw error;
	}
	byEditor.set(editor, placeholders);
	return applyEdits(html, edits);
}
