/**
 * WordPress's `autop` and `removep` turn blank lines into paragraphs and back. We step into both
 * through the page-wide events that it fires around them.
 */

import type { Editor } from 'tinymce';

declare module '../wordpress/globals' {
	interface WordPressGlobal {
		editor?: Partial<Record<'autop' | 'removep', (text: string) => string>>;
	}
}

interface Conversion {
	data: string;
	unfiltered: string;
}

export const usesAutop = (editor: Editor): boolean =>
	'wordpress' in editor.plugins &&
	Boolean(window.wp?.editor?.autop) &&
	Boolean(editor.getParam('wpautop') ?? true);

/** Editors without `wpautop` whose text gets it all the same, as a Classic block's does. */
const borrowers = new WeakSet<Editor>();

export const lendAutop = (editor: Editor, isLent: boolean): void =>
	void borrowers[isLent ? 'add' : 'delete'](editor);

export const borrowsAutop = (editor: Editor): boolean => borrowers.has(editor);

/** Whether blank lines in an editor's source are paragraphs. */
export const readsAutop = (editor: Editor): boolean => usesAutop(editor) || borrowsAutop(editor);

function listen(editor: Editor, events: string, handler: (conversion: Conversion) => void): void {
	const listener = (_: unknown, conversion: Conversion) => handler(conversion);
	window.jQuery?.(document).on(events, listener);
	editor.on('remove', () => window.jQuery?.(document).off(events, listener));
}

/** While the handlers of an event run, and `applies`, both conversions give their input back at no cost. */
export function skipAutopDuring(editor: Editor, event: string, applies: () => boolean): void {
	let isRunning = false;
	editor.on(event, () => void (isRunning = true), true);
	editor.on(event, () => void (isRunning = false));
	listen(editor, 'beforeWpautop beforePreWpautop', (conversion) => {
		conversion.data = isRunning && applies() ? '' : conversion.data;
	});
	listen(editor, 'afterWpautop afterPreWpautop', (conversion) => {
		conversion.data = isRunning && applies() ? conversion.unfiltered : conversion.data;
	});
}

/** Returns a function that gives the text which `autop` last turned into this HTML. */
export function watchAutop(editor: Editor): (html: string) => string | undefined {
	let last: Conversion | undefined;
	listen(editor, 'afterWpautop', (conversion) => (last = conversion));
	return (html) => (last?.data === html ? last.unfiltered : undefined);
}

/** The HTML that each editor gave last, and the source behind it. */
const answers = new Map<Editor, { html: string; answer: () => string | undefined }>();
let isSilenced = false;

/** Runs some work with WordPress's own `removep`. A passage may be the whole document, and must not be answered for. */
export function withStockRemovep<Result>(work: () => Result): Result {
	const wasSilenced = isSilenced;
	isSilenced = true;
	try {
		return work();
	} finally {
		isSilenced = wasSilenced;
	}
}

/** `removep` names no editor, so it is answered only where no editor disagrees. */
function sourceBehind(given: string): string | undefined {
	const [source, ...others] = [...answers.values()]
		.filter(({ html }) => html === given)
		.map(({ answer }) => answer());
	return others.every((other) => other === source) ? source : undefined;
}

/** Returns a function that makes `removep` of some HTML give a better answer than its own. */
export function answerRemovep(
	editor: Editor,
): (html: string, answer: () => string | undefined) => void {
	editor.on('remove', () => void answers.delete(editor));
	listen(editor, 'afterPreWpautop', (conversion) => {
		if (!isSilenced && answers.get(editor)?.html === conversion.unfiltered) {
			conversion.data = sourceBehind(conversion.unfiltered) ?? conversion.data;
		}
	});
	return (html, answer) => void answers.set(editor, { html, answer });
}
