/**
 * Typography as a list of small edits. The source is read into plain prose with all else masked,
 * the rules run on that, and each difference is traced back to its place in the source. The rules
 * never see markup or code, so they cannot damage it.
 */
import type { Span } from '../html/markup';
import type { Syntax } from '../regions';
import { align } from './align';
import { applyEdits, type Edit } from '../edits';
import { encodeEntities } from './entities';
import { resolveLocale } from './locales';
import { GAP, OPAQUE } from './masks';
import { readProse, toSource, type Prose } from './prose';
import type { RuleSwitches } from './rules';
import { typesetter } from './typesetter';

export interface TypografOptions extends Syntax {
	/** The language of all the text, whatever its `lang` attributes say: `ru`, `de_DE`, `en-GB`. */
	locale?: string;
	/** The language of text that has no `lang` attribute. By default `en-US`. */
	defaultLocale?: string;
	/** Write new characters as named entities, not as UTF-8. */
	entities?: boolean;
	/** Switches rules by name, as in `{ 'common/nbsp/*': false }`. */
	rules?: RuleSwitches;
}

export interface Changes {
	edits: Edit[];
	/** The languages that have no rules, as they were named. Their text has no edits. */
	unsupported: string[];
}

const DEFAULT_LOCALE = 'en-US';

const PARAGRAPH = /[^\n]+(?:\n[^\n]+)*/g;
const MASKED = /[\n\u2028\uFFFC]/;
const PROSE = /[^\s\uFFFC]/;

function editsInLocale(text: string, locale: string, rules?: RuleSwitches): Edit[] {
	const paragraphs = [...text.matchAll(PARAGRAPH)].filter(([paragraph]) => PROSE.test(paragraph));
	const results = typesetter(locale, rules)(paragraphs.map(([paragraph]) => paragraph));
	const edits: Edit[] = [];
	paragraphs.forEach(({ 0: before, index: offset }, index) => {
		for (const edit of align(before, results[index] ?? before)) {
			const old = before.slice(edit.start, edit.end);
			// A command that is copied from the page needs a plain space before its flag or path.
			const isBeforeCode = old === ' ' && before[edit.end] === OPAQUE;
			const touchesMask = MASKED.test(old + edit.text) || (!old && before[edit.end] === GAP);
			if (!isBeforeCode && !touchesMask) {
				edits.push({ start: edit.start + offset, end: edit.end + offset, text: edit.text });
			}
		}
	});
	return edits;
}

/** The prose as the rules of one language see it: other languages are masked. */
function onlyIn({ text, pieces }: Prose, isIncluded: (lang: string) => boolean): string {
	const masks = pieces
		.filter(({ lang }) => !isIncluded(lang))
		.map(({ start, end }) => ({ start, end, text: text.slice(start, end).replace(/./g, OPAQUE) }));
	return applyEdits(text, masks);
}

/** The values of `lang` under which a span of the source has prose. */
function languagesIn({ text, pieces }: Prose, within: Span): Set<string> {
	const languages = new Set<string>();
	for (const { lang, start, end, source } of pieces) {
		const isWithin = source.end > within.start && source.start < within.end;
		if (isWithin && !languages.has(lang) && PROSE.test(text.slice(start, end))) {
			languages.add(lang);
		}
	}
	return languages;
}

/** Finds what to change in a source, or in a span of it. Quotes pair with those outside the span. */
export function findChanges(
	source: string,
	{ locale: chosen, defaultLocale, entities, rules, ...syntax }: TypografOptions,
	within: Span = { start: 0, end: source.length },
): Changes {
	const prose = readProse(source, { markdown: true, ...syntax });
	const nameOf = (lang: string) => chosen || lang || defaultLocale || DEFAULT_LOCALE;
	const localeByLang = new Map<string, string | undefined>();
	for (const { lang } of prose.pieces) {
		if (!localeByLang.has(lang)) {
			localeByLang.set(lang, resolveLocale(nameOf(lang)));
		}
	}

	const languages = [...languagesIn(prose, within)];
	const unsupported = languages.filter((lang) => !localeByLang.get(lang)).map(nameOf);
	let edits: Edit[] = [];
	for (const locale of new Set(languages.map((lang) => localeByLang.get(lang)))) {
		if (locale) {
			const text = onlyIn(prose, (lang) => localeByLang.get(lang) === locale);
			edits = edits.concat(toSource({ ...prose, text }, editsInLocale(text, locale, rules)));
		}
	}
	edits = edits
		.filter(({ start, end }) => start >= within.start && end <= within.end)
		.sort((one, other) => one.start - other.start);
	return {
		edits: entities ? edits.map((edit) => ({ ...edit, text: encodeEntities(edit.text) })) : edits,
		unsupported: [...new Set(unsupported)],
	};
}
