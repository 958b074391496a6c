/** Boxes, such as an `aside`: they show, Enter makes paragraphs in them, and a second Enter leaves them. */

import type { Editor } from 'tinymce';
import { fits, placesOfClasses, type House } from '../../core/house/declaration';
import { isBlock, unwrap, wrap } from '../../core/sanitizer/dom';
import { ALIAS } from '../../core/source/stand-ins/marks';
import { isVacant } from '../../core/vacant';
import { __, type Host } from '../../host';
import {
	ancestorOf,
	blockAt,
	isAtEdge,
	keepingSelection,
	PADDING,
	putCaretIn,
	restOf,
	siblingOf,
} from '../../host/caret';
import { editText, textOf } from '../../host/code/lines';
import { edit } from '../../host/edit';
import { describeKeys } from '../../host/key-help';
import { claimKeys, hasModifier, onBeforeInput } from '../../host/keys';
import { keepWaysOut } from '../../host/way-out';

const NAMED = 'address,article,aside,center,details,figure,footer,header,main,nav,section';
/** WordPress's captions and previews, and the editor's own parts. */
const NOT_OURS = '.mceTemp,[contenteditable=false],[data-mce-bogus]';
const OUTLINED = `${NAMED},div[class],div[id],div[style]`;

const STYLE = `:where(.mce-content-body :is(${OUTLINED}):not(.wp-block-table,${NOT_OURS},:is(${NOT_OURS}) *)){outline:1px dashed #8c8f9466;outline-offset:3px}`;

export const isBox = (editor: Editor, element: Element | null): element is HTMLElement =>
	element !== editor.getBody() &&
	Boolean(element?.matches(`${NAMED},div`) && !element.closest(NOT_OURS));

/** The paragraphs that Enter has made of a box's bare text. */
const lent = new WeakSet<Node>();

/** Puts the caret into a new paragraph after every box that a block ends. */
function leaveBoxes(editor: Editor, block: Element, dropEmptyLine: () => void): void {
	const paragraph = editor.dom.create('p', {}, PADDING);
	let box = block;
	while (!siblingOf(box, 'after') && isBox(editor, box.parentElement)) {
		box = box.parentElement;
	}
	edit(editor, () => {
		box.after(paragraph);
		dropEmptyLine();
		editor.selection.setCursorLocation(paragraph, 0);
		paragraph.scrollIntoView({ block: 'nearest' });
	});
}

/** The box is then as it was before the first Enter. One that has nothing else keeps its place to type. */
function dropParagraph(block: Element): void {
	const previous = block.previousElementSibling;
	if (block.previousSibling) {
		block.remove();
	}
	if (previous && lent.has(previous)) {
		unwrap(previous);
	}
}

/** In a caption, Enter makes breaks. */
function dropBreaks(block: Element): void {
	const { length } = textOf(block);
	editText(block, [{ start: textOf(block).search(/[\n\ufeff]*$/), end: length, text: '' }]);
	block.querySelector('br[data-mce-bogus]')?.remove();
}

/** Makes two paragraphs of the bare text around the caret. The editor would make two boxes. */
function splitLine(editor: Editor, box: Element): void {
	const { selection, dom } = editor;
	const caret = dom.create('span');
	const [first, second] = [dom.create('p'), dom.create('p')];
	const range = selection.getRng();
	range.deleteContents();
	range.insertNode(caret);
	const line: ChildNode[] = [ancestorOf(editor, caret, (one) => one.parentNode === box) ?? caret];
	for (let node; (node = line[0]?.previousSibling) && !isBlock(node);) {
		line.unshift(node);
	}
	for (let node; (node = line.at(-1)?.nextSibling) && !isBlock(node);) {
		line.push(node);
	}
	lent.add(wrap(line, first));
	selection.select(caret);
	second.append(restOf(editor, first, 'after').extractContents());
	caret.remove();
	first.after(second);
	[first, second].filter(isVacant).forEach((empty) => (empty.innerHTML = PADDING));
	putCaretIn(editor, second);
}

/** Where a browser joins text across the edge of a box, it writes the looks that the text had into it. */
function joinWithoutLooks(editor: Editor): void {
	// TinyMCE has a copy of each style that it knows of.
	const unknown = () =>
		editor.dom.select('[style]:not([data-mce-style],[data-mce-bogus],[data-mce-bogus] *)');
	const boxOf = (node: Node) =>
		ancestorOf(editor, node, (one) => isBox(editor, one) && one.matches(OUTLINED));
	let before: Element[] | undefined;
	onBeforeInput(editor, (event) => {
		const [range] = event.getTargetRanges();
		before =
			range && boxOf(range.startContainer) !== boxOf(range.endContainer) ? unknown() : undefined;
	});
	editor.on('input', () => {
		const added = before && unknown().filter((one) => !before?.includes(one));
		before = undefined;
		if (added?.length) {
			keepingSelection(editor, () => {
				added.forEach((one) => one.removeAttribute('style'));
				added.filter((one) => one.matches('span') && !one.attributes.length).forEach(unwrap);
			});
		}
	});
}

export function setUpBoxes(host: Host, house: House): void {
	const { editor } = host;
	const places = placesOfClasses(house);
	// Old posts have a `div` for each line, and there Enter makes the next.
	const holdsParagraphs = (box: Element) =>
		!box.matches(`div:not([${ALIAS}])`) ||
		[...box.classList].some((name) => places.get(name)?.some((selector) => fits(box, selector)));

	function takeEnter(): boolean {
		const { collapsed, startContainer, endContainer } = editor.selection.getRng();
		const block = blockAt(editor, startContainer);
		if (
			!block ||
			block !== blockAt(editor, endContainer) ||
			!editor.schema.isValidChild(editor.getBody().localName, 'p')
		) {
			return false;
		}
		const isLast = !siblingOf(block, 'after') && !block.nextSibling?.textContent?.trim();
		const endsBox = isLast && isBox(editor, block.parentElement);
		const isCopy = isLast && block.matches('div') && siblingOf(block, 'before')?.matches(OUTLINED);
		if (isVacant(block) && collapsed && (isCopy || (endsBox && block.matches('p,div')))) {
			leaveBoxes(editor, block, () => dropParagraph(block));
		} else if (
			endsBox &&
			block.matches('figcaption') &&
			/\n\ufeff?$/.test(textOf(restOf(editor, block, 'before').cloneContents())) &&
			isAtEdge(editor, block, 'after')
		) {
			leaveBoxes(editor, block, () => dropBreaks(block));
		} else if (isBox(editor, block) && holdsParagraphs(block)) {
			edit(editor, () => splitLine(editor, block));
		} else {
			return false;
		}
		return true;
	}

	host.addContentStyle(STYLE);
	keepWaysOut(editor);
	joinWithoutLooks(editor);
	describeKeys(editor, [[__('Enter twice'), __('At the end of a box: go on below it')]]);
	claimKeys(
		editor,
		'end of a box',
		(event) => event.key === 'Enter' && !hasModifier(event) && takeEnter(),
	);
}
