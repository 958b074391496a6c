import type { Editor } from 'tinymce';
import { closest } from '../../core/regions';
import { linesOf } from '../../core/sanitizer/lines';
import { isPhrase, shield } from '../../core/source';
import { chipSource } from '../../core/source/stand-ins/chips';
import { BOX, CHIP } from '../../core/source/stand-ins/marks';
import { __, sprintf, type Host } from '../../host';
import { announce } from '../../host/announce';
import { filtered } from '../../host/content';
import { dialectOf } from '../../host/dialect';
import { edit } from '../../host/edit';
import { arrowDirection, claimKeys } from '../../host/keys';
import { isReadOnly } from '../../host/read-only';
import { previewFrames } from './frames';
import { declarations } from './gate/declarations';

const SELECTOR = `[${CHIP}]`;

/** The chip that a node is, or is the box of. */
const chipAt = (node: Node | null): HTMLElement | null =>
	closest(node, `[${BOX}]`)?.querySelector(SELECTOR) ?? closest(node, SELECTOR);

const wholeOf = (chip: HTMLElement): HTMLElement => chip.closest(`[${BOX}]`) ?? chip;

/** A double click does not move the selection into content that is not editable. */
function editableChipAt(editor: Editor, node: Node | null): HTMLElement | null {
	const chip = chipAt(node);
	return chip && !isReadOnly(editor) && wholeOf(chip).parentElement?.isContentEditable
		? chip
		: null;
}

const selectedChip = ({ selection }: Editor): HTMLElement | null =>
	selection.isCollapsed() ? null : chipAt(selection.getNode());

/** Shows source as a load would, so that what is no longer a chip becomes ordinary text. */
function replaceChip(host: Host, chip: HTMLElement, source: string): void {
	const { editor } = host;
	const whole = wholeOf(chip);
	const { blocks, html } = shield(source, dialectOf(host));
	const { content } = Object.assign(editor.getDoc().createElement('template'), {
		innerHTML: html(false),
	});
	const [first, second] = content.children;
	const words = whole === chip && isPhrase(blocks) ? first : undefined;
	const only = words?.childNodes.length === 1 ? words.firstChild : !second && first;
	if (only && chipAt(only) && (whole === chip) === Boolean(words)) {
		whole.replaceWith(only);
		editor.selection.select(only);
	} else {
		editor.insertContent(
			words?.innerHTML ?? [...content.children].map((one) => one.outerHTML).join(''),
		);
	}
}

function editSource(host: Host, chip: HTMLElement): void {
	const { editor, openDialog } = host;
	const before = chipSource(chip);
	openDialog<{ source: string }>({
		title: __('Edit source'),
		fields: [{ type: 'textarea', name: 'source', label: __('HTML') }],
		values: { source: before },
		onSubmit({ source }) {
			// A textarea has only line feeds.
			const typed = before.includes('\r\n') ? source.replace(/\r?\n/g, '\r\n') : source;
			const after = filtered(editor, typed);
			declarations.declare(after, before);
			editor.focus();
			edit(editor, () => {
				editor.selection.select(wholeOf(chip));
				if (!after.trim()) {
					editor.execCommand('Delete');
				} else if (after !== before) {
					replaceChip(host, chip, after);
				}
			});
		},
	});
}

/** As plain text, a chip is its source. Gives nothing for a selection without chips. */
export function selectionAsSource({ selection }: Editor): string | undefined {
	const content = selection.getRng().cloneContents();
	const chips = content.querySelectorAll(SELECTOR);
	chips.forEach((chip) => chip.replaceWith(chipSource(chip)));
	return chips.length ? linesOf(content).replaceAll('\ufeff', '') : undefined;
}

/** The chip right beside a caret. */
function chipBeside(range: Range, isForward: boolean): HTMLElement | null {
	const { startContainer: node, startOffset: offset } = range;
	const isAtEdge = offset === (isForward ? node.nodeValue?.length : 0);
	const sibling = isAtEdge ? node[isForward ? 'nextSibling' : 'previousSibling'] : null;
	const next =
		node.nodeType === Node.TEXT_NODE ? sibling : node.childNodes[offset - (isForward ? 0 : 1)];
	return range.collapsed && next?.nodeName === 'IMG' ? closest(next, SELECTOR) : null;
}

/** The arrow keys stop on a chip, and Enter opens it. Says whether the key was one of these. */
function takeKey(host: Host, event: KeyboardEvent): boolean {
	const { editor } = host;
	const selected = event.key === 'Enter' && selectedChip(editor);
	if (selected) {
		editSource(host, selected);
		return true;
	}
	const direction = arrowDirection(editor, event);
	const next = direction && chipBeside(editor.selection.getRng(), direction === 'forward');
	if (next) {
		editor.selection.select(next);
		editor.nodeChanged();
	}
	return Boolean(next);
}

/** An image is aligned by a class or a style of its own, which a chip cannot store. So its paragraph is. */
function alignByParagraph(editor: Editor): void {
	editor.on('init', () => {
		for (const side of ['left', 'center', 'right', 'justify']) {
			for (const format of editor.formatter.get(`align${side}`) ?? []) {
				if ('selector' in format) {
					format.selector = format.selector.replace(/\bimg(?=,|$)/g, `img:not(${SELECTOR})`);
				}
			}
		}
	});
	editor.on('BeforeExecCommand', ({ command }) => {
		if (/^Justify/i.test(command) && selectedChip(editor)) {
			editor.selection.collapse(true);
		}
	});
}

export function setUpChips(host: Host): void {
	const { editor } = host;
	claimKeys(editor, 'chip', (event) => takeKey(host, event));
	editor.on('dblclick', (event) => {
		const chip = editableChipAt(editor, event.target);
		if (chip) {
			editSource(host, chip);
		}
	});
	alignByParagraph(editor);
	previewFrames(editor);
	let announced: HTMLElement | null = null;
	editor.on('NodeChange', () => {
		const chip = selectedChip(editor);
		if (chip && chip !== announced) {
			/* translators: %s: the name of an HTML element */
			announce(sprintf(__('%s. Press Enter to edit its source.'), chip.getAttribute('alt') ?? ''));
		}
		announced = chip;
	});
	editor.on('ResolveName', (event) => {
		event.name = chipAt(event.target) ? 'html' : event.name;
	});
	editor.on('mouseover', (event) => {
		// On the body, because an attribute on the chip would be part of the document.
		const tip = editableChipAt(editor, event.target) ? __('Double-click to edit the source') : '';
		editor.dom.setAttrib(editor.getBody(), 'title', tip);
	});
}
