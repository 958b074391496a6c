/**
 * Decides whether stored code is raw or escaped. php/Listing/Content.php is its twin.
 *
 * A notation only says what its plugin expected. Visual, kses and importers have since escaped code
 * that was meant to be raw, and authors have pasted raw code where it was meant to be escaped. So
 * the text itself has the first word.
 */

import { ENTITY, escapeText } from '../html/entities';
import { tokenize, type Tag } from '../html/markup';
import { names } from '../html/elements';

/** What a notation says of its content, if it says anything. */
export type Spelling = 'raw' | 'escaped' | undefined;

export interface Content {
	/** Escaped exactly once, with the author's links and emphasis if it has any. */
	html: string;
	/** Every `<` and `&` of the source is a letter of the code. */
	isRaw: boolean;
}

const EMPHASIS = names('a b del em font i ins mark s span strong sub sup u');
const SINGLE = names('br img');
/** In these, a tag is most likely a part of the code. */
const TAG_LANGUAGES = names('html xml svg jsx tsx vue svelte markdown erb twig jsp aspx');

const ESCAPE = /&(?:lt|gt|amp|quot|apos|nbsp|#\d+|#x[\da-f]+);/i;
const ESCAPED_TAG = /&lt;[a-z/!]/i;
/** kses leaves these beside the tags that it allows. Nobody writes them in raw code. */
const ESCAPED_OPERATOR = /[-=]&gt;|&amp;&amp;/;
const OPENS_WITH_BREAK = /^[ \t]*(?:<br ?\/?>|<\/p>)(?=\n|[^]*<(?:br|p)[ />])/i;
const PARAGRAPH_GAP = /<\/p>[ \t\n]*<p(?: [^<>]*)?>/gi;
/** What editors leave where code had the end of a line. */
const LINE_END = /<br ?\/?>\n?|\n?(?:<\/?(?:div|p)(?: [^<>]*)?>\n?)+/gi;

const escapeOnce = (text: string): string =>
	text.replace(new RegExp(`${ENTITY.source}|[&<>]`, 'gi'), (one) =>
		one.length > 1 ? one : escapeText(one),
	);

/** Whether tags are all formatting, and each is closed. Code in a paragraph closes one that it did not open. */
function onlyFormat(tags: Tag[]): boolean {
	const open: string[] = [];
	for (const { type, name } of tags) {
		if (SINGLE.has(name) || name === 'p') {
			continue;
		} else if (!EMPHASIS.has(name) && name !== 'div') {
			return false;
		} else if (type === 'open') {
			open.push(name);
		} else if (open.pop() !== name) {
			return false;
		}
	}
	return !open.length;
}

/** Whether a tag stands in a string, as in `echo "<b>"`. The texts are those between the tags. */
function hasQuotedTag(texts: string[]): boolean {
	let quote = '';
	return texts.slice(0, -1).some((text) => {
		for (const [mark] of text.matchAll(/["\n]|(?<!\w)'|'(?!\w)/g)) {
			quote = mark === '\n' || mark === quote ? '' : quote || mark;
		}
		return quote;
	});
}

/** The code with the author's markup, if that is what its tags are. */
function withMarkup(code: string, language: string, spelling: Spelling): string | undefined {
	const tags = tokenize(code).filter((token) => 'name' in token);
	const texts = [...tags, undefined].map((tag, at) => code.slice(tags[at - 1]?.end, tag?.start));
	const words = texts.join(' ');
	const stray = spelling === 'escaped' ? /<[a-z/!?]/i : /</;
	if (!tags.length || stray.test(words) || !onlyFormat(tags)) {
		return undefined;
	}
	const isAboutTags = language ? TAG_LANGUAGES.has(language) : /^[ \t\n]*</.test(code);
	// Where code has line ends of its own, and may be raw, these are a part of it.
	const hasLayout = tags.some(
		({ name }) => name === 'p' || name === 'div' || (name === 'br' && code.includes('\n')),
	);
	const isCode = !ESCAPED_TAG.test(words) && (isAboutTags || hasQuotedTag(texts));
	if (isCode || (hasLayout && spelling !== 'escaped')) {
		return undefined;
	}
	return texts
		.map((text, at) => escapeOnce(text) + code.slice(tags[at]?.start ?? 0, tags[at]?.end ?? 0))
		.join('')
		.replace(PARAGRAPH_GAP, '\n\n')
		.replace(LINE_END, '\n');
}

/** Undoes `wpautop`, where a post was stored with its paragraphs. A break elsewhere in a line is code. */
function withoutParagraphs(code: string): string {
	const lineEnd = code.includes('\n') ? /<br ?\/?>\n/gi : /<br ?\/?>/gi;
	return OPENS_WITH_BREAK.test(code)
		? code.replace(PARAGRAPH_GAP, '\n\n').replace(lineEnd, '\n')
		: code;
}

/** Escaping leaves no `<`, but for that of kses. Some leaves `>` and `&`, and then it shows in `&lt;`. */
function looksRaw(code: string): boolean {
	if (code.includes('<')) {
		return !ESCAPED_OPERATOR.test(code) || /[-=]>|&&/.test(code.replaceAll('-->', ''));
	} else if (code.includes('&lt;')) {
		return false;
	}
	return /[&>]/.test(code.replace(ENTITY, '')) || !ESCAPE.test(code);
}

/** Code that holds no markup, whatever it looks like. */
export function readText(code: string, spelling: Spelling): Content {
	const isRaw = spelling ? spelling === 'raw' : looksRaw(code);
	return { html: isRaw ? escapeText(code) : escapeOnce(code), isRaw };
}

export function readContent(stored: string, language: string, spelling: Spelling): Content {
	const code = withoutParagraphs(stored);
	const marked = spelling === 'raw' ? undefined : withMarkup(code, language, spelling);
	const { html, isRaw } = marked ? { html: marked, isRaw: false } : readText(code, spelling);
	// As in every highlighter, the lines of the delimiters are no lines of the code.
	const start = /^[ \t\n]*/.exec(html)?.[0].lastIndexOf('\n') ?? -1;
	return { html: html.slice(start + 1).replace(/(?<![ \t\n])[ \t\n]+$/, ''), isRaw };
}
