import type { Editor } from 'tinymce';
import { announce } from '../../host/announce';
import { addContentStep } from '../../host/content';
import { isDisabled, setReadOnly } from '../../host/read-only';
import { showTextTab, textTabOf } from '../../host/wordpress/tabs';
import { isMarked, withMarker, withoutMarker } from './marker';
import { createPanel, type Panel } from './panel';
import { focusAfterMarker, refreshTextTab, toggleMarker } from './text-tab';
import { whyLocked } from './wording';

/**
 * Keeps marked content out of visual editing. The source is held beside the editor, which gives it
 * back in place of its own output. A WordPress editor then moves to its Text tab; any other turns
 * into a read-only preview under a panel that edits the source.
 */
export class Lock {
	#source: string | undefined;
	#panel: Panel | undefined;
	#wasReadOnly = false;

	constructor(private readonly editor: Editor) {
		addContentStep(editor, 'lock', {
			load: () => (this.#source = undefined),
			loaded: (text) => this.#noticeLoadedMarker(text),
			save: () => this.#source,
			read: () => this.#source,
		});
		editor.on('init', () => this.#show());
		onShownMarker(editor, (typed) => this.#noticeTypedMarker(typed));
		editor.on('DisabledStateChange', () => this.#updatePanel());
		editor.on('remove', () => this.#panel?.element.remove());
	}

	get isLocked(): boolean {
		return this.#source !== undefined;
	}

	/** The lock makes the editor read-only too, so this asks what the app has done. */
	get #isFrozen(): boolean {
		return (
			isDisabled(this.editor) || (this.#panel ? this.#wasReadOnly : Boolean(this.editor.readonly))
		);
	}

	toggle(): void {
		const { editor } = this;
		const source = this.#source;
		if (this.#isFrozen) {
			return;
		}
		const textarea = textTabOf(editor.id);
		if (textarea) {
			showTextTab(editor.id);
			toggleMarker(textarea);
			return;
		}
		this.#replaceSource(
			source === undefined ? withMarker(editor.getContent()) : withoutMarker(source),
		);
		(this.#panel?.textarea ?? editor).focus();
	}

	#noticeLoadedMarker(text: string): void {
		this.#source = isMarked(text) ? text : undefined;
		if (this.editor.initialized) {
			this.#show();
		}
	}

	#noticeTypedMarker(typed: unknown): void {
		const { editor } = this;
		let textarea = textTabOf(editor.id);
		// A Text tab gets the text that is saved, and not the paragraphs that scripts are given.
		const source = this.isLocked
			? ''
			: editor.getContent(textarea && { save: true, no_events: true });
		if (!isMarked(source)) {
			return;
		}
		if (textarea) {
			if (typed) {
				// WordPress would restore this selection from a timer, when more keys have been typed.
				editor.getDoc().getSelection()?.removeAllRanges();
			}
			showTextTab(editor.id);
			refreshTextTab(editor.id);
		} else {
			this.#source = source;
			this.#show();
			textarea = this.#panel?.textarea;
		}
		if (textarea && typed) {
			focusAfterMarker(textarea);
		}
		textarea?.focus();
	}

	/** Not an `edit`: a locked editor is read-only, and this is the way to change its text. */
	#replaceSource(source: string): void {
		this.editor.setContent(source);
		this.editor.undoManager.add();
		this.editor.setDirty(true);
	}

	#show(): void {
		const { editor } = this;
		const source = this.#source;
		const textarea = textTabOf(editor.id);
		if (source === undefined) {
			this.#closePanel();
		} else if (textarea) {
			showTextTab(editor.id);
			textarea.value = source;
			this.#source = undefined;
			refreshTextTab(editor.id);
		} else {
			this.#panel ??= this.#openPanel();
			this.#panel.textarea.value = source;
			this.#updatePanel();
		}
	}

	#updatePanel(): void {
		if (this.#panel) {
			this.#panel.textarea.readOnly = this.#panel.button.disabled = this.#isFrozen;
		}
	}

	#openPanel(): Panel {
		const { editor } = this;
		const panel = createPanel();
		const { element, textarea, button } = panel;
		this.#wasReadOnly = editor.readonly;
		button.onclick = () => this.toggle();
		textarea.oninput = () => {
			this.#source = textarea.value;
			editor.setDirty(true);
		};
		textarea.onchange = () => this.#replaceSource(textarea.value);
		(editor.inline ? editor.getElement() : editor.getContainer()).before(element);
		setReadOnly(editor, true);
		announce(whyLocked());
		return panel;
	}

	#closePanel(): void {
		const panel = this.#panel;
		if (panel) {
			this.#panel = undefined;
			// Removing a focused textarea would report its change once more.
			panel.textarea.onchange = null;
			panel.element.remove();
			setReadOnly(this.editor, this.#wasReadOnly);
		}
	}
}

function openingText(editor: Editor): string {
	let node = editor.getBody()?.firstChild;
	while (node && (node.nodeType === Node.COMMENT_NODE || !node.textContent?.trim())) {
		node = node.nextSibling;
	}
	return node?.textContent?.trimStart() ?? '';
}

/**
 * Calls back after an edit that leaves the marker at the start of the shown text, with what
 * was typed, if a key made the edit. The source is not consulted, as serializing is too slow for every key.
 */
export function onShownMarker(editor: Editor, callback: (typed: unknown) => void): void {
	editor.on('input change undo redo', ({ data }: { data?: unknown }) =>
		// A microtask lets the edit finish. A timer would also let the next keys in.
		queueMicrotask(() => {
			if (!editor.removed && !editor.isHidden() && isMarked(openingText(editor))) {
				callback(data);
			}
		}),
	);
}
