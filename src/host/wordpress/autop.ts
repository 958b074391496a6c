/** WordPress's `autop` and `removep`, which turn blank lines into paragraphs and back. */

import type { Editor } from 'tinymce';

declare module './globals' {
	interface WordPressGlobal {
		editor?: { autop?: unknown };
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

export interface AutopControl {
	/** While on, both conversions give their input back, at no cost. */
	bypass: (isOn: boolean) => void;
	/** The text that `autop` last turned into this HTML. */
	sourceOf: (html: string) => string | undefined;
	/** Makes `removep` of this HTML give a better answer than its own. */
	answerRemovep: (html: string, answer: () => string | undefined) => void;
}

/** The HTML that each editor gave last, and the source behind it. */
const answers = new Map<Editor, { html: string; answer: () => string | undefined }>();

/** `removep` is page-wide and names no editor, so it is answered only where no editor disagrees. */
function sourceBehind(given: string): string | undefined {
	const [source, ...others] = [...answers.values()]
		.filter(({ html }) => html === given)
		.map(({ answer }) => answer());
	return others.every((other) => other === source) ? source : undefined;
}

/** Steps into both conversions through the events that WordPress fires around them. */
export function controlAutop(editor: Editor): AutopControl {
	let isBypassed = false;
	let lastAutop: Conversion | undefined;
	editor.on('remove', () => void answers.delete(editor));

	function listen(events: string, handler: (conversion: Conversion) => void): void {
		const listener = (_: unknown, conversion: Conversion) => handler(conversion);
		window.jQuery?.(document).on(events, listener);
		editor.on('remove', () => window.jQuery?.(document).off(events, listener));
	}

	listen('beforeWpautop beforePreWpautop', (conversion) => {
		conversion.data = isBypassed ? '' : conversion.data;
	});
	listen('afterWpautop', (conversion) => {
		lastAutop = isBypassed ? undefined : conversion;
	});
	listen('afterPreWpautop', (conversion) => {
		if (answers.get(editor)?.html === conversion.unfiltered) {
			conversion.data = sourceBehind(conversion.unfiltered) ?? conversion.data;
		}
	});
	listen('afterWpautop afterPreWpautop', (conversion) => {
		conversion.data = isBypassed ? conversion.unfiltered : conversion.data;
	});

	return {
		bypass: (isOn) => void (isBypassed = isOn),
		sourceOf: (html) => (lastAutop?.data === html ? lastAutop.unfiltered : undefined),
		answerRemovep: (html, answer) => void answers.set(editor, { html, answer }),
	};
}
