/** WordPress's Text tab: its toolbar, Quicktags, and the textarea under it. */
import { escapeAttribute, escapeText } from '../../core/html/entities';
import { isEnabled } from './globals';

interface TextButton {
	/** The button's element gets the id `qt_<editor id>_<id>`. */
	id: string;
	/** The button shows in the editors where this plugin, such as `verbatim_code`, is on. */
	plugin: string;
	label: string;
	/** The tooltip. */
	title: string;
	onClick: (textarea: HTMLTextAreaElement, button: HTMLInputElement) => void;
	/** Runs for each new element: Quicktags redraws its toolbars whenever anyone adds a button. */
	onRender?: (textarea: HTMLTextAreaElement, button: HTMLInputElement) => void;
}

declare global {
	interface Window {
		edButtons?: Array<{
			id: string;
			html: (idPrefix: string) => string;
			callback: (button: HTMLInputElement, textarea: HTMLTextAreaElement) => void;
		}>;
		QTags?: {
			buttonsInitDone?: boolean;
			_buttonsInit: () => void;
			closeAllTags: (editorId: string) => void;
		};
	}
}

function render({ id, plugin, label, title, onRender }: TextButton, idPrefix: string): string {
	const editorId = idPrefix.slice('qt_'.length, -1);
	if (!isEnabled(plugin, editorId)) {
		return '';
	}
	queueMicrotask(() => {
		const textarea = document.getElementById(editorId);
		const button = document.getElementById(idPrefix + id);
		if (textarea instanceof HTMLTextAreaElement && button instanceof HTMLInputElement) {
			onRender?.(textarea, button);
		}
	});
	const attributes = Object.entries({ id: idPrefix + id, value: label, title }).map(
		([name, value]) => `${name}="${escapeAttribute(value)}"`,
	);
	return `<input type="button" class="ed_button button button-small" ${attributes.join(' ')}>`;
}

/** Adds a button to every Text tab of the page, present and future. Call it from `setUpPage`. */
export function addTextButton(spec: TextButton): void {
	// `QTags.addButton` can show a button in one editor or in all, but not in some.
	const add = () => {
		window.edButtons?.push({
			id: spec.id,
			html: (idPrefix) => render(spec, idPrefix),
			callback: (button, textarea) => spec.onClick(textarea, button),
		});
		if (window.QTags?.buttonsInitDone) {
			window.QTags._buttonsInit();
			// The post screen has measured the toolbar, which may now be a row taller and cover text.
			window.dispatchEvent(new Event('resize'));
		}
	};
	if (window.QTags) {
		add();
	} else {
		document.addEventListener('DOMContentLoaded', add);
	}
}

/**
 * Replaces a range of a textarea as one step of the browser's undo, and fires `input`.
 * The textarea gets the focus, with the caret after the new text.
 */
export function replaceRange(
	textarea: HTMLTextAreaElement,
	start: number,
	end: number,
	text: string,
): void {
	const { ownerDocument, scrollTop } = textarea;
	textarea.focus({ preventScroll: true });
	if (textarea.readOnly || textarea.value.slice(start, end) === text) {
		return;
	}
	const result = textarea.value.slice(0, start) + text + textarea.value.slice(end);
	textarea.setSelectionRange(start, end);
	// execCommand is deprecated, but nothing else adds to the undo history. It acts on whatever has
	// the focus, which a hidden textarea cannot take.
	const run = (command: string, value: string) =>
		ownerDocument.activeElement === textarea && ownerDocument.execCommand?.(command, false, value);
	// Chromium types plain text line by line, which takes seconds for a long post. HTML goes in whole.
	if (!text.includes('\n') || !run('insertHTML', escapeText(text))) {
		run(text ? 'insertText' : 'delete', text);
	}
	if (textarea.value !== result) {
		textarea.value = result;
		textarea.setSelectionRange(start + text.length, start + text.length);
		textarea.dispatchEvent(new Event('input', { bubbles: true }));
	}
	textarea.scrollTop = scrollTop;
	// Quicktags' own buttons fire this, and widgets listen for it.
	textarea.dispatchEvent(new Event('change', { bubbles: true }));
}
