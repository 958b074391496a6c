import type { Editor } from 'tinymce';
import { BUTTON_CODE, CAPTIONED, overlaps, spansLines } from '../../host/code/convert';
import { offsetOf, textOf } from '../../host/code/lines';
import { closest } from '../../core/regions';
import { LITERAL } from '../../core/source/stand-ins/marks';
import type { ButtonState, Host } from '../../host';
import { around, makeBlock, removeBlock } from '../../host/code/blocks';
import { edit } from '../../host/edit';
import { arrowDirection } from '../../host/keys';

const FORMAT = 'verbatim_tt';

/** TinyMCE's own, which it never stores. */
const CARET_HOLDER = '\uFEFF';

const MARKUPS = [
	{ inline: 'code', remove: 'all' },
	{ inline: 'tt', remove: 'all' },
	{ inline: 'span', classes: 'tt' },
	{ inline: 'span', classes: 'crayon-inline' },
] as const;

/** TinyMCE applies a format's first variant, and matches and removes them all. */
export function registerFormat({ editor, config }: Host): void {
	const chosen = MARKUPS.find(({ inline }) => inline === config.tt_markup) ?? MARKUPS[0];
	const variants = [chosen, ...MARKUPS.filter((markup) => markup !== chosen)];
	editor.formatter.register(
		FORMAT,
		variants.map((variant) => ({ ...variant })),
	);
}

/** Inside a block there is nothing to mark. With all of it selected, the toggle takes it back. */
function isWhollySelected(editor: Editor, block: HTMLElement): boolean {
	const range = editor.selection.getRng();
	return !range.collapsed && textOf(range.cloneContents()).trim() === textOf(block).trim();
}

export function state(editor: Editor): ButtonState {
	if (around(editor, `[${LITERAL}]`)) {
		return { active: false, enabled: false };
	}
	const block = around(editor, 'pre');
	if (block) {
		const isSelected = isWhollySelected(editor, block);
		return { active: isSelected, enabled: isSelected };
	}
	return { active: editor.formatter.match(FORMAT) };
}

/** The elements of a kind that a selection reaches into. */
function reached(editor: Editor, range: Range, selector: string): Element[] {
	const scope = closest(range.commonAncestorContainer, '*') ?? editor.getBody();
	return [...scope.querySelectorAll(selector)].filter((element) => overlaps(range, element));
}

/** TinyMCE has wrapped their images too, and WordPress knows a caption by its image. */
function freeImages(figures: Element[]): void {
	for (const code of figures.flatMap((figure) => [...figure.querySelectorAll(BUTTON_CODE)])) {
		if (code.querySelector('img') && !code.textContent?.trim()) {
			code.replaceWith(...code.childNodes);
		}
	}
}

/** One `<code>` for each line, as other editors write it, is removed like any inline code. */
function isAllInlineCode(range: Range): boolean {
	const copy = range.cloneContents();
	copy.querySelectorAll(BUTTON_CODE).forEach((code) => code.closest('pre') ?? code.remove());
	return !copy.textContent?.trim();
}

/** At the end of code the toggle ends it, as Bold's does. TinyMCE would unmark the last word. */
function stepOut(editor: Editor, code: HTMLElement, range: Range): boolean {
	const text = textOf(code);
	const caret = code.contains(range.endContainer)
		? offsetOf(code, range.endContainer, range.endOffset)
		: 0;
	if (!range.collapsed || !text.trim() || text.slice(caret).replaceAll(CARET_HOLDER, '')) {
		return false;
	}
	const holder = editor.getDoc().createTextNode(CARET_HOLDER);
	code.after(holder);
	editor.selection.setCursorLocation(holder, 1);
	editor.nodeChanged();
	return true;
}

/** TinyMCE's arrow keys know the edges of code, but not of code that its caret format has just made. */
export function leaveNewCode(editor: Editor, event: KeyboardEvent): boolean {
	const code = arrowDirection(editor, event) === 'forward' && around(editor, BUTTON_CODE);
	return Boolean(
		code && code.closest('#_mce_caret') && stepOut(editor, code, editor.selection.getRng()),
	);
}

export function toggle(host: Host): void {
	const { editor } = host;
	const { active, enabled = true } = state(editor);
	const block = around(editor, 'pre');
	const code = around(editor, BUTTON_CODE);
	const range = editor.selection.getRng();
	if (!enabled || (code && stepOut(editor, code, range))) {
		return;
	}
	const figures = reached(editor, range, CAPTIONED);
	edit(editor, () => {
		if (block) {
			removeBlock(editor, block);
		} else if (!code && !figures.length && spansLines(range) && !isAllInlineCode(range)) {
			makeBlock(host);
		} else if (!reached(editor, range, `pre,[${LITERAL}]`).length) {
			// Removing first keeps one kind of markup from ending up inside another.
			if (active || !range.collapsed) {
				editor.formatter.remove(FORMAT);
			}
			if (!active) {
				editor.formatter.apply(FORMAT);
				freeImages(figures);
			}
		}
	});
}
