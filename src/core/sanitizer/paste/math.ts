/** Pages hold a formula in several forms, of which one is seen. This keeps one form that is right. */

import { names } from '../../html/elements';
import { escapeAttribute, escapeText } from '../../html/entities';
import { create, isComment, select } from '../dom';
import { parse } from '../parse';
import type { PasteOptions } from './options';

/** A MathML element, or its text. */
type Term = string | { name: string; attributes: string; terms: Term[] };

/** KaTeX, MathJax 2 and 3, MediaWiki, MathML by itself, and Word. */
const FORMULA =
	'.katex,.MathJax,.MathJax_SVG,.MathJax_CHTML,mjx-container,.mwe-math-element,math,m\\:omath';

const TOKENS = names('mi mn mo ms mtext');
const LAYOUTS = names(
	'math menclose mfenced mfrac mover mpadded mphantom mroot mrow mspace msqrt mstyle msub msubsup ' +
		'msup mtable mtd mtr munder munderover',
);
const ATTRIBUTES = names(
	'accent close columnalign display displaystyle fence linethickness mathvariant notation open ' +
		'separators stretchy width',
);

/** Word's elements that have a twin in MathML. Those whose names end in `pr` only say how one looks. */
const FROM_WORD: Record<string, string | undefined> = {
	'm:omath': 'math',
	'm:r': 'mi',
	b: 'mrow',
	i: 'mrow',
	span: 'mrow',
	'm:f': 'mfrac',
	'm:ssub': 'msub',
	'm:ssup': 'msup',
	'm:ssubsup': 'msubsup',
	...Object.fromEntries(['e', 'num', 'den', 'sub', 'sup'].map((name) => [`m:${name}`, 'mrow'])),
};

/** Reads known names only, so that what is written from it cannot run. Gives nothing for any other. */
function read(element: Element): Term | undefined {
	const { localName } = element;
	const name = localName === 'semantics' ? 'mrow' : (FROM_WORD[localName] ?? localName);
	const attributes = [...element.attributes]
		.filter((one) => ATTRIBUTES.has(one.name))
		.map((one) => ` ${one.name}="${escapeAttribute(one.value)}"`)
		.join('');
	const terms = TOKENS.has(name)
		? [(element.textContent ?? '').replace(/[ \t\r\n]+/g, ' ')]
		: [...element.children].filter((one) => !/^annotation|^m:\w+pr$/.test(one.localName)).map(read);
	const isKnown = (TOKENS.has(name) || LAYOUTS.has(name)) && !terms.includes(undefined);
	return isKnown ? { name, attributes, terms: terms as Term[] } : undefined;
}

const asMathMl = (term: Term): string =>
	typeof term === 'string'
		? escapeText(term)
		: `<${term.name}${term.attributes}>${term.terms.map(asMathMl).join('')}</${term.name}>`;

/** How a term reads on a line, from its parts. */
const ON_A_LINE: Record<string, ((parts: string[]) => string) | undefined> = {
	msub: ([base, below]) => `${base}<sub>${below}</sub>`,
	msup: ([base, above]) => `${base}<sup>${above}</sup>`,
	msubsup: ([base, below, above]) => `${base}<sub>${below}</sub><sup>${above}</sup>`,
	mspace: () => ' ',
	...Object.fromEntries(
		[...TOKENS, 'math', 'mrow', 'mstyle'].map((name) => [
			name,
			(parts: string[]) => parts.join(''),
		]),
	),
};
const AS_A_LAST_RESORT: typeof ON_A_LINE = {
	...ON_A_LINE,
	mfrac: ([above, below]) => `((${above})/(${below}))`,
	msqrt: (parts) => `√(${parts.join('')})`,
};

function asLine(term: Term, forms: typeof ON_A_LINE): string | undefined {
	if (typeof term === 'string') {
		return escapeText(term.replace(/[\u2061-\u2064]/g, ''));
	}
	const parts = term.terms.map((one) => asLine(one, forms));
	// A browser would show the exponent of an exponent on its level.
	const isStacked = /^msu/.test(term.name) && parts.slice(1).some((part) => part?.includes('<su'));
	return parts.includes(undefined) || isStacked ? undefined : forms[term.name]?.(parts as string[]);
}

function htmlFor(math: Element, { mathMl }: PasteOptions): string | undefined {
	const term = read(math);
	const annotation = math.querySelector('annotation[encoding*="tex" i]');
	const tex = escapeText((annotation?.textContent ?? math.getAttribute('alttext') ?? '').trim());
	const delimited = math.getAttribute('display') === 'block' ? `\\[${tex}\\]` : `\\(${tex}\\)`;
	const exact = term && (mathMl ? asMathMl(term) : asLine(term, ON_A_LINE));
	return exact ?? (tex ? delimited : term && asLine(term, AS_A_LAST_RESORT));
}

function replaceFormula(formula: Element, options: PasteOptions): void {
	const math = formula.matches('math,m\\:omath') ? formula : formula.querySelector('math');
	if (!math && formula.querySelector('img[src^="http"]')) {
		return;
	}
	const html = math && htmlFor(math, options);
	const holder = create(formula, 'span');
	if (typeof html === 'string') {
		holder.innerHTML = html;
	} else {
		// Its letters in a row would say something else.
		options.onLostNotation?.((formula.textContent ?? '').replace(/\s+/g, ' ').trim());
		holder.append('[…]');
	}
	formula.replaceWith(holder);
}

/** Word puts an equation into a comment, and after it a picture that lives on the author's disk. */
function revealWordEquations(root: Element, options: PasteOptions): void {
	const walker = root.ownerDocument.createTreeWalker(root);
	const comments: Comment[] = [];
	for (let node; (node = walker.nextNode());) {
		if (isComment(node) && /^\[if gte msEquation/.test(node.data)) {
			comments.push(node);
		}
	}
	for (const comment of comments) {
		const picture = comment.nextElementSibling;
		if (picture?.matches('img,:has(img)') && !picture.textContent?.trim()) {
			picture.remove();
		}
		comment.replaceWith(...select(parse(comment.data, options), 'm\\:omath'));
	}
}

export function translateMath(root: Element, html: string, options: PasteOptions): void {
	if (html.includes('msEquation')) {
		revealWordEquations(root, options);
	}
	for (const formula of ['math', 'Math', 'katex'].some((word) => html.includes(word))
		? select(root, FORMULA)
		: []) {
		if (root.contains(formula)) {
			replaceFormula(formula, options);
		}
	}
}
