/** Where a style fits, whether it is on, and switching it. */

import type { Editor } from 'tinymce';
import { fits, type Style } from '../../core/house/declaration';
import { closest } from '../../core/regions';
import { isBlock, unwrap, wrap } from '../../core/sanitizer/dom';
import { ALIAS, BOX, LITERAL } from '../../core/source/stand-ins/marks';
import { keepingSelection } from '../../host/caret';
import { severalCells } from '../../host/cells';
import { edit } from '../../host/edit';
import { watchRenames } from '../../host/patches/renames';
import { wrapSelection } from './wrapper';

/** Stand-ins and previews, whose classes are not the post's. */
const NOT_MARKUP = `[${LITERAL}],[${BOX}],[${ALIAS}],[data-mce-placeholder],[data-mce-object],[data-mce-bogus],.mceTemp,.wp-caption`;
const PARAGRAPH = 'p,h1,h2,h3,h4,h5,h6,li,td,th,div';

function ancestorsOf(editor: Editor, node: Node): Element[] {
	const elements: Element[] = [];
	for (let one = closest(node, '*'); one && one !== editor.getBody(); one = one.parentElement) {
		elements.push(one);
	}

	return elements.filter(
		(element) => !element.matches(NOT_MARKUP) && (element as HTMLElement).isContentEditable,
	);
}

/** In a table, a range also passes cells that are not selected. */
function selectedBlocks(editor: Editor): Element[] {
	const inCell = (cell: Element) => [cell, ...cell.querySelectorAll(PARAGRAPH)];
	return severalCells(editor)?.cells.flatMap(inCell) ?? editor.selection.getSelectedBlocks();
}

/** The elements at the selection that a style could be on: the nearest one, for each selected block. */
export function targetsOf(editor: Editor, style: Style): Element[] {
	const { selection } = editor;
	const blocks = selectedBlocks(editor);
	const starts =
		blocks.length > 1 && style.kind !== 'inline'
			? blocks
			: [selection.getNode(), selection.getStart()];
	// Any `span` or `div` is not yet this style's.
	const isMade = style.kind === 'inline' || style.kind === 'wrapper';
	const isTarget = (element: Element) =>
		fits(element, style.selector) && (!isMade || has(element, style));
	const targets = starts.flatMap((start) => ancestorsOf(editor, start).find(isTarget) ?? []);
	return [...new Set(starts === blocks ? targets : targets.slice(0, 1))];
}

const has = (element: Element, { classes }: Style): boolean =>
	classes.every((name) => element.classList.contains(name));

export function isOn(editor: Editor, style: Style): boolean {
	const targets = targetsOf(editor, style);
	const isCovered = (block: Element) =>
		targets.some((target) => target.contains(block) || block.contains(target));
	return (
		targets.length > 0 &&
		targets.every((target) => has(target, style)) &&
		(style.kind !== 'wrapper' || editor.selection.getSelectedBlocks().every(isCovered))
	);
}

export function fitsSelection(editor: Editor, style: Style): boolean {
	const node = editor.selection.getNode();
	if (style.kind === 'selector' || targetsOf(editor, style).length) {
		return targetsOf(editor, style).length > 0;
	}
	const isText = node.nodeName !== 'IMG' && !closest(node, `[${LITERAL}],[contenteditable=false]`);
	return (
		style.kind === 'wrapper' ||
		(isText &&
			(style.kind === 'inline' ||
				node === editor.getBody() ||
				!closest(node, `pre,${PARAGRAPH}`)?.matches('pre')))
	);
}

/** TinyMCE takes its own class out when it saves, but not the space after it. */
function putOn({ classList }: Element, { classes }: Style): void {
	const editors = [...classList].filter((name) => name.startsWith('mce-item-'));
	classList.remove(...editors);
	classList.add(...classes, ...editors);
}

/** A class that another style of the element needs stays. */
function takeOff(element: Element, style: Style, all: Style[]): void {
	const isInside = (other: Style) => other.classes.every((name) => style.classes.includes(name));
	const others = all.filter((other) => !isInside(other) && has(element, other));
	const own = style.classes.filter((name) => !others.some(({ classes }) => classes.includes(name)));
	element.classList.remove(...(own.length ? own : style.classes));
	if (!element.className) {
		element.removeAttribute('class');
	}
}

const isBare = (element: Element): boolean =>
	element.getAttributeNames().every((name) => /^data-(?:mce|verbatim)-/.test(name));

/** A box with nothing else to it goes, and its text becomes a paragraph. */
function takeOffBox(editor: Editor, box: Element, style: Style, all: Style[]): void {
	takeOff(box, style, all);
	if (isBare(box)) {
		keepingSelection(editor, () => {
			if (![...box.childNodes].some(isBlock)) {
				wrap([...box.childNodes], editor.dom.create('p'));
			}
			unwrap(box);
		});
	}
}

/** When a paragraph becomes a heading, say, the styles that are for paragraphs only come off. */
export function dropMisfits(editor: Editor, all: Style[]): void {
	const isOnElement = (element: Element) => (style: Style) =>
		has(element, style) && fits(element, style.selector);
	watchRenames(editor, (old) => {
		const before = all.filter(isOnElement(old));
		return (renamed) => {
			const kept = all.filter(isOnElement(renamed)).flatMap(({ classes }) => classes);
			renamed.classList.remove(
				...before.flatMap(({ classes }) => classes).filter((name) => !kept.includes(name)),
			);
			if (before.length && !renamed.className) {
				renamed.removeAttribute('class');
			}
		};
	});
}

/** At a caret, the formatter would take a style off one word at most. */
function takeOffPhrase({ selection }: Editor, phrase: Element, style: Style, all: Style[]): void {
	const { startContainer, startOffset } = selection.getRng();
	takeOff(phrase, style, all);
	if (isBare(phrase)) {
		phrase.replaceWith(...phrase.childNodes);
		if (startContainer !== phrase) {
			selection.setCursorLocation(startContainer, startOffset);
		}
	}
}

/** Blocks that were paragraphs until they got a style, and are again when they lose it. */
const converted = new WeakSet<Element>();

/** TinyMCE's formatter makes and removes elements. Where one is there already, only its class changes. */
export function toggleStyle(editor: Editor, style: Style, all: Style[]): void {
	const { kind, selector, classes } = style;
	const wasOn = isOn(editor, style);
	const targets = targetsOf(editor, style);
	const format = () => {
		const name = `verbatim_style_${all.indexOf(style)}`;
		const shape = kind === 'inline' ? { inline: selector } : { block: selector };
		editor.formatter.register(name, { ...shape, classes });
		editor.formatter[wasOn ? 'remove' : 'apply'](name);
	};
	edit(editor, () => {
		const needsElement =
			kind === 'block' && !wasOn && targets.length < selectedBlocks(editor).length;
		const goesBack = wasOn && targets.every((target) => converted.has(target));
		const [phrase] = kind === 'inline' && wasOn && editor.selection.isCollapsed() ? targets : [];
		if (phrase) {
			takeOffPhrase(editor, phrase, style, all);
		} else if (kind === 'wrapper' && wasOn) {
			targets.forEach((box) => takeOffBox(editor, box, style, all));
		} else if (kind === 'wrapper') {
			wrapSelection(editor, style);
		} else if (kind === 'inline' || needsElement || goesBack) {
			format();
			(needsElement ? targetsOf(editor, style) : []).forEach((target) => converted.add(target));
		} else {
			targets.forEach((target) => (wasOn ? takeOff(target, style, all) : putOn(target, style)));
		}
	});
}
