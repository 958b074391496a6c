import { BLOCKS, CODE, names, PHRASES, VOID } from '../html/elements';
import { CODE_SELECTOR } from '../regions';
import { filterAttributes } from './attributes';
import { isBlock, isElement, isText, rename, unwrap } from './dom';
import type { Policy } from './options';
import type { RuleSet, Step } from './rules';

/** Elements whose content is not text for a reader, so that unwrapping would spill it. */
export const UNSEEN = names(
	'script style template title noscript noembed noframes iframe xml desc annotation',
);

const MEDIA = names('img hr video audio svg math canvas input');

export const isCode = (element: Element): boolean =>
	CODE.has(element.localName) || (element.hasAttribute('class') && element.matches(CODE_SELECTOR));

function hasContent(element: Element, policy: Policy, inCode: boolean): boolean {
	const name = element.localName;
	const isAnchor = name === 'a' && element.hasAttribute('id');
	if (MEDIA.has(name) || isAnchor || (name !== 'br' && policy.spare?.(element))) {
		return true;
	}
	for (let child = element.firstChild; child; child = child.nextSibling) {
		if (isText(child) && (inCode ? child.length : /\S/.test(child.data))) {
			return true;
		}
		if (isElement(child) && hasContent(child, policy, inCode || isCode(child))) {
			return true;
		}
	}
	return false;
}

/** Whether text on this side of a vanishing block would run into its neighbour. */
function runsOn(node: Node | null, parent: Node, edge: 0 | -1): boolean {
	if (!node) {
		return isElement(parent) && PHRASES.has(parent.localName);
	}
	return !isBlock(node) && node.nodeName !== 'BR' && !/\s/.test(node.textContent?.at(edge) ?? '');
}

/** Unwraps an element, keeping apart the words that it kept apart. Gives the node now in its place. */
function dissolve(element: Element, parent: Node, inCode: boolean): ChildNode | null {
	const { localName: name, previousSibling, nextSibling, firstChild, lastChild } = element;
	if (inCode && name === 'br') {
		element.before('\n');
	} else if (!inCode && (BLOCKS.has(name) || name === 'br')) {
		if (runsOn(previousSibling, parent, -1) && runsOn(firstChild ?? nextSibling, parent, 0)) {
			element.before(' ');
		}
		if (lastChild && runsOn(nextSibling, parent, 0) && runsOn(lastChild, parent, -1)) {
			element.after(' ');
		}
	}
	unwrap(element);
	return firstChild ?? nextSibling;
}

function conform(original: HTMLElement, steps: Step[], policy: Policy, inCode: boolean) {
	let element = original;
	for (const step of element.hasAttributes() ? steps : []) {
		filterAttributes(element, step, policy);
	}
	const target = steps.length > 1 && steps.at(-1);
	if (target) {
		element = rename(element, target.tag);
	}
	const holdsCode = inCode || isCode(element);
	steps.forEach(({ children }, index) => {
		if (children !== steps[index - 1]?.children) {
			applyRules(element, children, policy, holdsCode);
		}
	});
	const mustFill = steps.some((step) => step.noEmpty) && !VOID.has(element.localName);
	return { element, isEmpty: mustFill && !hasContent(element, policy, holdsCode) };
}

/** Applies rules to everything inside `parent`. */
export function applyRules(parent: Node, rules: RuleSet, policy: Policy, inCode = false): void {
	const processes: Array<() => void> = [];
	let next: ChildNode | null;
	for (let node = parent.firstChild; node; node = next) {
		next = node.nextSibling;
		if (!isElement(node)) {
			if (!policy.keepNbsp && !inCode && isText(node) && node.data.includes('\xa0')) {
				node.data = node.data.replaceAll('\xa0', ' ');
			}
			continue;
		}
		const spared = policy.spare?.(node);
		if (spared) {
			if (spared === 'tag') {
				applyRules(node, rules, policy, inCode || isCode(node));
			}
			continue;
		}

		const name = node.localName.toLowerCase();
		const steps = rules.get(name);
		if (!steps || UNSEEN.has(name)) {
			policy.onRemove?.({ type: 'element', name, tag: name });
			if (UNSEEN.has(name)) {
				node.remove();
			} else {
				next = dissolve(node, parent, inCode);
			}
			continue;
		}

		const { element, isEmpty } = conform(node, steps, policy, inCode);
		if (isEmpty) {
			policy.onRemove?.({ type: 'element', name, tag: name });
			// The space in `a<b> </b>c` stays.
			if (isBlock(element) && !inCode) {
				element.replaceChildren();
			}
			next = dissolve(element, parent, inCode);
			continue;
		}
		for (const { process } of policy.isRepeat ? [] : steps) {
			if (process) {
				processes.push(() => process(element));
			}
		}
	}
	// Last, as a callback may move or remove its node's siblings.
	processes.forEach((process) => process());
}
