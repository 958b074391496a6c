/**
 * Makes elements agree with the emphasis that a reader saw. Marks are inherited downwards as bits.
 * Each element hands up the inherited marks that all its text shares, and wraps runs of children in
 * the rest. So `<b>` around paragraphs moves inside them, and `font-weight: normal` cuts a hole.
 */

import { create, isBlank, isBlock, isElement, unwrap, wrap } from '../dom';
import type { Policy } from '../options';
import { keyword, perStyle } from '../style';

/* eslint-disable no-bitwise -- A set of marks is a bit mask: there is one for every node. */

const [BOLD, ITALIC, STRIKE, UNDERLINE, SUB, SUP] = [1, 2, 4, 8, 16, 32] as const;
const TAGS = ['strong', 'em', 'del', 'u', 'sub', 'sup'];
const MARK_OF = new Map<string, number>([
	...TAGS.map((tag, index) => [tag, 1 << index] as const),
	['b', BOLD],
	['i', ITALIC],
	['s', STRIKE],
	['strike', STRIKE],
]);

/** The marks that a style turns on, and those it turns off. */
const effectOf = perStyle((style): [on: number, off: number] => {
	// In the shorthand, keywords come before the size.
	const [font = ''] = keyword(style, 'font').split(/[\d.]+[a-z%]/);
	const weight = keyword(style, 'font-weight') || font;
	const slant = keyword(style, 'font-style') || font;
	const line = keyword(style, 'text-decoration') + keyword(style, 'text-decoration-line');
	const shift = keyword(style, 'vertical-align');
	const on =
		(/bold|[6-9]\d\d/.test(weight) ? BOLD : 0) |
		(/italic|oblique/.test(slant) ? ITALIC : 0) |
		(line.includes('line-through') ? STRIKE : 0) |
		(line.includes('underline') ? UNDERLINE : 0) |
		(shift === 'sub' ? SUB : 0) |
		(shift === 'super' ? SUP : 0);
	const off =
		(/^(?:normal|lighter|[1-4]00)/.test(weight) ? BOLD : 0) |
		(slant.startsWith('normal') ? ITALIC : 0);
	return [on, off];
});

type Marked = [node: ChildNode, marks: number];

/** Wraps each run of siblings that have one of `marks` in that mark's element. */
function wrapRuns(parent: Element, children: Marked[], marks: number): void {
	const mark = marks & -marks;
	const rest = marks & ~mark;
	for (let start = 0, end = 1; mark && start < children.length; start = end++) {
		const has = (index: number) => (children[index]?.[1] ?? 0) & mark;
		while (end < children.length && has(end) === has(start)) {
			end++;
		}
		const run = children.slice(start, end);
		const nodes = run.map(([node]) => node);
		if (has(start) && !nodes.every(isBlank)) {
			wrap(nodes, create(parent, TAGS[Math.log2(mark)] as string));
		}
		wrapRuns(parent, run, rest);
	}
}

export function markEmphasis(root: Element, { spare }: Policy): void {
	const redundant: Element[] = [];

	/** Gives the marks that are left for an ancestor to write. `muted` ones are only a look here. */
	function visit(element: Element, inherited: number, muted: number): number {
		const name = element.localName;
		const spared = element !== root && spare?.(element);
		const endsRuns = element === root || isBlock(element);
		if (name === 'pre' || spared === 'whole') {
			return endsRuns ? 0 : inherited;
		}
		const own = (element !== root && !spared && MARK_OF.get(name)) || 0;
		const [on, off] = element === root || spared ? [0, 0] : effectOf(element);
		const mute = muted | (/^(?:a|abbr|ins)$/.test(name) ? UNDERLINE : 0);
		let marks = ((inherited | own) & ~off) | on;
		marks &= ~mute & (/^(?:h\d|th)$/.test(name) ? ~BOLD : ~0);

		const children: Marked[] = [];
		let shared = endsRuns ? 0 : marks;
		let used = 0;
		for (let node = element.firstChild; node; node = node.nextSibling) {
			const left = isElement(node) ? visit(node, marks, mute) : marks;
			shared &= left;
			used |= left;
			if (marks) {
				children.push([node, left]);
			}
		}
		const handedUp = shared & inherited;
		const written = own & shared & ~inherited;
		wrapRuns(element, children, used & ~handedUp & ~written);
		if (own && !written) {
			redundant.push(element);
		}
		return handedUp;
	}

	visit(root, 0, 0);
	redundant.forEach(unwrap);
}
