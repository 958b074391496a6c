import { select } from '../dom';
import { parseStyle, styleOf, writeStyle, type Style } from '../style';

/** Declarations by selector, as written. */
export type Stylesheet = Map<string, Style>;

const MEANINGFUL = /^(?:font(?:-weight|-style)?|text-(?:align|decoration)|vertical-align|color)$/;

export function readStylesheet(root: Element): Stylesheet {
	const sheet: Stylesheet = new Map();
	for (const { textContent } of select(root, 'style')) {
		for (const rule of (textContent ?? '').split('}')) {
			const [selectors = '', declarations = ''] = rule.split('{');
			// Comments come before the selector.
			const list = selectors.split(/\*\/|<!--/).pop() ?? '';
			list.split(',').forEach((one) => sheet.set(one.trim(), parseStyle(declarations)));
		}
	}
	return sheet;
}

/** Excel and macOS programs say "bold" or "centred" by class. This copies such styles inline. */
export function applyStylesheet(root: Element, sheet: Stylesheet): void {
	const selector = 'td[class],th[class],span[class],font[class],p[class^="p"]';
	for (const element of sheet.size ? select(root, selector) : []) {
		const { localName, className } = element;
		const style = sheet.get(`${localName}.${className}`) ?? sheet.get(`.${className}`) ?? [];
		const inherited = [...style].filter(([name]) => MEANINGFUL.test(name));
		if (inherited.length) {
			writeStyle(element, [...inherited, ...styleOf(element)]);
		}
	}
}
