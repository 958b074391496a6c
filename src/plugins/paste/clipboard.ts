/**
 * Reads the clipboard before TinyMCE's filters can eat from it, and hands the result back at the
 * start of `PastePreProcess`. So WordPress's link and embed handling, and other plugins, see it as
 * they would any paste.
 */

import type { Editor, EditorEvent } from 'tinymce';
import { closest } from '../../core/regions';
import { RESERVED } from '../../core/sanitizer/dom';
import { checkSize } from '../../core/sanitizer/parse';
import { htmlForCodeIn } from '../../core/sanitizer/paste/from-text';
import type { Host } from '../../host';
import { forPasteHandlers } from '../../host/content';
import { isReadOnly } from '../../host/read-only';
import { isInCode } from './code';
import { receive, withoutReservedAttributes, type Clip } from './content';
import { TINYMCE_MARK, watchCopies } from './copies';
import { reportPasteFailure } from './notices';

const PASTE_COMMAND = 'mceInsertClipboardContent';
const KEY_V = 86;
const KEY_INSERT = 45;

/** Tracks what the next paste event cannot tell about itself. */
function watchIntent(editor: Editor): () => { asText: boolean; inCode: boolean } {
	let isToggled: boolean | undefined;
	let isShiftHeld = false;
	let wasInCode = false;
	// On Ctrl+V, TinyMCE 4.9 moves the selection into a hidden bin.
	const inCode = () => {
		const isInBin = closest(editor.selection.getRng().startContainer, '#mcepastebin');
		return (wasInCode = isInBin ? wasInCode : isInCode(editor));
	};
	editor.on('PastePlainTextToggle', ({ state }) => void (isToggled = state));
	editor.on(
		'keydown',
		({ ctrlKey, metaKey, shiftKey, keyCode }) => {
			isShiftHeld = (ctrlKey || metaKey) && shiftKey && keyCode === KEY_V;
			if (keyCode === KEY_V ? ctrlKey || metaKey : shiftKey && keyCode === KEY_INSERT) {
				inCode();
			}
		},
		true,
	);
	return () => {
		const asText = isShiftHeld || Boolean(isToggled ?? editor.getParam('paste_as_text'));
		isShiftHeld = false;
		return { asText, inCode: inCode() };
	};
}

export function watchClipboard(host: Host): void {
	const { editor } = host;
	const originOf = watchCopies(editor);
	const intent = watchIntent(editor);
	let isDraggingOwn = false;
	let pasted: Clip | undefined;
	/** Gives the content for the `PastePreProcess` that is on its way. */
	let substitute: ((stock: string) => string) | undefined;

	function read(event: EditorEvent<Event>, data: DataTransfer | null): Clip | undefined {
		if (!data || event.isDefaultPrevented() || isReadOnly(editor)) {
			return undefined;
		}
		const [html, text] = [data.getData('text/html'), data.getData('text/plain')];
		try {
			[html, text].forEach(checkSize);
		} catch (error) {
			event.preventDefault();
			reportPasteFailure(host, error);
			return undefined;
		}
		const mode = /"mode":\s*"(?!plaintext)([^"]+)"/.exec(data.getData('vscode-editor-data'));
		return { html, text, origin: originOf(data), language: mode?.[1] };
	}

	function takePaste(event: EditorEvent<ClipboardEvent>): void {
		const { asText, inCode } = intent();
		const clip = read(event, event.clipboardData);
		if (clip && !clip.html && !asText && !inCode) {
			clip.html = htmlForCodeIn(clip.text);
		}
		const isRich = clip?.html.includes('<') && clip.origin !== 'native' && !asText;
		if (isRich || (inCode && (clip?.html || clip?.text))) {
			event.preventDefault();
			pasted = clip;
		}
	}

	function finishPaste(): void {
		const clip = pasted;
		pasted = undefined;
		const html = clip && receive(host, clip);
		if (html && editor.queryCommandSupported(PASTE_COMMAND)) {
			// A token goes in, or 4.9 would run its Word filter on any text that mentions Word's markup.
			substitute = () => html.replace(TINYMCE_MARK, '');
			editor.execCommand(PASTE_COMMAND, false, {
				content: '-',
				html: '-',
				internal: clip.origin === 'own',
			});
			substitute = undefined;
		} else if (html) {
			editor.insertContent(html);
		}
	}

	/** TinyMCE places a drop, and inserts it from a timer. */
	function noteDrop(event: EditorEvent<DragEvent>): void {
		const clip = isDraggingOwn ? undefined : read(event, event.dataTransfer);
		const isImage = clip?.html && event.dataTransfer?.files.length;
		if (clip && (clip.html || clip.text) && !isImage && !clip.text.startsWith('file:')) {
			substitute = (stock) => (clip.html || isInCode(editor) ? receive(host, clip) : stock);
			setTimeout(() => setTimeout(() => (substitute = undefined)));
		}
	}

	function handOver(event: EditorEvent<{ content: string; internal: boolean }>): void {
		const give = substitute;
		substitute = undefined;
		if (give) {
			event.content = forPasteHandlers(editor, give(event.content));
			if (!event.content) {
				event.preventDefault();
			}
		} else if (!event.internal && RESERVED.test(event.content)) {
			event.content = withoutReservedAttributes(event.content);
		}
	}

	editor.on('dragstart dragend', ({ type }) => void (isDraggingOwn = type === 'dragstart'));
	editor.on('init', () => {
		editor.on('PastePreProcess', handOver, true);
		editor.on('drop', noteDrop, true);
		editor.on('paste', takePaste, true);
		// After TinyMCE's own handler, which on 4.9 brings the selection back from its bin.
		editor.on('paste', finishPaste);
	});
}
