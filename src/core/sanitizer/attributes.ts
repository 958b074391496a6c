import type { Policy, Removal } from './options';
import type { Step } from './rules';
import { setAttribute, styleOf, writeStyle } from './style';

/** Takes from an element the attributes, styles and classes that a rule does not allow. */
export function filterAttributes(element: Element, step: Step, policy: Policy): void {
	const { styles, classes, attributes } = step;
	const allows = (list: Set<string> | undefined, type: Removal['type'], name: string) => {
		const isAllowed = !list || list.has(name);
		if (!isAllowed) {
			policy.onRemove?.({ type, name, tag: element.localName });
		}
		return isAllowed;
	};

	const isEditors = (name: string) => policy.isEditors?.(name);

	for (const name of element.getAttributeNames()) {
		if (name === 'style') {
			const style = styleOf(element);
			const kept = [...style].filter(([property]) => allows(styles, 'style', property));
			if (styles && (kept.length < style.size || !kept.length)) {
				writeStyle(element, kept);
			}
		} else if (name === 'class') {
			const all = element.getAttribute(name)?.match(/\S+/g) ?? [];
			if (classes) {
				setAttribute(
					element,
					name,
					all
						.filter(
							(one) =>
								isEditors(one) ||
								policy.keepsClass?.(element, one) ||
								allows(classes, 'class', one),
						)
						.join(' '),
				);
			}
		} else if (name === 'id') {
			if (!policy.keepIds) {
				element.removeAttribute(name);
				policy.onRemove?.({ type: 'attribute', name, tag: element.localName });
			}
		} else if (!isEditors(name) && !allows(attributes, 'attribute', name)) {
			element.removeAttribute(name);
		}
	}
}
