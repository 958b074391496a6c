/** The filters that an app sets in TinyMCE's own options. TinyMCE's defaults are none of them. */

import type { Editor } from 'tinymce';
import {
	allOf,
	changeTo,
	harmless,
	REMOVE,
	UNWRAP,
	type Judge,
	type StartTag,
} from '../../../core/filter';
import { whatRuns } from '../../../core/filter/harmless';
import { escapeAttribute } from '../../../core/html/entities';
import { inertElement } from '../../inert';
import { OWN_CALL } from './events';

type Rule = NonNullable<ReturnType<Editor['schema']['getElementRule']>>;
type Attributes = Map<string, string>;

/** TinyMCE or we add these to a rule, so that an element is valid for the editor's own use. */
const INTERNAL = /^data-(?:mce|verbatim)-/;
const ALWAYS_VALID = /^(?:data|aria)-/;

/** An option's value, if the app has given one. */
const ownOption = ({ options }: Editor, name: string): unknown =>
	options.isSet(name) ? options.get(name) : undefined;

const refusal = ({ schema }: Editor, name: string) =>
	name in schema.getSpecialElements() ? REMOVE : UNWRAP;

function allowsAddress(editor: Editor, tag: StartTag, attribute: string): boolean {
	const word = /^(?:on|srcdoc$)/.test(attribute) ? undefined : whatRuns(tag, attribute);
	const allowedBy = ['allow_script_urls', ...(word === 'data' ? ['allow_html_data_urls'] : [])];
	return !word || allowedBy.some((option) => editor.options.get(option));
}

function attributesUnder(editor: Editor, rule: Rule, tag: StartTag): Attributes {
	const entries = (list: Rule['attributesForced'] = []) =>
		list
			.filter(({ value }) => value !== '{$uid}')
			.map(({ name, value }): [string, string] => [name, value]);
	const isValid = (name: string) =>
		(ALWAYS_VALID.test(name) || editor.schema.isValid(tag.name, name)) &&
		allowsAddress(editor, tag, name);
	return new Map([
		...entries(rule.attributesDefault),
		...[...tag.attributes].filter(([name]) => isValid(name)),
		...entries(rule.attributesForced),
	]);
}

/** Holds an element to its rule in the editor's schema. */
function ruleJudge(editor: Editor, hasOwnRule: (name: string) => boolean): Judge {
	return (tag) => {
		if (tag.isForeign || !hasOwnRule(tag.name)) {
			return undefined;
		}
		const rule = editor.schema.getElementRule(tag.name);
		if (!rule) {
			return refusal(editor, tag.name);
		}
		const attributes = attributesUnder(editor, rule, tag);
		const isComplete =
			rule.attributesRequired?.some((name) => attributes.has(name) && !INTERNAL.test(name)) ??
			!(rule.removeEmptyAttrs && !attributes.size);
		return isComplete ? changeTo(tag, attributes, rule.outputName) : UNWRAP;
	};
}

/** Keeps those parts of a class or a style that pass, in their own spelling. */
function partsJudge(
	attribute: string,
	part: RegExp,
	passes: (part: string, element: string) => boolean,
): Judge {
	return (tag) => {
		const parts = tag.attributes.get(attribute)?.match(part) ?? [];
		const kept = parts.filter((one) => passes(one.trim(), tag.name));
		const wanted = new Map(tag.attributes).set(attribute, kept.join('').trim());
		if (!kept.length) {
			wanted.delete(attribute);
		}
		return kept.length < parts.length ? changeTo(tag, wanted) : undefined;
	};
}

function classJudge({ schema }: Editor): Judge {
	const valid = schema.getValidClasses() ?? {};
	return partsJudge('class', /\s*\S+/g, (name, element) =>
		['*', element].some((key) => Object.keys(valid[key] ?? {}).includes(name)),
	);
}

const DECLARATION =
	/\s*(?:[^;\s"'(]|"[^"]*"|'[^']*'|\([^)]*\)|["'(])(?:[^;"'(]|"[^"]*"|'[^']*'|\([^)]*\)|["'(])*;?/g;

const styleJudge = ({ dom }: Editor): Judge =>
	partsJudge('style', DECLARATION, (declaration, element) =>
		Boolean(dom.serializeStyle(dom.parseStyle(declaration), element)),
	);

/** What the editor's serializer writes for an element with some of its attributes. */
function serialized(editor: Editor, { name, attributes }: StartTag, kept: string[]): string {
	const spelled = kept
		.filter((attribute) => attributes.has(attribute))
		.map((attribute) => ` ${attribute}="${escapeAttribute(attributes.get(attribute) ?? '')}"`);
	const root = inertElement(`<${name}${spelled.join('')}></${name}>`);
	const args = { getInner: true, selection: true, no_events: true, ...OWN_CALL };
	return editor.serializer.serialize(root, args);
}

/** The serializer knows the exclusions of `sandbox_iframes`, and what an embed becomes. */
export const embedJudge =
	(editor: Editor, option: (name: string) => unknown): Judge =>
	(tag) => {
		if (tag.name === 'iframe' && option('sandbox_iframes')) {
			const isExcluded = /^<iframe(?: src="[^"]*")?>/.test(serialized(editor, tag, ['src']));
			return isExcluded ? undefined : changeTo(tag, new Map(tag.attributes).set('sandbox', ''));
		}
		if (/^(?:object|embed)$/.test(tag.name) && option('convert_unsafe_embeds')) {
			const html = serialized(editor, tag, ['type', 'src', 'data', 'width', 'height']);
			return { type: 'replace', html: html.startsWith(`<${tag.name}`) ? '' : html };
		}
		return undefined;
	};

/** The judges for the filters that the app has set. */
export function schemaJudges(editor: Editor): Judge[] {
	const own = (name: string) => ownOption(editor, name);
	const listed = (name: string): string[] =>
		String(own(name) ?? '')
			.toLowerCase()
			.match(/[^\s,]+/g) ?? [];
	const hasList = Boolean(own('valid_elements')) && editor.options.get('verify_html') !== false;
	const invalid = new Set(listed('invalid_elements'));
	const extended = new Set(
		listed('extended_valid_elements').map((rule) => /^[#+-]?([\w:-]+)\[/.exec(rule)?.[1]),
	);
	// TinyMCE has no rules inside SVG and MathML, and takes out what runs.
	const foreignJudge: Judge = (tag) => (tag.isForeign ? harmless(tag) : undefined);
	const judges: Array<[applies: unknown, Judge]> = [
		[invalid.size, ({ name }) => (invalid.has(name) ? refusal(editor, name) : undefined)],
		[
			hasList,
			allOf(
				ruleJudge(editor, () => true),
				foreignJudge,
			),
		],
		[extended.size, ruleJudge(editor, (name) => extended.has(name))],
		[own('valid_classes'), classJudge(editor)],
		[own('valid_styles') ?? own('invalid_styles'), styleJudge(editor)],
		[own('sandbox_iframes') || own('convert_unsafe_embeds'), embedJudge(editor, own)],
	];
	return judges.filter(([applies]) => applies).map(([, judge]) => judge);
}
