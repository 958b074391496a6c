/** Writes a listing's details: in the notation that it has, or in the standard one. */

import { escapeAttribute, escapeBrackets } from '../html/entities';
import { attributeOf, attributesOf } from '../html/markup';
import type { Listing, Notation } from '.';
import {
	IN_CLASS,
	LANGUAGE_CLASS,
	markOffset,
	movedLines,
	NAMES,
	tagSettings,
	type Details,
} from './settings';

/** Where a notation keeps each detail. `*` stands for the value of a setting in the class. */
type Places = Record<keyof Details, string> & { noLanguage: string };

export const STANDARD = {
	firstLine: 'data-linenumber',
	markedLines: 'data-line',
	title: 'data-title',
} as const;

const PLACES: Partial<Record<Notation, Places>> = {
	'wp-syntax': {
		...{ language: 'lang', firstLine: 'line', markedLines: 'highlight', title: 'src' },
		noLanguage: 'text',
	},
	syntaxhighlighter: {
		...{ language: 'brush: *;', firstLine: 'first-line: *;', markedLines: 'highlight: [*];' },
		...{ title: 'title', noLanguage: 'plain' },
	},
	crayon: {
		...{ language: 'lang:*', firstLine: 'start-line:*', markedLines: 'mark:*', title: 'title' },
		noLanguage: 'default',
	},
	enlighter: {
		language: 'data-enlighter-language',
		firstLine: 'data-enlighter-lineoffset',
		markedLines: 'data-enlighter-highlight',
		title: 'data-enlighter-title',
		noLanguage: 'generic',
	},
	prettify: { ...STANDARD, language: 'lang-*', firstLine: 'linenums:*', noLanguage: '' },
};

/** SyntaxHighlighter has no ranges in a class. Nobody marks more lines than these. */
const MAX_LISTED_LINES = 2000;

const listed = (lines: string): string =>
	lines.replace(/(\d+)-(\d+)/g, (_, from: string, to: string) => {
		const length = Math.min(Number(to) - Number(from) + 1, MAX_LISTED_LINES);
		return Array.from({ length }, (__, at) => Number(from) + at).join();
	});

/** Sets one attribute, or with an empty value removes it, and leaves the tag's other bytes alone. */
function withAttribute(tag: string, name: string, html: string): string {
	const old = attributesOf(tag).find((one) => one.name === name);
	const { start = tag.length - 1, end = start } = old ?? {};
	const before = tag.slice(0, start).trimEnd();
	return old || html ? before + (html && ` ${name}="${html}"`) + tag.slice(end) : tag;
}

/** Puts a word where the class had a setting of one of some names, or else at its end. */
function withInClass(tag: string, names: string[], word: string): string {
	const old = attributeOf(tag, 'class') ?? '';
	let pending = word;
	const replace = (found: string) => {
		const text = pending && pending + (found.endsWith(' ') ? ' ' : '');
		pending = '';
		return text;
	};
	const classes = (names.includes('language') ? old.replace(LANGUAGE_CLASS, replace) : old).replace(
		IN_CLASS,
		(found, name: string) => (names.includes(name.toLowerCase()) ? replace(found) : found),
	);
	const gap = /:[^;]*$/.test(classes) && word.endsWith(';') ? '; ' : ' ';
	const now = pending ? classes.trimEnd() + gap + pending : classes;
	return now === old ? tag : withAttribute(tag, 'class', now.trim().replaceAll('"', "'"));
}

function withDetail(tag: string, names: string[], place: string, value: string): string {
	const isInClass = place.includes('*');
	const without = names.reduce(
		(last, name) => (name === place ? last : withAttribute(last, name, '')),
		tag,
	);
	return isInClass
		? withInClass(without, names, value && place.replace('*', value))
		: withAttribute(withInClass(without, names, ''), place, escapeBrackets(escapeAttribute(value)));
}

/** The start tag of a highlighter's `pre`, with the details that differ from its listing's. */
export function withDetails(tag: string, listing: Listing, wanted: Details): string {
	const places = PLACES[listing.notation];
	if (!places) {
		return tag;
	}
	// SyntaxHighlighter 1 has all in one word, which a brush outranks as a whole.
	const isWhole = listing.notation === 'syntaxhighlighter' && !tagSettings(tag).has('brush');
	const changes = (detail: keyof Details) => isWhole || wanted[detail] !== listing[detail];
	const write = (last: string, detail: keyof Details, value: string) =>
		withDetail(last, NAMES[detail], places[detail], value);

	let now = changes('language')
		? write(tag, 'language', wanted.language || places.noLanguage)
		: tag;
	now = changes('firstLine') ? write(now, 'firstLine', wanted.firstLine) : now;
	const offset = markOffset(tagSettings(now));
	if (changes('markedLines') || offset !== markOffset(tagSettings(tag))) {
		const lines = movedLines(wanted.markedLines, offset);
		now = write(
			now,
			'markedLines',
			listing.notation === 'syntaxhighlighter' ? listed(lines) : lines,
		);
	}
	return changes('title') ? write(now, 'title', wanted.title) : now;
}

/** A listing as a standard block. php/OldCode/Markup.php writes the same for the page. */
export function standardBlock(listing: Details & Pick<Listing, 'html'>): string {
	const pre = Object.entries(STANDARD).reduce(
		(tag, [detail, name]) =>
			withAttribute(tag, name, escapeBrackets(escapeAttribute(listing[detail as keyof Details]))),
		'<pre>',
	);
	const code = withAttribute('<code>', 'class', listing.language && `language-${listing.language}`);
	return `${pre}${code}${listing.html}</code></pre>`;
}
