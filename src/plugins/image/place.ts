/**
 * Where an image was pasted, while it is on its way. Nothing marks that in the post, so nothing can be
 * stored or undone: the place is an offset into the document and one into the source, which follow edits.
 */

import type { Editor } from 'tinymce';
import { applyEdits, type Edit } from '../../core/edits';
import { followOffset } from '../../core/follow-offset';
import { closestCode, scan } from '../../core/regions';
import { isText } from '../../core/sanitizer/dom';
import { NONCE } from '../../core/signals';
import type { Host } from '../../host';
import { edit } from '../../host/edit';
import { usesAutop } from '../../host/patches/autop';
import { isReadOnly } from '../../host/read-only';
import { syntaxOf } from '../../host/syntax';
import { removep } from '../../host/wordpress/classic-blocks';
import { sourceHolder } from '../../host/wordpress/source-holder';
import { FlatDocument, type Point } from './flat-document';

const EDITS = 'input SetContent Undo Redo';
const PADDING = '&nbsp;';

interface Offsets {
	text: string;
	at: number[];
}

const followed = ({ text: before, at }: Offsets, text: string): Offsets => ({
	text,
	at: at.map((offset) => followOffset(before, text, offset)),
});

/** After an insert at `place`, which goes before whatever else is there. */
const shifted = (offsets: Offsets, before: string, place: number, text: string): Offsets => ({
	text,
	at: followed(offsets, before).at.map((offset) =>
		offset < place ? offset : Math.max(0, offset + text.length - before.length),
	),
});

const sourceOf = (editor: Editor): string =>
	usesAutop(editor) ? removep(editor.getContent()) : editor.getContent();

function selectionIn(editor: Editor, flat: FlatDocument): Offsets {
	const { startContainer, startOffset, endContainer, endOffset } = editor.selection.getRng();
	const at = [flat.offsetOf(startContainer, startOffset), flat.offsetOf(endContainer, endOffset)];
	return { text: flat.text, at };
}

function select(editor: Editor, flat: FlatDocument, [start = 0, end = 0]: number[]): void {
	const range = editor.dom.createRng();
	range.setStart(...flat.pointAt(start));
	range.setEnd(...flat.pointAt(end));
	editor.selection.setRng(range);
}

/** A place whose item or row has gone lies between others, where no image can stand. */
function roomFrom(editor: Editor, flat: FlatDocument, offset: number): number {
	const [node] = flat.pointAt(offset);
	const parent = (isText(node) ? node.parentNode : node) as Element;
	return offset >= flat.text.length || editor.schema.isValidChild(parent.localName, 'img')
		? offset
		: roomFrom(editor, flat, offset + 1);
}

/** Finds a point in the source by writing a word there for a moment. */
function inSource(editor: Editor, [node, offset]: Point): Offsets {
	const word = isText(node) ? node : node.insertBefore(new Text(), node.childNodes[offset] ?? null);
	const from = word === node ? offset : 0;
	word.insertData(from, NONCE);
	try {
		const marked = sourceOf(editor);
		const at = marked.indexOf(NONCE);
		return { text: marked.replace(NONCE, ''), at: [at < 0 ? marked.length : at] };
	} finally {
		word.deleteData(from, NONCE.length);
		if (word !== node) {
			word.remove();
		}
	}
}

/** Inserting takes the focus and scrolls, which is right only if `insert` says that the caret was there. */
function unnoticed(editor: Editor, insert: () => boolean): void {
	const focused = editor.getElement().ownerDocument.activeElement as HTMLElement | null;
	const views = [window, editor.getWin()].map(
		(view) => [view, view.scrollX, view.scrollY] as const,
	);
	const hadFocus = editor.hasFocus();
	editor.focus();
	if (!insert() || !hadFocus) {
		(hadFocus ? null : focused)?.focus({ preventScroll: true });
		views.forEach(([view, x, y]) => view.scrollTo(x, y));
	}
}

export class Place {
	#shown: Offsets;
	#source: Offsets;
	/** What was selected, which the image replaces if it is still there. */
	readonly #replaced: string;
	readonly #original: string;
	readonly #holder: ReturnType<typeof sourceHolder>;

	constructor(private readonly host: Host) {
		const { editor } = host;
		const flat = new FlatDocument(editor.getBody());
		this.#shown = selectionIn(editor, flat);
		this.#replaced = flat.text.slice(...this.#shown.at);
		this.#source = inSource(editor, flat.pointAt(this.#shown.at[1] ?? 0));
		this.#original = sourceOf(editor);
		this.#holder = sourceHolder(editor);
		if (this.#replaced) {
			editor.selection.collapse(false);
		}
		editor.on(EDITS, this.#follow);
	}

	/** Whether the paste is the last thing that was done in an editor. */
	isLatestIn(editor: Editor): boolean {
		return editor === this.host.editor && sourceOf(editor) === this.#original;
	}

	release(): void {
		this.host.editor.off(EDITS, this.#follow);
		this.#holder.release();
	}

	/** Puts HTML here, before those of the `later` places that are the same. Says whether it could. */
	async fill(html: string, later: Place[]): Promise<boolean> {
		// An insert would end the letter that an input method is making.
		while (this.#holder.visual()?.composing) {
			await new Promise((resolve) => setTimeout(resolve, 100));
		}
		const editor = this.#holder.visual();
		const others = later.filter(({ host }) => host.editor.id === this.host.editor.id);
		if (!editor) {
			return this.#holder.change((source) => this.#fillSource(source, html, others));
		}
		if (isReadOnly(editor)) {
			return false;
		}
		unnoticed(editor, () => this.#fillShown(editor, html, others));
		return true;
	}

	readonly #follow = (): void => {
		this.#shown = followed(this.#shown, new FlatDocument(this.host.editor.getBody()).text);
	};

	#fillShown(editor: Editor, html: string, others: Place[]): boolean {
		const before = new FlatDocument(editor.getBody());
		const [start = 0, last = 0] = followed(this.#shown, before.text).at;
		const isReplacing = this.#replaced && before.text.slice(start, last) === this.#replaced;
		const end = isReplacing ? last : roomFrom(editor, before, last);
		const from = isReplacing ? start : end;
		const caret = selectionIn(editor, before);
		const waiting = others.map((other) => [other, other.#shown] as const);
		edit(editor, () => {
			select(editor, before, [from, end]);
			const code = closestCode(editor.selection.getRng().endContainer);
			if (code) {
				const block = code.closest('pre') ?? code;
				editor.selection.setCursorLocation(
					block.parentNode as Node,
					editor.dom.nodeIndex(block) + 1,
				);
			}
			editor.insertContent(html);
		});
		const after = new FlatDocument(editor.getBody());
		const isAtCaret = caret.at.every((offset) => from <= offset && offset <= end);
		if (!isAtCaret) {
			select(editor, after, shifted(caret, before.text, end, after.text).at);
			editor.nodeChanged();
		}
		for (const [other, shown] of waiting) {
			other.#shown = shifted(shown, before.text, end, after.text);
			other.#source = inSource(editor, after.pointAt(other.#shown.at[1] ?? 0));
		}
		return isAtCaret;
	}

	#fillSource(source: string, html: string, others: Place[]): Edit {
		const [offset = 0] = followed(this.#source, source).at;
		const around = scan(source, syntaxOf(this.host.config)).find(
			({ type, start, end }) => type !== 'text' && start < offset && offset < end,
		);
		const start = around?.end ?? offset;
		const [place] = this.#source.at;
		const [head, tail] = [this.#source.text.slice(0, place), this.#source.text.slice(place)];
		// While it is empty, a paragraph that was made for the image is padded, or not in the source.
		const isPadded = source.startsWith(PADDING, start) && !tail.startsWith(PADDING);
		const end = start + (isPadded ? PADDING.length : 0);
		const isAlone = /(?:^|\n\r?\n)$/.test(head) && /^(?:(?:\r?\n){2}|$)/.test(tail);
		const gapBeside = (neighbour = '\n') =>
			isAlone && !/[\r\n]/.test(neighbour)
				? (source.includes('\r\n') ? '\r\n' : '\n').repeat(2)
				: '';
		const change = {
			start,
			end,
			text: gapBeside(source[start - 1]) + html + gapBeside(source[end]),
		};
		for (const other of others) {
			other.#source = shifted(other.#source, source, offset, applyEdits(source, [change]));
		}
		return change;
	}
}
