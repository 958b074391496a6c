/** What an opening tag says about its code. php/Listing/Settings.php is its twin. */

import { decodeEntities } from '../html/entities';
import { attributesOf } from '../html/markup';
import { isSpoken, languageNamed } from './languages';

/** An empty value is one that is not given. */
export interface Details {
	language: string;
	firstLine: string;
	/** Such as `2,5-7`, counted from the top of the block whatever its first line is. */
	markedLines: string;
	title: string;
}

export const NO_DETAILS: Details = { language: '', firstLine: '', markedLines: '', title: '' };

/** Values by name, as they were written. */
export type Settings = Map<string, string>;

/** For each detail, its names in all notations. The first that has a value counts. */
export const NAMES: Record<keyof Details, string[]> = {
	language: ['brush', 'data-enlighter-language', 'language', 'lang'],
	firstLine: [
		...['data-linenumber', 'first-line', 'firstline', 'data-enlighter-lineoffset', 'offset'],
		...['line', 'start-line', 'first_line', 'linenums'],
	],
	markedLines: ['data-line', 'mark', 'data-enlighter-highlight', 'highlight'],
	title: ['data-title', 'data-enlighter-title', 'title', 'tab', 'src'],
};

/** SyntaxHighlighter and Enlighter mark lines by the numbers that readers see. */
const COUNTS_AS_SHOWN = ['first-line', 'firstline', 'data-enlighter-lineoffset', 'offset'];

/** SyntaxHighlighter, Crayon and Prettify keep settings in the class: `brush: js; first-line: 3`. */
export const IN_CLASS =
	/(?<![\w-])([\w-]+) *: *(?:\[([\d, -]*)\]|'([^']*)'|"([^"]*)"|([^ ;]*)) *;?/g;
export const LANGUAGE_CLASS = /(?<![^ ])lang(?:uage)?-([^ ]*)/;
const CURLED_QUOTE = /[“”″]|&(?:quot|#822[01]|#8243);/g;

/** Lines such as `2,5-7` in one spelling, each moved by a number. What is no line is left out. */
export function movedLines(lines: string, by = 0): string {
	const ranges = [...lines.matchAll(/(\d{1,9})(?: *- *(\d{1,9}))?/g)].map(
		([, from, to = from]) => [Math.max(1, Number(from) + by), Number(to) + by] as const,
	);
	return ranges
		.filter(([from, to]) => from <= to)
		.map(([from, to]) => (from < to ? `${from}-${to}` : from))
		.join();
}

/** The settings in a start tag's attributes and in its class. */
export function tagSettings(tag: string): Settings {
	const attributes = attributesOf(tag.replace(/\s/g, ' ')).reverse();
	const settings: Settings = new Map(attributes.map(({ name, value }) => [name, value.trim()]));
	const classes = settings.get('class') ?? '';
	for (const [, name = '', ...values] of classes.matchAll(IN_CLASS)) {
		const key = name.toLowerCase();
		settings.set(key, settings.get(key) || values.join('').trim());
	}
	const [, language] = LANGUAGE_CLASS.exec(classes) ?? [];
	return language ? settings.set('language', language) : settings;
}

/** The same for what follows a shortcode's or a fence's name, where Visual may have respelled the quotes. */
export const wordSettings = (words: string): Settings =>
	tagSettings(`<_ ${/=\s*["']/.test(words) ? words : words.replace(CURLED_QUOTE, '"')}>`);

const valueOf = (settings: Settings, names: string[]): string =>
	names.map((name) => settings.get(name)).find(Boolean) ?? '';

/** Whether they are a highlighter's. A title, an offset or a spoken language could be any shortcode's. */
export function areForCode(settings: Settings): boolean {
	const language = valueOf(settings, NAMES.language);
	return (
		(language !== '' && !isSpoken(language)) ||
		settings.has('firstline') ||
		/\d/.test(valueOf(settings, NAMES.markedLines))
	);
}

/** How far a notation's numbers for marked lines are ahead of ours. */
export function markOffset(settings: Settings): number {
	const first = settings.get('data-line') ? '' : valueOf(settings, COUNTS_AS_SHOWN);
	return /^[1-9]\d{0,8}$/.test(first) ? Number(first) - 1 : 0;
}

export function detailsIn(settings: Settings): Details {
	const firstLine = valueOf(settings, NAMES.firstLine);
	return {
		language: languageNamed(valueOf(settings, NAMES.language)),
		firstLine: /^\d{1,9}$/.test(firstLine) ? firstLine : '',
		markedLines: movedLines(valueOf(settings, NAMES.markedLines), -markOffset(settings)),
		title: decodeEntities(valueOf(settings, NAMES.title)),
	};
}
