/** Keeps apart the words that only a style kept apart. */

import { create, isBlock, neighbour } from '../dom';
import { floats, isShownAsBlock, stacksChildren } from '../lines';
import type { RuleSet } from '../rules';
import { keyword, perStyle } from '../style';
import type { PastePolicy } from './options';
import { selectUnspared, styledWith } from './spared';

/** They take room in a line, which goes with their tags. */
const BOXES = ['button', 'input', 'option', 'svg', 'textarea'];

const displayOf = perStyle((style) => keyword(style, 'display'));

/** Whether it has room at its sides, as a badge has. */
const isSetOff = perStyle((style) => {
	const room = /^inline-/.test(keyword(style, 'display'))
		? /^(?:margin|padding|width|min-width)/
		: /^margin(?:$|-left|-right|-inline)/;
	return [...style].some(([name, value]) => room.test(name) && /(?:^| )[\d.]*[1-9]/.test(value));
});

function breakBeside(element: Element, side: 'previousSibling' | 'nextSibling'): void {
	const next = neighbour(element, side);
	// One that ends up at the edge of a block is trimmed later.
	if (!isBlock(next) && next?.nodeName !== 'BR' && (next || element.parentElement?.parentElement)) {
		element[side === 'nextSibling' ? 'after' : 'before'](create(element, 'br'));
	}
}

/** Puts a space between the element and a letter or digit that touches it. */
function spaceBeside(element: Element): void {
	if (/[\p{L}\d]$/u.test(element.previousSibling?.textContent?.slice(-2) ?? '')) {
		element.before(' ');
	}
	if (/^[\p{L}\d]/u.test(element.nextSibling?.textContent ?? '')) {
		element.after(' ');
	}
}

function keepLine(element: Element): void {
	breakBeside(element, 'previousSibling');
	if (element.textContent?.trim()) {
		breakBeside(element, 'nextSibling');
	}
}

function keepGapsOf(element: Element): void {
	const display = displayOf(element);
	if (floats(element)) {
		// A floated letter starts its word.
		if (!/^\P{L}?\p{L}$/u.test(element.textContent ?? '')) {
			spaceBeside(element);
		}
	} else if (BOXES.includes(element.localName) || display === 'table-cell') {
		spaceBeside(element);
	} else if (isShownAsBlock(element)) {
		keepLine(element);
	} else if (isSetOff(element)) {
		spaceBeside(element);
	}
}

export function keepGaps(root: Element, rules: RuleSet, policy: PastePolicy): void {
	const selector = [
		...BOXES.filter((name) => !rules.has(name)),
		...styledWith(['display', 'float'], policy),
		...styledWith(['margin'], policy, ':is(a,span)'),
	].join();
	for (const element of selector ? selectUnspared(root, selector, policy) : []) {
		const laysOutChildren = /flex|grid/.test(displayOf(element));
		const isInline = !isBlock(element) && element.localName !== 'img';
		if ((laysOutChildren || isInline) && !element.closest('pre')) {
			const stacks = stacksChildren(element);
			for (const child of laysOutChildren ? [...element.children] : []) {
				(stacks && !isBlock(child) ? keepLine : spaceBeside)(child);
			}
			if (isInline) {
				keepGapsOf(element);
			}
		}
	}
}
