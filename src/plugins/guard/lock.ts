import type { Editor } from 'tinymce';
import { announce } from '../../host/announce';
import { addContentStep } from '../../host/content';
import { isDisabled, setReadOnly } from '../../host/read-only';
import { showTextTab, textTabOf } from '../../host/wordpress/tabs';
import { isMarked, withMarker, withoutMarker } from './marker';
import { createPanel, type Panel } from './panel';
import { refreshTextTab, toggleMarker } from './text-tab';
import { whyLocked } from './wording';

/**
 * Keeps marked content out of visual editing. The source is held beside the editor, which gives it
 * back in place of its own output. A WordPress editor then moves to its Text tab; any other turns
 * into a read-only preview under a panel that edits the source.
 */
export class Lock {
	private source: string | undefined;
	private panel: Panel | undefined;
	private wasReadOnly = false;

	constructor(private readonly editor: Editor) {
		addContentStep(editor, 'lock', {
			load: () => (this.source = undefined),
			loaded: (text) => this.noticeLoadedMarker(text),
			save: () => this.source,
			read: () => this.source,
		});
		editor.on('init', () => this.show());
		editor.on('input change undo redo', () => this.noticeTypedMarker());
		editor.on('DisabledStateChange', () => this.updatePanel());
		editor.on('remove', () => this.panel?.element.remove());
	}

	get isLocked(): boolean {
		return this.source !== undefined;
	}

	/** The lock makes the editor read-only too, so this asks what the app has done. */
	private get isFrozen(): boolean {
		return (
			isDisabled(this.editor) || (this.panel ? this.wasReadOnly : Boolean(this.editor.readonly))
		);
	}

	toggle(): void {
		const { editor, source } = this;
		if (this.isFrozen) {
			return;
		}
		const textarea = textTabOf(editor.id);
		if (textarea) {
			showTextTab(editor.id);
			toggleMarker(textarea);
			return;
		}
		this.replaceSource(
			source === undefined ? withMarker(editor.getContent()) : withoutMarker(source),
		);
		(this.panel?.textarea ?? editor).focus();
	}

	private noticeLoadedMarker(text: string): void {
		this.source = isMarked(text) ? text : undefined;
		if (this.editor.initialized) {
			this.show();
		}
	}

	private noticeTypedMarker(): void {
		const { editor } = this;
		// Serializing is too slow for every key, so look at the shown text first.
		if (this.isLocked || editor.isHidden() || !isMarked(openingText(editor))) {
			return;
		}
		// Let the command or key that brought the marker finish.
		setTimeout(() => {
			const source = editor.removed || editor.isHidden() ? '' : editor.getContent();
			if (this.isLocked || !isMarked(source)) {
				return;
			}
			if (textTabOf(editor.id)) {
				showTextTab(editor.id);
				refreshTextTab(editor.id);
			} else {
				this.source = source;
				this.show();
				this.panel?.textarea.focus();
			}
		});
	}

	/** Not an `edit`: a locked editor is read-only, and this is the way to change its text. */
	private replaceSource(source: string): void {
		this.editor.setContent(source);
		this.editor.undoManager.add();
		this.editor.setDirty(true);
	}

	private show(): void {
		const { editor, source } = this;
		const textarea = textTabOf(editor.id);
		if (source === undefined) {
			this.closePanel();
		} else if (textarea) {
			showTextTab(editor.id);
			textarea.value = source;
			this.source = undefined;
			refreshTextTab(editor.id);
		} else {
			this.panel ??= this.openPanel();
			this.panel.textarea.value = source;
			this.updatePanel();
		}
	}

	private updatePanel(): void {
		if (this.panel) {
			this.panel.textarea.readOnly = this.panel.button.disabled = this.isFrozen;
		}
	}

	private openPanel(): Panel {
		const { editor } = this;
		const panel = createPanel();
		const { element, textarea, button } = panel;
		this.wasReadOnly = editor.readonly;
		button.onclick = () => this.toggle();
		textarea.oninput = () => {
			this.source = textarea.value;
			editor.setDirty(true);
		};
		textarea.onchange = () => this.replaceSource(textarea.value);
		(editor.inline ? editor.getElement() : editor.getContainer()).before(element);
		setReadOnly(editor, true);
		announce(whyLocked());
		return panel;
	}

	private closePanel(): void {
		const { panel } = this;
		if (panel) {
			this.panel = undefined;
			// Removing a focused textarea would report its change once more.
			panel.textarea.onchange = null;
			panel.element.remove();
			setReadOnly(this.editor, this.wasReadOnly);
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
