/**
 * Finds what a browser would run or load as active content. php/Gate/ActiveMarkup.php is its twin,
 * and both run fixtures/active.json.
 *
 * The DOM would not do: it drops a tag that is out of place, and whether one is depends on the
 * page. Nor would `markup.ts`, which takes an unfinished tag for text.
 */

import { names } from './elements';
import { decodeAttribute } from './entities';

export interface Active {
	/** `<iframe`, `onclick` or `javascript`: the word that makes it what it is. */
	name: string;
	/** The same for two that do the same, however they are spelled. */
	key: string;
	/** Markup that has this one thing. */
	html: string;
}

const ELEMENTS = names(
	'animate applet base embed fencedframe form frame frameset iframe link meta noscript object ' +
		'portal script set style',
);
/** These say what such an element loads or does. Editors change the others. */
const TELLING = names(
	'action attributename code codebase content data from href http-equiv src to values xlink:href',
);
const ADDRESSES = names('action background data formaction href poster src xlink:href');
const RUNNING_SCHEME = /^(?:javascript|vbscript|data(?!:image\/(?!svg)))(?=:)/i;

const HOLDS_PROGRAM = names('script style');
/** Text to a browser, but markup again inside SVG or MathML. */
const HOLDS_TEXT = names('iframe noembed noframes textarea title xmp');

/** Ends whatever a text leaves open, as the rest of a page might. */
export const ENDING = `\n"'"'>-->${[...HOLDS_PROGRAM, ...HOLDS_TEXT].map((name) => `</${name}>`).join('')}`;

const MARKUP = /<!--(?:-?>|[^]*?--!?>)|<(\/?)([a-z][^ \t\r\n\f/>]*)|<[!?/][^>]*/gi;
const ATTRIBUTE =
	/[ \t\r\n\f/]*([^ \t\r\n\f/>][^ \t\r\n\f/>=]*)(?:[ \t\r\n\f]*=[ \t\r\n\f]*(?:"([^"]*)"|'([^']*)'|([^ \t\r\n\f>]*)))?/y;
const BLOCK_ATTRIBUTES = /^<!--\s+wp:\S+\s+(\{[^]*\})\s+\/?-->$/;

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
		String.raw`\\[u"/nrtf]`,
	].join('|'),
	'i',
);

type Attributes = Map<string, { value: string; html: string }>;

function readAttributes(html: string, from: number): [Attributes, end: number] {
	const attributes: Attributes = new Map();
	let at = (ATTRIBUTE.lastIndex = from);
	for (let match; (match = ATTRIBUTE.exec(html)); at = ATTRIBUTE.lastIndex) {
		const name = (match[1] ?? '').toLowerCase();
		if (!attributes.has(name)) {
			attributes.set(name, { value: match[2] ?? match[3] ?? match[4] ?? '', html: match[0] });
		}
	}
	return [attributes, html.indexOf('>', at) + 1 || html.length];
}

const meaning = (value: string): string => decodeAttribute(value).replace(/[\0- ]/g, '');

function activeAttributes(element: string, attributes: Attributes): Active[] {
	const found: Active[] = [];
	for (const [attribute, { value, html }] of attributes) {
		const isHandler = /^(?:on[a-z]|srcdoc$)/.test(attribute);
		const code = isHandler || ADDRESSES.has(attribute) ? meaning(value) : '';
		const name = isHandler ? attribute : RUNNING_SCHEME.exec(code)?.[0].toLowerCase();
		// An image runs nothing, whatever its data.
		if (code && name && !(element === 'img' && name === 'data')) {
			found.push({ name, key: `${attribute}=${code}`, html: `<a ${html}>` });
		}
	}
	return found;
}

function activeElement(element: string, attributes: Attributes, program: string): Active {
	const telling = [...TELLING].flatMap((name) => attributes.get(name) ?? []);
	const values = telling.map(({ value }) => meaning(value)).filter(Boolean);
	return {
		name: `<${element}`,
		key: [`<${element}`, ...values, program.replace(LAYOUT, '')].join(' '),
		html: `<${element} ${telling.map(({ html }) => html).join(' ')}>${program}</${element}>`,
	};
}

/** A block's renderer may print any of its attributes as HTML. */
function inBlockAttributes(comment: string): Active[] {
	const found: Active[] = [];
	const visit = (_: string, value: unknown) =>
		void (typeof value === 'string' && found.push(...activeIn(value)));
	try {
		JSON.parse(BLOCK_ATTRIBUTES.exec(comment)?.[1] ?? '0', visit);
	} catch {
		// WordPress cannot read them either.
	}
	return found;
}

export function activeIn(text: string, readsInsideText = true): Active[] {
	const found: Active[] = [];
	const html = text.includes('<') && SIGN.test(text) ? text + ENDING : '';
	const markup = new RegExp(MARKUP);
	for (let match; (match = markup.exec(html));) {
		const [token, slash, written] = match;
		if (!written) {
			found.push(...(token.includes('{') ? inBlockAttributes(token) : []));
			continue;
		}
		const element = written.toLowerCase();
		const [attributes, end] = readAttributes(html, markup.lastIndex);
		markup.lastIndex = end;
		if (slash) {
			continue;
		}
		if (HOLDS_PROGRAM.has(element) || (readsInsideText && HOLDS_TEXT.has(element))) {
			const endTag = new RegExp(`</${element}[ \\t\\r\\n\\f/>]`, 'gi');
			endTag.lastIndex = end;
			markup.lastIndex = endTag.exec(html)?.index ?? html.length;
		}
		const content = html.slice(end, markup.lastIndex);
		if (ELEMENTS.has(element)) {
			found.push(activeElement(element, attributes, HOLDS_PROGRAM.has(element) ? content : ''));
		}
		activeAttributes(element, attributes).forEach((one) => found.push(one));
		if (HOLDS_TEXT.has(element)) {
			activeIn(content, false).forEach((one) => found.push(one));
		}
	}
	return found;
}
