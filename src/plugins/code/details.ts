/** Reads and writes the details of a block in the editor, in whatever notation it is stored. */
import { readListing, type Details, type Listing } from '../../core/listing';
import { LANGUAGE_NAME } from '../../core/listing/languages';
import { movedLines } from '../../core/listing/settings';
import { STANDARD, standardBlock, withDetails } from '../../core/listing/write';
import { regions } from '../../core/regions';
import { LITERAL } from '../../core/source/stand-ins/marks';
import type { Host } from '../../host';
import { NEW_BLOCK } from '../../host/code/convert';
import { contentOf } from '../../host/code/lines';
import { htmlFor, sourceBehind } from '../../host/content';
import { inertElement } from '../../host/inert';
import { syntaxOf } from '../../host/syntax';

/** A command's value. What is left out or unusable stays as it is. What is empty is removed. */
export type Changes = Partial<Record<keyof Details, unknown>>;

export const MARKED_LINES = String.raw`[\d\s,\-]*`;
const PREFIX = /^lang(?:uage)?-/;

const languageClass = (element: Element) =>
	[...element.classList].find((name) => PREFIX.test(name));

function read({ editor, config }: Host, block: Element): { tag: string; listing?: Listing } {
	const copy = inertElement(block.outerHTML);
	copy.querySelectorAll('[data-mce-bogus]:empty').forEach((padding) => padding.remove());
	for (const element of copy.querySelectorAll('*')) {
		const own = element.getAttributeNames().filter((name) => name.startsWith('data-mce-'));
		own.forEach((name) => element.removeAttribute(name));
	}
	const [source, syntax] = [sourceBehind(editor, copy.innerHTML), syntaxOf(config)];
	const [region] = regions(source, syntax);
	const tag = source.slice(region?.start, region?.contentStart);
	return { tag, listing: region && readListing(source, region, syntax) };
}

/** None for a fence, which holds no markup, and for a shortcode whose text may be no code. */
export function listingOf(host: Host, block: Element): Listing | undefined {
	const { listing } = read(host, block);
	if (block.hasAttribute(LITERAL)) {
		return listing && needsConverting(listing) ? listing : undefined;
	}
	// A standard block shows its language as it is written.
	const name = languageClass(contentOf(block)) ?? languageClass(block) ?? '';
	const isStandard = listing?.notation === 'standard';
	return isStandard ? { ...listing, language: name.replace(PREFIX, '') } : listing;
}

/** Whether a block's details can only be written by making it a standard one. */
export const needsConverting = ({ notation }: Listing): boolean =>
	notation === 'shortcode' || notation === 'codecolorer';

function usable({ language, firstLine, markedLines, title }: Changes): Partial<Details> {
	const text = (value: unknown, pattern: RegExp) =>
		['string', 'number'].includes(typeof value) && (value === '' || pattern.test(String(value)))
			? String(value)
			: undefined;
	const lines = text(markedLines, new RegExp(`^${MARKED_LINES}$`));
	const all = {
		language: text(language, LANGUAGE_NAME),
		firstLine: text(firstLine, /^\d{1,9}$/),
		markedLines: lines && movedLines(lines),
		title: text(title, /^/)?.replace(/\s/g, ' ').trim(),
	};
	return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

function setLanguageClass(element: Element, language: string): void {
	const old = languageClass(element);
	if (language && old) {
		element.classList.replace(old, `language-${language}`);
	} else if (language) {
		element.classList.add(`language-${language}`);
	} else if (old) {
		element.classList.remove(old);
	}
	if (!element.className) {
		element.removeAttribute('class');
	}
}

function setStandard(block: Element, changes: Partial<Details>): void {
	const { language } = changes;
	if (language && contentOf(block) === block) {
		const code = block.ownerDocument.createElement('code');
		code.append(...block.childNodes);
		block.append(code);
	}
	for (const element of language === undefined ? [] : new Set([block, contentOf(block)])) {
		if (element !== block || languageClass(block)) {
			setLanguageClass(element, language ?? '');
		}
	}
	for (const [detail, name] of Object.entries(STANDARD)) {
		const value = changes[detail as keyof Details];
		if (value) {
			block.setAttribute(name, value);
		} else if (value === '') {
			block.removeAttribute(name);
		}
	}
}

const elementFor = ({ editor }: Host, source: string) =>
	inertElement(htmlFor(editor, source)).querySelector('pre');

/** The editor may not hold a highlighter's attributes, so they are changed in the tag's source. */
function setInNotation(host: Host, block: Element, wanted: Details, hasNewLanguage: boolean): void {
	if (hasNewLanguage && contentOf(block) !== block && languageClass(contentOf(block))) {
		setLanguageClass(contentOf(block), wanted.language);
	}
	const { tag, listing } = read(host, block);
	const now = listing ? withDetails(tag, listing, wanted) : tag;
	const model = now === tag ? null : elementFor(host, `${now}x</pre>`);
	if (model) {
		block.getAttributeNames().forEach((name) => block.removeAttribute(name));
		[...model.attributes].forEach(({ name, value }) => block.setAttribute(name, value));
	}
}

/** Gives the block, which is a new one if it had to be converted. */
export function setDetails(host: Host, block: Element, changes: Changes): Element {
	const listing = listingOf(host, block);
	const changed: Partial<Details> = Object.fromEntries(
		Object.entries(usable(changes)).filter(
			([detail, value]) => value !== listing?.[detail as keyof Details],
		),
	);
	if (!listing || listing.notation === 'standard') {
		setStandard(block, changed);
	} else if (needsConverting(listing)) {
		const standard = elementFor(host, standardBlock({ ...listing, ...changed })) ?? block;
		block.replaceWith(standard);
		standard.setAttribute(NEW_BLOCK, '');
		return standard;
	} else {
		setInNotation(host, block, { ...listing, ...changed }, 'language' in changed);
	}
	return block;
}
