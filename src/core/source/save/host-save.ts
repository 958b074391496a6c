/** Has the host write a passage as its own save would, without letting it near what it would lose. */

import { align } from '../../align';
import { applyEdits } from '../../edits';
import { BLOCKS, CODE, names } from '../../html/elements';
import { tokenize } from '../../html/markup';
import { regions } from '../../regions';
import type { Dialect } from '../dialect';
import { LITERAL } from '../stand-ins/marks';
import { restoreTags } from '../stand-ins/riders';
import { unshield } from '../stand-ins/unshield';
import { disguiseFor, type Disguise } from './disguise';

function disguiseCode(html: string, { hide }: Disguise): string {
	let depth = 0;
	// HTML drops the first line feed in a pre, so an empty first line takes two.
	const spelled = html.replace(/(<pre(?: [^>]*)?>)<br ?\/?>/g, (all, tag: string) =>
		tag.includes(LITERAL) ? all : `${tag}\n\n`,
	);
	return tokenize(spelled)
		.map((token) => {
			const text = spelled.slice(token.start, token.end);
			if ('name' in token && CODE.has(token.name)) {
				depth += token.type === 'open' ? 1 : -1;
			}
			return depth > 0 && token.type === 'text' ? hide(text) : text;
		})
		.join('');
}

/**
 * Hosts trim no-break spaces from the ends of lines, which is right for a typed one. The post's own
 * are written as entities, which stay: else deleting one would look like no edit at all.
 */
function keepOldNoBreakSpaces(old: string, now: string): [string, string] {
	const units = (html: string) => html.match(/<[^>]*>|\u00a0|[^<\u00a0]+/g) ?? [];
	const [oldUnits, newUnits] = [units(old), units(now)];
	/** For each space or no-break space at the end of a line, the index of the tag beside it. */
	const tagBeside = new Map<number, number>();
	const noteSpacesFrom = (tag: number, step: number) => {
		for (let at = tag + step; oldUnits[at] === '\u00a0' || oldUnits[at] === ' '; at += step) {
			tagBeside.set(at, tag);
		}
	};
	oldUnits.forEach((unit, at) => {
		const name = /^<\/?(\w+)/.exec(unit)?.[1] ?? '';
		if (name === 'br' || BLOCKS.has(name)) {
			noteSpacesFrom(at, 1);
			noteSpacesFrom(at, -1);
		}
	});
	const origins = align(oldUnits, newUnits);
	const survivors = new Set(origins);
	const isStillAtLineEnd = (at: number) => {
		const tag = tagBeside.get(origins[at] ?? -1);
		return tag !== undefined && survivors.has(tag);
	};
	const spell = (all: string[], isOld: (at: number) => boolean) =>
		all.map((unit, at) => (unit === '\u00a0' && isOld(at) ? '&nbsp;' : unit)).join('');
	return [spell(oldUnits, (at) => tagBeside.has(at)), spell(newUnits, isStillAtLineEnd)];
}

const PADDED_CELL = /(<t[dh]\b[^>]*>)(?:\u00a0|&(?:nbsp|#160|#xa0);)(?=\s*<\/?t[a-z])/gi;

/** Editors pad every empty cell, so old padding cannot be told from new. It is written if the post has any. */
const withPaddingAsIn = (source: string, html: string): string =>
	html.replace(PADDED_CELL, source.search(PADDED_CELL) < 0 ? '$1\u00a0' : '$1&nbsp;');

/** To a host, a paragraph with any attribute is another thing. A rider must not make it one. */
const withPlainParagraphs = (html: string, dialect: Dialect): string =>
	html.replace(/<p data-verbatim-[^>]*>/g, (tag) =>
		restoreTags(tag, 'p', dialect).join('').toLowerCase() === '<p></p>' ? '<p>' : tag,
	);

const BOXES = names('article aside details footer header nav section');

/**
 * WordPress drops a `<p>` with the white space before it, and writes a blank line only after a block.
 * After text or a box's tag, `wpautop` would then find no paragraph.
 */
function withBlankLinesAtParagraphs(html: string, { autop }: Dialect): string {
	const spell = (all: string, before: string, name = '') =>
		BLOCKS.has(name) && !BOXES.has(name) ? all : `${before}\n\n`;
	return autop ? html.replace(/(<\/?(\w+)[^<>]*>|[^<>\s])\s*<p>/g, spell) : html;
}

/** Two backticks in prose would make a code span of the markup between them, and its tags would load as text. */
function withStrayBackticksEscaped(html: string, { syntax }: Dialect): string {
	const spans = html.includes('`') ? regions(html, syntax) : [];
	const edits = spans.flatMap(({ kind, start, end }) => {
		const text = html.slice(start, end);
		const hasMarkup = kind === 'backticks' && text.includes('<');
		return hasMarkup ? { start, end, text: text.replaceAll('`', '&#96;') } : [];
	});
	return applyEdits(html, edits);
}

const letters = (html: string): string => html.replace(/<[^>]*>|&nbsp;|\s/g, '');

/**
 * Gives the source that the host makes of a passage's serialized HTML, before and after the edit.
 * `source` is the passage as the post has it.
 */
export function saveBoth(
	source: string,
	[old, now]: [string, string],
	save: (html: string) => string,
	dialect: Dialect,
	respellLiteral?: (code: string, kind: string) => string,
): [before: string, after: string] {
	const hasNoBreakSpace = /\u00a0|&(?:nbsp|#160|#xa0);/i.test(source);
	const disguise = disguiseFor(old + now);
	const spaced = hasNoBreakSpace
		? keepOldNoBreakSpaces(old, now).map((html) => withPaddingAsIn(source, html))
		: [old, now];
	const given = spaced.map((html) =>
		disguiseCode(withBlankLinesAtParagraphs(withPlainParagraphs(html, dialect), dialect), disguise),
	);
	const saved = given.map((html) => save(html));
	// A handler that answers with a text of its own would lose the edit.
	const hasLostEdit = saved[0] === saved[1] && letters(old) !== letters(now);
	const [before = '', after = ''] = (hasLostEdit ? given : saved).map((text) =>
		unshield(withStrayBackticksEscaped(disguise.reveal(text), dialect), dialect, {
			respellLiteral,
		}),
	);
	return [before, after];
}
