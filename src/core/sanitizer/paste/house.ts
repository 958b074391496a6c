/** Keeps the elements that the rules would unwrap, where a class of the house is meant for them. */

import { UNSEEN } from '../apply';
import type { Policy } from '../options';
import type { RuleSet } from '../rules';
import { selectUnspared } from './spared';

/** Leaves them with those classes only, and gives a policy that spares their tags. */
export function holdHouseElements<P extends Policy>(root: Element, rules: RuleSet, policy: P): P {
	const { keepsClass, spare, isEditors } = policy;
	const houseClasses = (element: Element) =>
		rules.has(element.localName) || UNSEEN.has(element.localName)
			? []
			: [...element.classList].filter((name) => keepsClass?.(element, name));
	const held = keepsClass
		? selectUnspared(root, '[class]', policy).filter((one) => houseClasses(one).length)
		: [];
	for (const element of held) {
		const classes = houseClasses(element).join(' ');
		element
			.getAttributeNames()
			.filter((name) => !isEditors?.(name))
			.forEach((name) => element.removeAttribute(name));
		element.setAttribute('class', classes);
	}
	const spareHeld: Policy['spare'] = (element) =>
		spare?.(element) ?? (houseClasses(element).length ? 'tag' : undefined);
	return held.length ? { ...policy, spare: spareHeld } : policy;
}
