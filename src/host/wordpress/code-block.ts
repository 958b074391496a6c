/** Where WordPress's Code block keeps a listing's details. php/Code/CodeBlock.php puts them on the page. */

import type { Details } from '../../core/listing';
import { LANGUAGE_CLASS, NO_DETAILS } from '../../core/listing/settings';

export const CODE_BLOCK = 'core/code';

type Attributes = Record<string, unknown>;

export function codeBlockDetails({ className, verbatim }: Attributes): Details {
	const [, language = ''] = LANGUAGE_CLASS.exec(String(className ?? '')) ?? [];
	return { ...NO_DETAILS, ...(verbatim as object), language };
}

/** The language is a class, which other highlighters read too. The rest is in the comment, so the block is valid without us. */
export function codeBlockAttributes(details: Details, old: Attributes = {}): Attributes {
	const { language, firstLine, markedLines, title } = details;
	const others = String(old.className ?? '').replace(LANGUAGE_CLASS, '');
	const given = Object.entries({ firstLine, markedLines, title }).filter(([, value]) => value);
	return {
		className: `${others.trim()} ${language && `language-${language}`}`.trim() || undefined,
		verbatim: given.length ? Object.fromEntries(given) : undefined,
	};
}
