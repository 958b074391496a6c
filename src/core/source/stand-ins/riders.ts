/**
 * The editor sees a plain, harmless form of each tag. Where that is not how the tag was written,
 * the original rides along, and is brought up to date with the author's changes on the way out.
 */

import { applyEdits, type Edit } from '../../edits';
import { names } from '../../html/elements';
import { decodeEntities } from '../../html/entities';
import { attributesOf, type Attribute } from '../../html/markup';
import { seal, unseal } from '../../seal';
import type { Dialect } from '../dialect';
import { ALIAS, RIDER } from './marks';
import { pack, unpack } from './pack';

/** An element's tags as written, and the block delimiters around them. */
export type WrittenTags = [startTag: string, endTag: string, prefix: string, suffix: string];

/** Would run, or would hide text. */
const INERT_NAME = /^on|^(?:autofocus|draggable|hidden|inert|popover|srcdoc)$|[^a-z\d-]/;
const OURS = /data-verbatim/i;
const ALIAS_ATTRIBUTES = names('class dir lang style title');
/** Editors drop these, or leave them behind, when they are empty. Any other is on by being there. */
const IDLE_IF_EMPTY = names('class href rel src style');
const URL_ATTRIBUTES = names('background cite href longdesc src srcset usemap');

function readRider(mark: string | null | undefined): WrittenTags {
	const [startTag = '', endTag = '', prefix = '', suffix = ''] = (unseal(RIDER, mark) ?? '')
		.split(',')
		.map(unpack);
	return [startTag, endTag, prefix, suffix];
}

/** Whether an element in the editor stands between the block editor's comments. */
export const isDelimited = (element: Element): boolean =>
	Boolean(readRider(element.getAttribute(RIDER))[2]);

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
	const harmless = attributes.filter(
		({ name: attribute, value }) =>
			!INERT_NAME.test(attribute) &&
			!/<[a-z!/]|-->/i.test(value) &&
			!OURS.test(`${attribute} ${decodeEntities(value)}`) &&
			(isAlias
				? ALIAS_ATTRIBUTES.has(attribute)
				: !(URL_ATTRIBUTES.has(attribute) && runsCode(value))),
	);
	return dialect.heldAttributes(isAlias ? 'span' : name, harmless);
}

const quoted = (value: string): string =>
	`"${value.replace(/["<>[\]]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

/** The start tag that the editor is given for an element called `name`, shown as `shownAs`. */
export function shieldTag(
	written: WrittenTags,
	name: string,
	shownAs: string,
	dialect: Dialect,
): string {
	const [startTag, endTag, prefix] = written;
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
		!dialect.synonyms.has(name) &&
		(isBare ? name !== 'span' : attributes.length < 2 && attributes[0]?.name !== 'style');
	if (survives) {
		return `${plain}>`;
	}
	const alias = isAlias ? ` ${ALIAS}="${name}"` : '';
	return `${plain}${alias} ${RIDER}="${seal(RIDER, written.map(pack).join())}">`;
}

function sameValue(name: string, one: string, other: string): boolean {
	const normalize = (value: string) => {
		const text = decodeEntities(value).trim();
		return name === 'style'
			? text.toLowerCase().replace(/[\s'"]|;$/g, '')
			: text.replace(/\s+/g, ' ');
	};
	// The editor writes `open` as `open="open"`.
	return normalize(one) === normalize(other) || (!one && other === name);
}

/** Applies the difference between `shown` and `now` to a tag, leaving its other bytes alone. */
function updateAttributes(tag: string, shown: Attribute[], now: Attribute[]): string {
	const pending = new Map(now.map(({ name, value }) => [name, value]));
	const wasShown = new Set(shown.map(({ start }) => start));
	const counts = (name: string, value: string) => Boolean(value) || !IDLE_IF_EMPTY.has(name);
	const edits: Edit[] = [];
	let last = tag.search(/[\s/>]/);
	for (const { name, value, start, end } of attributesOf(tag)) {
		const wanted = pending.get(name);
		pending.delete(name);
		if (wanted !== undefined && !sameValue(name, value, wanted)) {
			edits.push({ start: start + name.length, end, text: `="${wanted}"` });
		} else if (wanted === undefined && wasShown.has(start) && counts(name, value)) {
			edits.push({ start: last, end, text: '' });
		}
		last = end;
	}
	// The editor gives every image an empty alt. Beside a new role, it is the author's.
	const added = [...pending]
		.filter(([name, value]) =>
			name === 'alt' ? value || pending.has('role') : counts(name, value),
		)
		.map(([name, value]) => ` ${name}="${value}"`);
	return applyEdits(tag, [...edits, { start: last, end: last, text: added.join('') }]);
}

/** The source for a start tag from the editor's output, and for its end tag. */
export function restoreTags(tag: string, name: string, dialect: Dialect): [string, string] {
	const attributes = OURS.test(tag) ? attributesOf(tag) : [];
	const now = attributes.filter((one) => !one.name.startsWith('data-verbatim-'));
	if (now.length === attributes.length) {
		return [tag, `</${name}>`];
	}
	const valueOf = (mark: string) => attributes.find((one) => one.name === mark)?.value;
	const plain: [string, string] = [
		`<${name}${now.map((one) => ` ${one.name}="${one.value}"`).join('')}>`,
		`</${name}>`,
	];
	const [startTag, writtenEnd, prefix, suffix] = readRider(decodeEntities(valueOf(RIDER) ?? ''));
	if (!startTag) {
		return plain;
	}
	const alias = valueOf(ALIAS);
	const oldName = alias ?? /[^<\s/>]+/.exec(startTag)?.[0].toLowerCase() ?? '';
	// An end tag that the post left out may be needed in a new place. The merge leaves it out where it can.
	const endTag = writtenEnd || `</${oldName}>`;
	if (alias && !['div', 'span', 'code'].includes(name)) {
		return [prefix + startTag + plain[0], plain[1] + endTag + suffix];
	}
	const isFixed = startTag.startsWith('<!') || dialect.restyled.has(oldName);
	const shown = shownAttributes(startTag, oldName, Boolean(alias), dialect);
	const updated = isFixed
		? startTag
		: updateAttributes(startTag, shown, dialect.withoutAdditions(now, shown));
	const commonName = (one: string) => dialect.synonyms.get(one) ?? one;
	if (!alias && commonName(oldName) !== commonName(name)) {
		return [`<${name}${updated.slice(oldName.length + 1)}`, plain[1]];
	}
	// The editor drops a span that has lost its last attribute, and takes our rider for one.
	if (oldName === 'span' && updated !== startTag && !attributesOf(updated).length) {
		return ['', ''];
	}
	// A block's delimiters describe its element, and would be wrong about a changed one.
	return updated === startTag ? [prefix + startTag, endTag + suffix] : [updated, endTag];
}
