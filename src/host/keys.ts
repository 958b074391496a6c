/** Who gets a key that is pressed in an editor. */

import type { Editor } from 'tinymce';
import { isReadOnly } from './read-only';

/** These are asked in this order, and all before TinyMCE and other plugins. */
const ORDER = [
	'cell selection',
	'way out',
	'table',
	'edge of a table',
	'code block',
	'end of inline code',
	'edge of a code block',
	'lines of inline code',
	'chip',
	'end of a box',
] as const;

type Claimant = (typeof ORDER)[number];

/** Says whether it has dealt with a key. With `browser`, the browser does so, and nobody else. */
type KeyHandler = (event: KeyboardEvent) => boolean | 'browser';

const handlersByEditor = new WeakMap<Editor, Map<Claimant, KeyHandler>>();

const escaped = new WeakSet<Editor>();

/** Whether the key before this one was Esc. A Tab is then the browser's, so that it leaves the editor. */
export const followsEscape = (editor: Editor): boolean => escaped.has(editor);

function noteKey(editor: Editor, { key }: Partial<KeyboardEvent>): void {
	if (key !== 'Shift') {
		escaped[key === 'Escape' ? 'add' : 'delete'](editor);
	}
}

function offerKey(editor: Editor, event: KeyboardEvent): void {
	// While an input method composes, Enter and the arrows are its own.
	if (isReadOnly(editor) || event.isComposing) {
		return;
	}
	for (const claimant of ORDER) {
		const answer = handlersByEditor.get(editor)?.get(claimant)?.(event);
		if (answer) {
			event.stopImmediatePropagation();
			return answer === 'browser' ? undefined : event.preventDefault();
		}
	}
}

/** Call it while the plugin is set up. */
export function claimKeys(editor: Editor, claimant: Claimant, handler: KeyHandler): void {
	const known = handlersByEditor.get(editor);
	handlersByEditor.set(editor, (known ?? new Map<Claimant, KeyHandler>()).set(claimant, handler));
	if (!known) {
		const listen = (event: KeyboardEvent) => {
			offerKey(editor, event);
			noteKey(editor, event);
		};
		// By `init` the others have added their handlers, so ours can go in front.
		editor.on('init', () => editor.on('keydown', listen, true));
		editor.on('mousedown', () => noteKey(editor, {}));
	}
}

export const hasModifier = ({ shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
	shiftKey || ctrlKey || altKey || metaKey;

/** For a plain Left or Right Arrow, whether it goes forward in the text at the caret. */
export function arrowDirection(
	{ dom, selection }: Editor,
	event: KeyboardEvent,
): 'forward' | 'back' | undefined {
	if (!/^Arrow(?:Left|Right)$/.test(event.key) || hasModifier(event)) {
		return undefined;
	}
	const isRtl = dom.getStyle(selection.getNode(), 'direction', true) === 'rtl';
	return (event.key === 'ArrowRight') === isRtl ? 'back' : 'forward';
}

/** TinyMCE 4.9 does not know this event, and its own binding would hand on a copy without methods. */
export function onBeforeInput(editor: Editor, listener: (event: InputEvent) => void): void {
	editor.on('init', () => {
		const body = editor.getBody();
		body.addEventListener('beforeinput', listener, true);
		// An inline editor's element outlives it.
		editor.on('remove', () => body.removeEventListener('beforeinput', listener, true));
	});
}

interface Deleting {
	/** Says whether it has dealt with Delete or Backspace, as a key or a command. */
	remove: (isForward: boolean) => boolean;
	/**
	 * May delete the selection. What is typed then goes on to the editor, and finds it gone. For
	 * Enter, it may say that this was all.
	 */
	clear: () => boolean | void;
}

export function claimDeleting(
	editor: Editor,
	claimant: Claimant,
	{ remove, clear }: Deleting,
): void {
	claimKeys(editor, claimant, ({ key }) =>
		key === 'Backspace' || key === 'Delete'
			? remove(key === 'Delete')
			: key === 'Enter' && Boolean(clear()),
	);
	editor.on('compositionstart', () => void clear());
	// No key tells whether it types: with Alt it may be a letter or a shortcut.
	onBeforeInput(editor, ({ inputType }) => void (inputType === 'insertText' && clear()));
	editor.on('BeforeExecCommand', (event) => {
		const command = event.command.toLowerCase();
		const isOpen = /^(?:forward)?delete$/.test(command) && !event.isDefaultPrevented();
		if (isOpen && remove(command !== 'delete')) {
			event.preventDefault();
		}
	});
}
