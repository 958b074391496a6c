/** A site's house style: the one declaration behind the menu, paste and the check. */

import { attributeOf, tokenize } from '../html/markup';

/** An entry of TinyMCE's `style_formats`. It has one of `block`, `inline` and `selector`. */
export interface StyleEntry {
	title: string;
	/** The element that a paragraph becomes. With `wrapper`, the one that goes around paragraphs. */
	block?: string;
	wrapper?: boolean;
	/** The element that goes around words. */
	inline?: string;
	/** The elements that get the classes, and stay what they are. */
	selector?: string;
	classes: string | string[];
}

export interface Template {
	title: string;
	description?: string;
	content: string;
}

export interface HouseStyle {
	styles?: StyleEntry[];
	templates?: Template[];
	image_max_width?: number;
}

export interface Style {
	title: string;
	kind: 'selector' | 'block' | 'wrapper' | 'inline';
	/** For all but the kind `selector`, the name of an element. */
	selector: string;
	classes: string[];
}

export interface Malformed {
	list: 'styles' | 'templates';
	/** Its title, or else its number. */
	name: string;
}

export interface House {
	styles: Style[];
	templates: Template[];
	malformed: Malformed[];
}

type Entry = Partial<Record<string, unknown>>;

const ELEMENT = /^[a-z][a-z\d-]*$/;
/** What can run, or cannot be shown in an editor. */
const NEVER_MADE = /^(?:script|style|iframe|object|embed|form|svg|math|template|textarea)$/;
const COMPOUND = String.raw`(?:[a-z][a-z\d-]*|\*|(?=[.#[:]))(?:[.#][\w-]+|\[[^\]]+\]|:[\w-]+(?:\([^()]+\))?)*`;
const SELECTOR = new RegExp(String.raw`^${COMPOUND}(?:(?:\s*[,>+~]\s*|\s+)${COMPOUND})*$`, 'i');

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
export const wordsOf = (value: unknown): string[] =>
	[value].flat().flatMap((one) => textOf(one).match(/\S+/g) ?? []);

/** PHP writes a list with gaps in its keys as an object. A group of styles has `items`. */
function entriesOf(list: unknown): Entry[] {
	const entries: unknown[] =
		list && typeof list === 'object' ? Object.values(list) : [list].filter(Boolean);
	return entries
		.map((one): Entry => Object(one))
		.flatMap((one) => (one.items ? entriesOf(one.items) : [one]));
}

function readStyle(entry: Entry): Style | undefined {
	const kind = (['inline', 'block', 'selector'] as const).find((key) => textOf(entry[key]));
	const [title, given, classes] = [
		textOf(entry.title),
		textOf(kind && entry[kind]),
		wordsOf(entry.classes),
	];
	const selector = kind === 'selector' ? given : given.toLowerCase();
	const isTarget =
		kind === 'selector'
			? SELECTOR.test(selector)
			: ELEMENT.test(selector) && !NEVER_MADE.test(selector);
	return kind && title && isTarget && classes.length
		? { title, kind: kind === 'block' && entry.wrapper ? 'wrapper' : kind, selector, classes }
		: undefined;
}

const readTemplate = ({ title, description, content }: Entry): Template | undefined =>
	textOf(title) && textOf(content)
		? { title: textOf(title), description: textOf(description), content: String(content) }
		: undefined;

export function readHouse(config: { styles?: unknown; templates?: unknown }): House {
	const malformed: Malformed[] = [];
	const read = <T>(list: Malformed['list'], readOne: (entry: Entry) => T | undefined): T[] =>
		entriesOf(config[list]).flatMap((entry, index) => {
			const result = readOne(entry);
			if (!result) {
				malformed.push({ list, name: textOf(entry.title) || String(index + 1) });
			}
			return result ?? [];
		});
	return {
		styles: read('styles', readStyle),
		templates: read('templates', readTemplate),
		malformed,
	};
}

export function maxImageWidth({ image_max_width: width }: { image_max_width?: unknown }): number {
	const pixels = parseInt(String(width), 10);
	return pixels > 0 ? pixels : Infinity;
}

/** For each class of the house, the selectors of the elements that it is meant for. Templates count too. */
export function placesOfClasses({ styles, templates }: House): Map<string, string[]> {
	const places = new Map<string, string[]>();
	const add = (classes: string[], selector: string) =>
		classes.forEach((name) => places.set(name, [...new Set(places.get(name)).add(selector)]));
	styles.forEach(({ classes, selector }) => add(classes, selector));
	for (const { content } of templates) {
		for (const token of tokenize(content)) {
			if (token.type === 'open') {
				add(wordsOf(attributeOf(content.slice(token.start, token.end), 'class')), token.name);
			}
		}
	}
	return places;
}

/** As `matches`, but a selector that this browser does not know matches nothing. */
export function fits(element: Element, selector: string): boolean {
	try {
		return element.matches(selector);
	} catch {
		return false;
	}
}
