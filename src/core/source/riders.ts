/**
 * The editor sees a plain, harmless form of each tag. Where that is not how the tag was written,
 * the original rides along, and is brought up to date with the author's changes on the way out.
 */

import { names } from '../html/elements';
import { decodeEntities } from '../html/entities';
import { attributesOf, type Attribute } from '../html/markup';
import { seal, unseal } from '../seal';
import type { Dialect } from './dialect';
import { ALIAS, RIDER } from './marks';
import { pack, unpack } from './stand-ins';

/** An element's tags as written, and the block delimiters around them. */
export type Spelling = [startTag: string, endTag: string, prefix: string, suffix: string];

/** Would run, or would hide or lock text. */
const INERT_NAME =
	/^on|^(?:autofocus|contenteditable|draggable|hidden|inert|popover|srcdoc)$|[^a-z\d-]/;
/** How the editor and we mark stand-ins. WordPress finds its own anywhere in a tag, in values too. */
const RESERVED = /data-(?:mce|wp|verbatim|ephox)/i;
const ALIAS_ATTRIBUTES = names('class dir lang style title');
const URL_ATTRIBUTES = names('background cite href longdesc src srcset usemap');

/** Names that TinyMCE swaps for one another. */
const SYNONYMS = new Map([
	['b', 'strong'],
	['i', 'em'],
	['font', 'span'],
	['s', 'span'],
	['strike', 'span'],
	['u', 'span'],
]);

export const commonName = (name: string): string => SYNONYMS.get(name) ?? name;

const runsCode = (url: string): boolean =>
	/^(?:javascript|vbscript|data(?!:image\/(?!svg))):/i.test(
		decodeEntities(url).replace(/[\0- ]/g, ''),
	);

/** The attributes of a start tag that the editor gets to see. */
function shownAttributes(
	tag: string,
	name: string,
	isAlias: boolean,
	dialect: Dialect,
): Attribute[] {
	const attributes = tag.startsWith('<!') ? [] : attributesOf(tag);
	// TinyMCE empties an anchor that has a name and no address.
	const isAnchor =
		name === 'a' &&
		!attributes.some((one) => one.name === 'href' && one.value && !runsCode(one.value));
	return attributes.filter(({ name: attribute, value }) => {
		if (INERT_NAME.test(attribute) || /<[a-z!/]|-->/i.test(value)) {
			return false;
		}
		if (RESERVED.test(`${attribute} ${decodeEntities(value)}`)) {
			return false;
		}
		if (attribute === 'class' && /(?:^|\s)(?:mce[-_A-Z]|wpview)/.test(value)) {
			return false;
		}
		if (isAlias) {
			return ALIAS_ATTRIBUTES.has(attribute);
		}
		return (
			!(isAnchor && (attribute === 'id' || attribute === 'name')) &&
			!(URL_ATTRIBUTES.has(attribute) && runsCode(value)) &&
			(/^(?:data|aria)-/.test(attribute) || dialect.holdsAttribute(name, attribute))
		);
	});
}

const quoted = (value: string): string =>
	`"${value.replace(/["<>[\]]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

/** The start tag that the editor is given for an element called `name`, shown as `shownAs`. */
export function shieldTag(
	spelling: Spelling,
	name: string,
	shownAs: string,
	dialect: Dialect,
): string {
	const [startTag, endTag, prefix] = spelling;
	const isAlias = name !== shownAs;
	const isBare = startTag.length === name.length + 2;
	const attributes = isBare ? [] : shownAttributes(startTag, name, isAlias, dialect);
	const plain = attributes.reduce(
		(tag, one) => `${tag} ${one.name}=${quoted(one.value)}`,
		`<${shownAs}`,
	);
	// The editor reorders attributes, reformats styles, renames synonyms and unwraps a bare span.
	const survives =
		(startTag === `${plain}>` || startTag === `${plain} />`) &&
		(endTag === `</${name}>` || name === 'br' || name === 'hr') &&
		!prefix &&
		!SYNONYMS.has(name) &&
		(isBare ? name !== 'span' : attributes.length < 2 && attributes[0]?.name !== 'style');
	if (survives) {
		return `${plain}>`;
	}
	const alias = isAlias ? ` ${ALIAS}="${name}"` : '';
	return `${plain}${alias} ${RIDER}="${seal(RIDER, spelling.map(pack).join())}">`;
}

function sameValue(name: string, one: string, other: string): boolean {
	const normalize = (value: string) => {
		const text = decodeEntities(value).trim();
		return name === 'style'
			? text.toLowerCase().replace(/[\s'"]|;$/g, '')
			: text.replace(/\s+/g, ' ');
	};
	return normalize(one) === normalize(other);
}

/** Applies the difference between `shown` and `now` to a tag, leaving its other bytes alone. */
function updateAttributes(tag: string, shown: Attribute[], now: Attribute[]): string {
	const pending = new Map(now.map(({ name, value }) => [name, value]));
	const wasShown = new Set(shown.map(({ start }) => start));
	let result = '';
	let copied = 0;
	let last = tag.search(/[\s/>]/);
	for (const { name, value, start, end } of attributesOf(tag)) {
		const wanted = pending.get(name);
		pending.delete(name);
		if (wanted !== undefined && !sameValue(name, value, wanted)) {
			result += `${tag.slice(copied, start + name.length)}="${wanted}"`;
			copied = end;
		} else if (wanted === undefined && wasShown.has(start) && value) {
			result += tag.slice(copied, last);
			copied = end;
		}
		last = end;
	}
	const added = [...pending]
		.filter(([, value]) => value)
		.map(([name, value]) => ` ${name}="${value}"`);
	return result + tag.slice(copied, last) + added.join('') + tag.slice(last);
}

/** On loading, TinyMCE adds `noopener` to a link that opens a new window. */
function withoutAddedRel(now: Attribute[], shown: Attribute[]): Attribute[] {
	const old = (name: string) => shown.find((one) => one.name === name)?.value;
	const words = (value = '') =>
		value
			.split(/\s+/)
			.filter((word) => word && word !== 'noopener')
			.sort()
			.join();
	return now.map((one) =>
		one.name === 'rel' && old('target') && words(one.value) === words(old('rel'))
			? { ...one, value: old('rel') ?? '' }
			: one,
	);
}

/** The source for a start tag from the editor's output, and for its end tag. */
export function restoreTags(tag: string, name: string, dialect: Dialect): [string, string] {
	const attributes = attributesOf(tag);
	const now = attributes.filter((one) => !one.name.startsWith('data-verbatim-'));
	if (now.length === attributes.length) {
		return [tag, `</${name}>`];
	}
	const valueOf = (mark: string) => attributes.find((one) => one.name === mark)?.value;
	const plain: [string, string] = [
		`<${name}${now.map((one) => ` ${one.name}="${one.value}"`).join('')}>`,
		`</${name}>`,
	];
	const rider = unseal(RIDER, decodeEntities(valueOf(RIDER) ?? '')) ?? '';
	const [startTag = '', endTag = '', prefix = '', suffix = ''] = rider.split(',').map(unpack);
	if (!startTag) {
		return plain;
	}
	const alias = valueOf(ALIAS);
	const oldName = alias ?? /[^<\s/>]+/.exec(startTag)?.[0].toLowerCase() ?? '';
	if (alias && !['div', 'span', 'code'].includes(name)) {
		return [prefix + startTag + plain[0], plain[1] + endTag + suffix];
	}
	// TinyMCE turns the attributes of these into styles, which is no change by the author.
	const isFixed = startTag.startsWith('<!') || oldName === 'font' || oldName === 'strike';
	const shown = shownAttributes(startTag, oldName, Boolean(alias), dialect);
	const updated = isFixed
		? startTag
		: updateAttributes(startTag, shown, withoutAddedRel(now, shown));
	if (!alias && commonName(oldName) !== commonName(name)) {
		return [`<${name}${updated.slice(oldName.length + 1)}`, plain[1]];
	}
	// A block's delimiters describe its element, and would be wrong about a changed one.
	return updated === startTag ? [prefix + startTag, endTag + suffix] : [updated, endTag];
}
