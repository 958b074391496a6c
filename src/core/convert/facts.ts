/**
 * What a reader gets from some HTML, in a form that does not depend on which tags and classes a
 * block writes around it. A conversion is sound if it has the same words and all of the same facts.
 */

import { BLOCKS, CODE, names } from '../html/elements';
import { surplus } from '../tally';

interface Reading {
	/** With a mark for each line end and for each thing that is no text. Code is exact. */
	words: string;
	/** Each element, attribute, class, style and comment, with the words that it is on. */
	facts: string[];
}

/** They only hold things, and a block may have another in their place. */
const HOLDERS = names('p div span br tbody figure figcaption');
const EXACT = new Set([...CODE, 'script', 'style', 'textarea']);
const SYNONYMS: Record<string, string> = { b: 'strong', i: 'em', strike: 's' };
const [LINE_END, BREAK, OBJECT] = ['\u2029', '\uFFFB', '\uFFFC'];

/** What does nothing, and what a Code block carries in its comment. */
const IDLE = /^(?:\w+=|border=0|data-(?:linenumber|line|title)=.*|text-align:start)$/s;

function attributeFacts(element: Element): string[] {
	const isImage = element.localName === 'img';
	return [...element.attributes].flatMap(({ name, value }) => {
		if (name === 'class') {
			return [...element.classList].map((one) => one.replace(/^has-text-align-/, 'text-align:'));
		}
		if (name === 'style') {
			return value.split(';').flatMap((one) => one.replace(/\s+/g, '').toLowerCase() || []);
		}
		if (name === 'align') {
			return isImage ? `align${value.toLowerCase()}` : `text-align:${value.toLowerCase()}`;
		}
		// An Image block keeps its proportions, and has its width as a style.
		if (isImage && element.hasAttribute('width') && /^(?:width|height)$/.test(name)) {
			return name === 'width' ? `width:${value.replace(/^\d+$/, '$&px')}` : [];
		}
		return `${name}=${value}`;
	});
}

function read(root: Node): Reading {
	const facts: string[] = [];

	function wordsIn(node: Node, isExact: boolean): string {
		if (node.nodeType === node.COMMENT_NODE) {
			facts.push(...(/^ \/?wp:/.test(node.nodeValue ?? '') ? [] : [`<!--${node.nodeValue}-->`]));
			return '';
		}
		if (node.nodeType === node.TEXT_NODE) {
			const text = node.nodeValue ?? '';
			// Code's own white space is put out of reach of the collapsing below.
			return isExact ? text.replace(/\s/g, (space) => encodeURI(space)) : text;
		}
		const element = node as Element;
		const { localName: name, childNodes } = element;
		if (name === 'br') {
			return isExact ? encodeURI('\n') : BREAK;
		}
		const inner = [...childNodes]
			.map((child) => wordsIn(child, isExact || EXACT.has(name)))
			.join('');
		const words = name === 'img' || name === 'hr' ? OBJECT : inner;
		const label = words.replace(/[\s\uFFFB]+/g, '').slice(0, 60);
		const own = HOLDERS.has(name) || node === root ? [] : [`<${SYNONYMS[name] ?? name}>`];
		// A figure takes over the classes of its image, and has its caption's words as well.
		const place = name === 'img' || name === 'figure' ? '' : label;
		for (const fact of [...own, ...attributeFacts(element)]) {
			facts.push(...(IDLE.test(fact) ? [] : [`${fact} ${place}`]));
		}
		return BLOCKS.has(name) ? LINE_END + words + LINE_END : words;
	}

	const words = wordsIn(root, false)
		.replace(/\s+/g, (space) => (space.includes(LINE_END) ? LINE_END : ' '))
		.replace(/ ?\uFFFB ?/g, BREAK)
		// A last break shows nothing.
		.replace(/\uFFFB(?=\u2029|$)/g, '')
		.trim();
	return { words, facts };
}

/** Whether the second element gives readers all that the first does, and no other words. */
export function readsTheSame(before: Element, after: Element): boolean {
	const [old, now] = [read(before), read(after)];
	return old.words === now.words && !surplus(old.facts, now.facts).length;
}
