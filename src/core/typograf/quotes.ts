/**
 * Pairs quotation marks, in the style that typograf gives for the locale. Its own rule is not used:
 * that takes inches for closing quotes and, in British English, apostrophes too, rewrites marks the
 * author chose, and knows no single quotes.
 *
 * A paragraph is read twice. First each mark's neighbours say whether it opens or closes, and it
 * finds its partner. Then the straight ones are written for their depth. What is in doubt stays.
 */
import { applyEdits, type Edit } from '../edits';
import { BEFORE_QUOTATION, matchesAt, type Elisions } from './elisions';
import type { QuoteStyle } from './locales';

interface Mark {
	at: number;
	character: string;
	isSingle: boolean;
	opens: boolean;
	/** It could as well be a prime or an apostrophe, so it counts only with a partner. */
	isDoubtful: boolean;
	partner?: Mark;
	parent?: Mark;
	level?: number;
}

/** Every quotation mark, but no apostrophe inside a word or in rock 'n' roll. */
const MARK =
	/["«»„“”‚‹›]|['‘’](?<![\p{L}\p{M}].(?=\p{L})|[\d\uFFFC].(?=s\b)|\d.(?=\d{3}|\p{Ll}{2})|[\s-]['’][nN].)(?![nN]['’][\s-])/gu;
const SINGLE = "'‘’‚‹›";
const EMPHASIS = /[*_~]/;
const LETTER = /[\p{L}\p{M}]/u;
const SPACE = /\s/;
const DIGIT = /\d/;
const CLOSING_PUNCTUATION = /[.,;:!?)\]]/;
const ENDS_CLAUSE = /^(?:[,;:!?)\]]|\.(?!\.)|\.{3})+(?:\s|$)/;

/** The next character in a direction, looking past Markdown's emphasis. */
function neighbour(text: string, at: number, step: number): string {
	let next = at + step;
	while (EMPHASIS.test(text.charAt(next))) {
		next += step;
	}
	// The marks may be what is quoted, as in "*".
	return (text[next] === text[at] ? text[at + step] : text[next]) ?? ' ';
}

function opensBetween(before: string, after: string, isInside: boolean): boolean {
	if (SPACE.test(before) || SPACE.test(after)) {
		return !SPACE.test(after);
	}
	if (DIGIT.test(before) || LETTER.test(before) !== LETTER.test(after)) {
		return LETTER.test(after) && !DIGIT.test(before);
	}
	return !CLOSING_PUNCTUATION.test(after) && (!isInside || '([{'.includes(before));
}

function readMarks(text: string, { left, spacing }: QuoteStyle, elisions: Elisions): Mark[] {
	const marks: Mark[] = [];
	const doubles = { open: [] as Mark[], lastClosed: undefined as Mark | undefined };
	const singles = { ...doubles, open: [] as Mark[] };
	/** Whether a mark starts an elision, and the mark at `end` does not just quote that word. */
	const elides = (mark: Mark | undefined, start: RegExp, end: number) =>
		mark && matchesAt(start, text, mark.at + 1) && start.lastIndex < end;

	for (const { 0: character, index: at } of text.matchAll(MARK)) {
		const isSingle = SINGLE.includes(character);
		const family = isSingle ? singles : doubles;
		let inner = family.open.at(-1);
		const previous = marks.at(-1);
		const before = previous?.opens && previous.at === at - 1 ? ' ' : neighbour(text, at, -1);
		const after = neighbour(text, at, 1);
		const isLoose = SPACE.test(before) && SPACE.test(after);
		const endsClause = character === '"' && ENDS_CLAUSE.test(text.substr(at + 1, 8));
		let opens = opensBetween(before, after, !!inner);
		if (spacing && '«»‹›'.includes(character)) {
			opens = left.includes(character);
		} else if (spacing && SPACE.test(before) && (isLoose || CLOSING_PUNCTUATION.test(after))) {
			// French writers type " mot " with its spaces.
			opens = !inner || !(isLoose || endsClause || SPACE.test(text.charAt(inner.at + 1)));
		} else if (isLoose) {
			// A stray space. Two such marks, or one after a number, are more likely no quotation.
			const isMentioned = inner && SPACE.test(text.charAt(inner.at + 1));
			if (character !== '"' || isMentioned || (!inner && DIGIT.test(text.charAt(at - 2)))) {
				continue;
			}
			opens = !inner;
		} else if (inner && endsClause && before === text[at - 1]) {
			opens = false;
		}
		if (opens && character === '’' && !left.includes(character)) {
			continue;
		}
		const isDoubtful = opens
			? isSingle || isLoose || endsClause || LETTER.test(before)
			: DIGIT.test(before) ||
				(SPACE.test(before) && !spacing) ||
				(isSingle && matchesAt(elisions.last, text, at));
		const mark: Mark = { at, character, isSingle, opens, isDoubtful };
		marks.push(mark);
		if (opens) {
			family.open.push(mark);
			continue;
		}
		// In 'I told 'em so', the quotation began before the elision.
		while (isSingle && family.open.length > 1 && elides(inner, elisions.likely, at)) {
			family.open.pop();
			inner = family.open.at(-1);
		}
		// In '90s kids' toys, neither mark is a quote.
		const start = isDoubtful ? elisions.likely : elisions.sure;
		if (isSingle && LETTER.test(before) && elides(inner, start, at)) {
			continue;
		}
		// In "a 5" disk", the last mark shows that the one before it did not end the quotation.
		const mistaken = !inner && !isDoubtful && family.lastClosed?.isDoubtful && family.lastClosed;
		mark.partner = mistaken ? mistaken.partner : family.open.pop();
		if (mistaken) {
			mistaken.partner = undefined;
		}
		if (mark.partner) {
			mark.partner.partner = family.lastClosed = mark;
		}
	}
	// A lone double quote belongs to a quotation of several paragraphs.
	return marks.filter(({ partner, isSingle, isDoubtful }) => partner || !(isSingle || isDoubtful));
}

function curlParagraph(text: string, style: QuoteStyle, elisions: Elisions): string {
	const { left, right } = style;
	const edits: Edit[] = [];
	let current: Mark | undefined;
	for (const mark of readMarks(text.replace(BEFORE_QUOTATION, ' '), style, elisions)) {
		const { at, character, opens, partner, isSingle } = mark;
		const isStraight = character === '"' || character === "'";
		if (opens) {
			const outermost = isSingle && left[0] !== '‘' ? 1 : 0;
			const level = current ? ((current.level ?? 0) + 1) % left.length : outermost;
			mark.level = isStraight ? level : Math.max(0, left.indexOf(character));
			mark.parent = current;
			current = mark;
		} else {
			mark.level = partner?.level;
			current = partner?.parent;
		}
		if (isStraight) {
			edits.push({ start: at, end: at + 1, text: (opens ? left : right).charAt(mark.level ?? 0) });
		}
	}
	return applyEdits(text, edits);
}

export function curlQuotes(text: string, style: QuoteStyle, elisions: Elisions): string {
	const curled = text
		.split('\n\n')
		.map((paragraph) =>
			/["']/.test(paragraph) ? curlParagraph(paragraph, style, elisions) : paragraph,
		)
		.join('\n\n');
	return style.spacing
		? curled.replace(/([«‹]) ?(?=\S)/g, '$1\u202F').replace(/(?<=\S) ?([»›])/g, '\u202F$1')
		: curled;
}
