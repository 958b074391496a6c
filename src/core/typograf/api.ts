import { findChanges, type TypografOptions } from '.';
import { applyEdits } from '../edits';
import { resolveLocale } from './locales';

export type { TypografOptions };

/**
 * Sets the quotes, dashes, ellipses and no-break spaces of the prose in a post, which may be HTML,
 * Markdown or plain text. Every other byte stays. Needs no DOM.
 *
 * @throws {RangeError} If the options name a language that has no rules.
 */
export function typograf(source: string, options: TypografOptions = {}): string {
	const name = options.locale || options.defaultLocale;
	if (name && !resolveLocale(name)) {
		throw new RangeError(`There are no typography rules for the language "${name}".`);
	}
	return applyEdits(source, findChanges(source, options).edits);
}
