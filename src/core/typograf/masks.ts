/** What the rules see in place of text that they must not change. */
import { applyEdits, type Edit } from '../edits';

/** Counts as a word, so that quotes pair around it. */
export const OPAQUE = '\uFFFC';

/** Counts as the edge of a line, but is no space that a rule could replace. */
export const GAP = '\u2028';

/**
 * Masks that come earlier hide their text from later ones. Each pattern takes linear time, and looks
 * behind only after its first character, which lets the engine skip to that character.
 */
const MASKS: Array<[string, RegExp]> = [
	// Markdown: link definitions; rules and table heads; quote, list, heading and footnote marks.
	[OPAQUE, /^ {0,3}\[[^^\]\n][^\]\n]*\]:\s*\S+(?:\s+["'(].*["')])?[ \t]*$/gm],
	[GAP, /^[-=*_:|+ \t]+$/gm],
	[GAP, /^(?:[ \t>]|(?:[-+*:]|#{1,6}|\d{1,9}[.)]|\[\^[^\]\s]+\]:)[ \t])+/gm],
	// Markdown: escapes and alternative text.
	[OPAQUE, /\\["'.-]|!\[[^[\]\n]*\]/g],
	// Shortcode tags. Before a link target, brackets hold prose unless they hold an attribute.
	[OPAQUE, /\[\/?\w[\w:.-]*(?:[\s/][^[\]]*)?\](?!\()|\[(?=[^[\]]*=)[^[\]]*\]/g],
	// Markdown: link targets with their titles.
	[OPAQUE, /\((?<=[\]\uFFFC].)(?:[^()\n]|\([^()\n]*\))*\)/g],
	// Markup that is shown as text, and template tags.
	[OPAQUE, /<[a-z!/?](?:[^<>\n]*>)?|&#?\w+;|\{[{%][^{}]*[%}]\}/gi],
	// A fence whose line breaks the editor has dropped.
	[OPAQUE, /~~~[^~\n]+~~~/g],
	// Strings in code that has no markup: key="value", call("value"), list['key'], {"key": 1}.
	[OPAQUE, /=(?:"[^"\n]*"|'[^'\n]*'|["'])|''|\{ ?["'][^{}\n]*\}/g],
	[OPAQUE, /[([](?<=[\w$\]].)(?=[^()[\]\n]*(?:["']|\.\.\.))[^()[\]\n]*[)\]]/g],
	// Command-line flags.
	[OPAQUE, /-(?<![\p{L}\d-]-)-?[a-zA-Z][\w-]*/gu],
	// Subtraction, ranges such as 1...5, and a part number that a Russian rule would take for years.
	[OPAQUE, /-(?:(?<=\d\s-)(?=\s\d)|(?<=\b[a-z]\s-)(?=\s[a-z]\b(?!['’])))|\.(?<=\d\.)\.{2,}(?=\d)/g],
	[OPAQUE, /-(?<=\d{4}-)(?=\d{4}\s?г(?!г|од)[а-яё])/g],
	// The private characters that typograf marks its own place with.
	[OPAQUE, /[\uF000-\uF0FF]/g],
	// Table cells, and spaces that lay out source or end a Markdown line.
	[GAP, /[ \t\u00A0]{2,}| $|\|(?: *-+ *(?=\|))?/gm],
];

/** Shows that a word is a URL, an address, a path or a scoped name. */
const TECHNICAL =
	/:\/\/|www\.|@(?<=[\p{L}\d]@)[\p{L}\d]|\/(?<=\w\.[a-z]{2,24}\/|\.\.\/)|\/\.\.|::|\\/gu;
const WORD_EDGE = /[\s"«»„“”]/;
const LEADING_PUNCTUATION = /['‘’‚‹(*_]/;
const TRAILING_PUNCTUATION = /['‘’›)*_,.;:!?]/;

function maskTechnicalWords(text: string): string {
	const skip = (from: number, step: number, isSkipped: (character: string) => boolean) => {
		let at = from;
		while (text[at] && isSkipped(text.charAt(at))) {
			at += step;
		}
		return at;
	};
	const isInWord = (character: string) => !WORD_EDGE.test(character);
	const masks: Edit[] = [];
	let wordEnd = 0;
	for (const { index } of text.matchAll(TECHNICAL)) {
		if (index < wordEnd) {
			continue;
		}
		wordEnd = skip(index, 1, isInWord);
		const start = skip(skip(index, -1, isInWord) + 1, 1, (one) => LEADING_PUNCTUATION.test(one));
		const last = skip(wordEnd - 1, -1, (one) => TRAILING_PUNCTUATION.test(one));
		// Dots at the end may be part of a path.
		const end = Math.max(
			start,
			skip(last + 1, 1, (one) => one === '.'),
		);
		masks.push({ start, end, text: OPAQUE.repeat(end - start) });
	}
	return applyEdits(text, masks);
}

/** Next to (b) or (d), a (c) is an item of a list, unless a year follows. */
const LIST_ITEM = /\B\([bd]\)/i;
const THIRD_ITEM = /\([cс]\)(?!\s?\d{4})/gi;

/** Hides all that plain text holds besides prose. The result has the same length. */
export function mask(text: string): string {
	const hide = (within: string, [filler, pattern]: [string, RegExp]) =>
		within.replace(pattern, ({ length }) => filler.repeat(length));
	const masked = maskTechnicalWords(MASKS.reduce(hide, text));
	return LIST_ITEM.test(masked) ? hide(masked, [OPAQUE, THIRD_ITEM]) : masked;
}
