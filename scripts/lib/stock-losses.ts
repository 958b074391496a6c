/**
 * The places where stock loses something, as docs/source.md lists them. Each rule judges one step,
 * before which both editors gave the same page. It asks for the place, for the loss in stock's text,
 * and that the pages agree in all that the loss leaves alone.
 */
import type { Outcome } from './differential';

interface Parting extends Outcome {
	/** The same session without its last step. */
	earlier: Outcome;
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

const agreeIn = (view: (text: string) => string, [stock, ours]: string[]) =>
	view(stock!) === view(ours!);

/** What was written, whatever its markup and its spaces. */
const letters = (text: string) => text.replace(/<[^<>]*>|&nbsp;|\s/g, '');
const withoutSpaces = (page: string) => page.replace(/&nbsp;|[ \t]/g, '');
const withPlainSpaces = (page: string) =>
	page.replaceAll('&nbsp;', ' ').replace(/ +<\/p>/g, '</p>');

/** How many more of something a step left in stock's text, and in ours. */
const gains = ({ saved, earlier }: Parting, pattern: RegExp) =>
	saved.map((text, at) => count(text, pattern) - count(earlier.saved[at]!, pattern)) as [
		number,
		number,
	];

/** Whether the last step has a key, a command or typing that matches. */
function does({ steps }: Parting, pattern: RegExp) {
	const step = steps.at(-1)!;
	return 'actions' in step && step.actions.some((action) => pattern.test(JSON.stringify(action)));
}

const FORMATS = /"command"|Control\+/;
const BLOCK_FORMATS = /Justify|Indent|FormatBlock|List|BlockQuote/;
const NBSP = /&nbsp;|\u00a0/g;
const START_TAG = /<[a-z]/g;
const TAG_IN_SHORTCODE = /\[[a-z][^[\]]*<[^[\]]*\]/g;

/** Stock has run a paragraph into the text before it, and the pages differ in nothing else. */
export function joinsParagraphs({ saved, pages }: Outcome): boolean {
	const [stock, ours] = saved.map((text) => count(text, /\S+/g)) as [number, number];
	return stock < ours && agreeIn((page) => page.replace(/<\/?p>/g, ''), pages);
}

const LOSSES: Record<string, (step: Parting) => boolean | undefined> = {
	'A no-break space of the post'(step) {
		const [stock, ours] = gains(step, NBSP);
		return stock < ours && count(step.source, NBSP) > 0 && agreeIn(withPlainSpaces, step.pages);
	},
	'A space typed in inline code'(step) {
		const [stock, ours] = gains(step, NBSP);
		return step.touched?.inlineCode && stock > ours && agreeIn(withPlainSpaces, step.pages);
	},
	'Tab or Enter in a code block': (step) =>
		step.touched?.pre && does(step, /"(?:Tab|Enter)"/) && agreeIn(withoutSpaces, step.pages),
	'An empty line in a code block'(step) {
		const [stock, ours] = step.pages.map((page) =>
			withoutSpaces(page).replace(/\n+(?=<\/pre>)/g, ''),
		);
		const isThere = step.touched?.pre && does(step, /"Enter"/);
		return (
			isThere &&
			stock!.length <= ours!.length &&
			agreeIn((page) => page.replace(/\n+/g, '\n'), [stock!, ours!])
		);
	},
	'Shift+Enter in a pre with code'(step) {
		const [stock, ours] = gains(step, /<pre\b[^>]*><code\b/g);
		return does(step, /Shift\+Enter/) && stock > 0 && !ours && agreeIn(letters, step.saved);
	},
	'Enter in inline code of several lines'(step) {
		const [stock, ours] = gains(step, /<code\b/g);
		const isThere = step.touched?.inlineCode && does(step, /"Enter"/);
		return isThere && stock > 0 && !ours && agreeIn(letters, step.saved);
	},
	'Enter in a fence': (step) =>
		step.touched?.literal &&
		does(step, /Enter"/) &&
		agreeIn((page) => withoutSpaces(page).replace(/\n+/g, '\n'), step.pages),
	'Code joined to a paragraph, or in a list'(step) {
		const inPre = (text: string) =>
			letters(text.match(/<pre\b[^]*?<\/pre>/g)?.join('') ?? '').length;
		return (
			!does(step, /FormatBlock/) &&
			inPre(step.saved[0]) < inPre(step.saved[1]) &&
			agreeIn(letters, step.saved)
		);
	},
	'A list across a fence': (step) =>
		step.touched?.literal && does(step, /List/) && agreeIn(letters, step.saved),
	'An empty first line of a pre'({ pages }) {
		const trimmed = (page: string) => page.replace(/(<pre\b[^>]*>)\n+/g, '$1');
		return pages[0].length < pages[1].length && agreeIn(trimmed, pages);
	},
	'A format in a fence'(step) {
		const [stock, ours] = gains(step, START_TAG);
		const isThere = step.touched?.literal && does(step, FORMATS);
		return isThere && stock > ours && agreeIn(letters, step.saved);
	},
	'A format of a paragraph with a fence in it': (step) =>
		step.touched?.paragraphWithLiteral && does(step, BLOCK_FORMATS) && agreeIn(letters, step.saved),
	'A format in a part of a shortcode’s tag'(step) {
		const [stock, ours] = gains(step, START_TAG);
		const [broken, brokenHere] = gains(step, TAG_IN_SHORTCODE);
		return (
			does(step, FORMATS) && stock >= ours && broken > brokenHere && agreeIn(letters, step.saved)
		);
	},
	// By design, whether or not stock loses a cell: ours is a rectangle.
	'A selection across the edge of a cell': (step) =>
		step.touched?.edgeOfCell && (agreeIn(letters, step.saved) || !gains(step, /<t[dh]\b/g)[1]),
	'A paragraph after bare text': joinsParagraphs,
	'An edit beside a comment': (step) => step.touched?.comment && agreeIn(letters, step.saved),
	'A tab switch that changes the page': ({ touched, pages, earlier }) =>
		!touched && pages[1] === earlier.pages[1],
};

/** What stock lost in the last step of a session, if that is all that sets the two pages apart. */
export const lossIn = (outcome: Outcome, earlier: Outcome) =>
	Object.keys(LOSSES).find((name) => LOSSES[name]!({ ...outcome, earlier }));
