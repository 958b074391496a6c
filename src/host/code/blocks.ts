/** What the inline code and code block plugins both do to an editor. */
import type { Editor } from 'tinymce';
import { toCodeBlock, toParagraphs } from './convert';
import { rangeOf, textOf } from './lines';
import { closest } from '../../core/regions';
import { __ } from '../i18n';
import { asEditor4 } from '../tinymce4/types';
import type { Host } from '../types';

/** An image, because browsers write a background colour into text that leaves its element. */
export const CODE_TINT = 'border-radius:3px;background:linear-gradient(#8882 0 0)';

/** The element of a kind that holds the whole selection. */
export function around(editor: Editor, selector: string): HTMLElement | null {
	const range = editor.selection.getRng();
	const { startContainer, startOffset } = range;
	const isOneChild = range.endContainer === startContainer && range.endOffset === startOffset + 1;
	const child = isOneChild && startContainer.childNodes[startOffset];
	const element = closest(child || range.commonAncestorContainer, selector);
	return element !== editor.getBody() && editor.getBody().contains(element) ? element : null;
}

/** Turns the selection into a code block and selects its text, or says why it cannot. */
export function makeBlock({ editor, notify }: Host): HTMLElement | undefined {
	const block = toCodeBlock(editor.selection.getRng().cloneRange(), editor.getBody());
	if (block) {
		editor.selection.setRng(rangeOf(block, 0, textOf(block).length));
	} else {
		const text = __(
			'This cannot become a code block. Select text only, without table cells, captions, embeds or source code.',
		);
		notify({ text, type: 'warning', timeoutMs: 8000 });
	}
	return block;
}

/** Turns a block into paragraphs, which are selected if anything was. */
export function removeBlock(editor: Editor, block: HTMLElement): void {
	const wasCollapsed = editor.selection.isCollapsed();
	const paragraphs = toParagraphs(block);
	const last = paragraphs.at(-1) as HTMLElement;
	const range = rangeOf(last, textOf(last).length);
	if (!wasCollapsed) {
		range.setStart(paragraphs[0] ?? last, 0);
	}
	editor.selection.setRng(range);
}

/** Changes which elements the arrow keys step into and out of. */
export function changeInlineBoundaries(editor: Editor, change: (selector: string) => string): void {
	const name = 'inline_boundaries_selector';
	const selector = change(editor.getParam(name) ?? 'a[href],code');
	const settings = asEditor4(editor)?.settings;
	if (settings) {
		Object.assign(settings, { [name]: selector });
	} else {
		editor.options.set(name, selector);
	}
}
