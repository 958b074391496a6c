import { create, isBlock, isElement, neighbour, rename, select, unwrap, wrap } from '../dom';
import type { Policy } from '../options';
import { keyword, setStyle, styleOf } from '../style';
import { selectUnspared } from './spared';

function quote(paragraph: HTMLElement): void {
	const before = neighbour(paragraph, 'previousSibling');
	if (isElement(before) && before.localName === 'blockquote') {
		before.append(paragraph);
	} else {
		wrap([paragraph], create(paragraph, 'blockquote'));
	}
}

function heading(element: HTMLElement): void {
	const level = /^[1-6]$/.exec(element.getAttribute('aria-level') ?? '')?.[0];
	rename(element, `h${level ?? 2}`);
}

function setColour(element: Element, property: string, value: string): void {
	if (/^#?\w+$/.test(value)) {
		setStyle(element, property, value);
	}
}

function fontColour(font: HTMLElement): void {
	setColour(font, 'color', font.getAttribute('color') ?? '');
	font.removeAttribute('color');
	rename(font, 'span');
}

function highlight(span: HTMLElement): void {
	setColour(span, 'background-color', keyword(styleOf(span), 'background'));
}

function inlineDivision(division: HTMLElement): void {
	const isInline = /^inline/.test(keyword(styleOf(division), 'display'));
	if (isInline && !select(division, '*').some(isBlock)) {
		rename(division, 'span');
	}
}

/** Word Online gives each list item a list and a wrapper, and groups the wrappers by page. */
function freeList(wrapper: HTMLElement, root: Element): void {
	const group = wrapper.parentElement;
	if (group !== root && group?.localName === 'div') {
		unwrap(group);
	}
	unwrap(wrapper);
}

/** What programs write in place of an HTML element, and how to get that element. */
const HABITS: Array<[selector: string, repair: (element: HTMLElement, root: Element) => unknown]> =
	[
		['.ListContainerWrapper', freeList],
		['p[role="heading"],div[role="heading"]', heading],
		['p.MsoTitle', (title) => rename(title, 'h1')],
		['p.MsoQuote,p.MsoIntenseQuote', quote],
		['thead>tr>td', (cell) => rename(cell, 'th')],
		['div[style*="inline"]', inlineDivision],
		['span.tt,span.crayon-inline', (span) => rename(span, 'code')],
		['span[style*="background:"]', highlight],
		['font[color]', fontColour],
		['[title=""]', (link) => link.removeAttribute('title')],
		['[colspan="1"]', (cell) => cell.removeAttribute('colspan')],
		['[rowspan="1"]', (cell) => cell.removeAttribute('rowspan')],
	];

export function translateStructure(root: Element, policy: Policy): void {
	for (const [selector, repair] of HABITS) {
		selectUnspared(root, selector, policy).forEach((element) => repair(element, root));
	}
}
