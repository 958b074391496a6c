import type { Editor } from 'tinymce';
import { asEditor4 } from '../tinymce4/types';

interface WordPressPattern {
	delimiter: string;
	format: string;
}

/** WordPress's plugin reads its patterns once, and each one's delimiter after every key. */
function suspendWordPressPatterns(
	settings: Record<string, unknown>,
	isSuspended: () => boolean,
): void {
	const configured = (settings.wptextpattern ?? {}) as { inline?: WordPressPattern[] };
	const inline = (configured.inline ?? [{ delimiter: '`', format: 'code' }]).map((pattern) => ({
		...pattern,
		get delimiter() {
			return isSuspended() ? '\0' : pattern.delimiter;
		},
	}));
	settings.wptextpattern = { ...configured, inline };
}

/** Turns off typing shortcuts, such as *x* for italics, at times. Call it while plugins are set up. */
export function suspendTextPatterns(editor: Editor, isSuspended: () => boolean): void {
	const settings = asEditor4(editor)?.settings;
	if (settings) {
		suspendWordPressPatterns(settings, isSuspended);
		return;
	}
	const { options } = editor;
	const { get } = options;
	options.get = ((name: string) =>
		name === 'text_patterns' && isSuspended() ? [] : get(name)) as typeof get;
}
