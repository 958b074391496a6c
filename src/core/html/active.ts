/**
 * Finds what a browser would run or load as active content. php/Gate/ActiveMarkup.php is its twin,
 * and both run fixtures/active.json.
 */

import { blockAttributeStrings } from './block-attributes';
import {
	browserMarkup,
	ENDING,
	HOLDS_PROGRAM,
	HOLDS_TEXT,
	type BrowserTag,
} from './browser-markup';
import { names } from './elements';
import { decodeAttribute } from './entities';

export interface Active {
	/** `<iframe`, `onclick` or `javascript`: the word that makes it what it is. */
	name: string;
	/** The same for two that do the same, however they are spelled. */
	key: string;
	/** Markup that has this one thing. */
	html: string;
	/** Whether it is in a block's attributes, where it runs only if the block prints them. */
	isInBlock?: boolean;
}

const ELEMENTS = names(
	'animate applet base embed fencedframe form frame frameset iframe link meta noscript object ' +
		'portal script set style',
);
/** These say what such an element loads or does. Editors change the others. */
const KEY_ATTRIBUTES = names(
	'action attributename code codebase content data from href http-equiv src to values xlink:href',
);
const ADDRESSES = names('action background data formaction href poster src xlink:href');
const RUNNING_SCHEME = /^(?:javascript|vbscript|data(?!:image\/(?!svg)))(?=:)/i;

/** What editors and formatters add to a program without meaning to change it. */
const LAYOUT = /<\/?p>|<br ?\/?>|(?:\/\/ ?)?(?:<!\[CDATA\[|\]\]>)|[ \t\r\n\f]/g;

/** No text without one of these has anything active. Most posts are spared a reading by it. */
const SIGN = new RegExp(
	[
		`<(?:${[...ELEMENTS].join('|')})\\b`,
		String.raw`[\s/"'](?:on[a-z][^ \t\r\n\f/>=]{0,60}|srcdoc)\s*=`,
		String.raw`[\s/"']on[^ \t\r\n\f/>=]{61}`,
		String.raw`(?:${[...ADDRESSES].join('|')})\s*=(?!\s*["']?(?:https?:|[/#]))`,
		// In a block's attributes, an escape can spell any of them.
		String.raw`\\[u"/bnrtf]`,
	].join('|'),
	'i',
);

type Attributes = Map<string, { value: string; html: string }>;

function attributesByName(html: string, tag: BrowserTag): Attributes {
	const attributes: Attributes = new Map();
	for (const { name, value, start, end } of tag.attributes) {
		attributes.set(name, attributes.get(name) ?? { value, html: html.slice(start, end) });
	}
	return attributes;
}

const meaning = (value: string): string => decodeAttribute(value).replace(/[\0- ]/g, '');

/** The word that makes an attribute run, if one does: its own name, or the scheme of its address. */
export function runningWord(element: string, attribute: string, value: string): string | undefined {
	if (/^(?:on[a-z]|srcdoc$)/.test(attribute)) {
		return meaning(value) ? attribute : undefined;
	}
	const [scheme] = (ADDRESSES.has(attribute) && RUNNING_SCHEME.exec(meaning(value))) || [];
	// An image runs nothing, whatever its data.
	return element === 'img' && scheme?.toLowerCase() === 'data' ? undefined : scheme?.toLowerCase();
}

const activeAttributes = (element: string, attributes: Attributes): Active[] =>
	[...attributes].flatMap(([attribute, { value, html }]) => {
		const name = runningWord(element, attribute, value);
		return name ? { name, key: `${attribute}=${meaning(value)}`, html: `<a ${html}>` } : [];
	});

function activeElement(element: string, attributes: Attributes, program: string): Active {
	const keyed = [...KEY_ATTRIBUTES]
		.flatMap((name) => attributes.get(name) ?? [])
		.filter(({ value }) => meaning(value));
	const values = keyed.map(({ value }) => meaning(value));
	return {
		name: `<${element}`,
		key: [`<${element}`, ...values, program.replace(LAYOUT, '')].join(' '),
		html: `<${element} ${keyed.map(({ html }) => html).join(' ')}>${program}</${element}>`,
	};
}

function inTags(text: string, isInSvg = false): Active[] {
	const found: Active[] = [];
	const html = text.includes('<') && SIGN.test(text) ? text + ENDING : '';
	for (const token of browserMarkup(html, isInSvg)) {
		if (token.type === 'open') {
			const { name, end, textEnd } = token;
			const attributes = attributesByName(html, token);
			if (ELEMENTS.has(name)) {
				const program = HOLDS_PROGRAM.has(name) ? html.slice(end, textEnd) : '';
				found.push(activeElement(name, attributes, program));
			}
			activeAttributes(name, attributes).forEach((one) => found.push(one));
			if (HOLDS_TEXT.has(name)) {
				inTags(text.slice(end, textEnd), true).forEach((one) => found.push(one));
			}
		}
	}
	return found;
}

function inBlock(active: Active): Active {
	const json = JSON.stringify(active.html).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');
	return { ...active, html: `<!-- wp:a {"a":${json}} /-->`, isInBlock: true };
}

/** Reads a text's tags, and the attributes of its blocks, which a renderer may print as HTML. */
export const activeIn = (text: string): Active[] =>
	SIGN.test(text)
		? [...inTags(text), ...blockAttributeStrings(text).flatMap((html) => inTags(html).map(inBlock))]
		: [];

export const activeNamesIn = (text: string): string[] => activeIn(text).map(({ name }) => name);
