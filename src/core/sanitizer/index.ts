import { closestCode } from '../regions';
import { applyRules } from './apply';
import { dropComments } from './dom';
import { floorInPlace, settle } from './floor';
import type { SanitizeOptions } from './options';
import { checkTree, parse } from './parse';
import { compile, hasProcess, type Rules } from './rules';

export type { Removal, SanitizeOptions } from './options';
export type { Rule, Rules } from './rules';

/**
 * Returns `html` with nothing in it that could run and, given `rules`, nothing that they do not
 * allow. Throws a `RuleError` for a malformed rule and a `LimitError` for oversized input.
 */
export function sanitize(html: string, rules?: Rules, options: SanitizeOptions = {}): string {
	const set = rules === undefined ? undefined : compile(rules);
	const root = parse(html, options);
	dropComments(root);
	if (set) {
		// A callback may move its node into a live page, where a handler would run.
		if (hasProcess(set)) {
			floorInPlace(root, options);
		}
		applyRules(root, set, options);
	}
	const repeat = { ...options, isRepeat: true };
	return settle(root, options, (tree) => set && applyRules(tree, set, repeat));
}

/** Does what `sanitize` does to the content of `node`, in place. The node itself is left as it is. */
export function sanitizeNode(
	node: Element | DocumentFragment,
	rules?: Rules,
	options: SanitizeOptions = {},
): void {
	const set = rules === undefined ? undefined : compile(rules);
	const policy = { window: node.ownerDocument.defaultView ?? undefined, ...options };
	const inCode = !!closestCode(node);
	checkTree(node);
	dropComments(node);
	floorInPlace(node, policy);
	if (set) {
		applyRules(node, set, policy, inCode);
		floorInPlace(node, policy);
	}
}
