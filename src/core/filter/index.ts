/**
 * Takes out of a text what a judge refuses, and leaves every other byte. Our own reading finds the
 * places, and the browser's parser then confirms that nothing was missed.
 */

import { applyEdits } from '../edits';
import { ENDING } from '../html/browser-markup';
import { regions, type Syntax } from '../regions';
import { editsFor, textInCode } from './tags';
import type { Judge } from './verdict';

export { harmless } from './harmless';
export * from './verdict';

/** Taking a tag out can join its neighbours into another. */
const MAX_PASSES = 8;
/** The parser adds these by itself. */
const IMPLIED = /^(?:br|colgroup|p|tbody|tr)$/;

/** Nothing in a template loads or runs. */
function parse(html: string): Element {
	const { content } = document.createElement('template');
	return Object.assign(content.ownerDocument.createElement('div'), { innerHTML: html });
}

function hasRefused(root: ParentNode, judge: Judge): boolean {
	// A form's fields can shadow its properties, but not those of its prototype.
	const read = <Key extends keyof Element>(element: Element, key: Key): Element[Key] =>
		Reflect.get(Element.prototype, key, element);
	return [...root.querySelectorAll('*')].some((element) => {
		const name = read(element, 'localName').toLowerCase();
		const attributes = new Map(
			[...read(element, 'attributes')].map((one) => [one.name.toLowerCase(), one.value]),
		);
		const isForeign = Boolean(read(element, 'parentElement')?.closest('svg,math'));
		const isImplied = !attributes.size && IMPLIED.test(name);
		return (
			(!isImplied && Boolean(judge({ name, attributes, isForeign }))) ||
			(element instanceof HTMLTemplateElement && hasRefused(element.content, judge))
		);
	});
}

function isClean(text: string, judge: Judge): boolean {
	const root = parse(text + ENDING);
	// These can read otherwise once a browser has written them out.
	const mayMutate = /<(?:svg|math)/i.test(text);
	return !hasRefused(root, judge) && !(mayMutate && hasRefused(parse(root.innerHTML), judge));
}

function withVerdicts(source: string, judge: Judge, syntax?: Syntax): string | undefined {
	let text = source;
	for (let pass = 0; pass < MAX_PASSES; pass++) {
		const edits = editsFor(text, judge, textInCode(regions(text, syntax)));
		if (!edits.length) {
			return isClean(text, judge) ? text : undefined;
		}
		text = applyEdits(text, edits);
	}
	return undefined;
}

/**
 * A text that the browser reads otherwise than we do is filtered as the browser writes it. If that
 * fails too, all of its markup becomes text. Needs a DOM.
 */
export function filterHtml(source: string, judge: Judge, syntax?: Syntax): string {
	if (!source.includes('<')) {
		return source;
	}
	return (
		withVerdicts(source, judge, syntax) ??
		withVerdicts(parse(source).innerHTML, judge, syntax) ??
		source.replaceAll('<', '&lt;')
	);
}
