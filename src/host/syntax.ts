import type { Syntax } from '../core/regions';
import type { Config } from './types';

declare global {
	interface Window {
		/** SyntaxHighlighter Evolved's shortcodes. */
		syntaxHLcodes?: string;
	}
}

const namesIn = (list: unknown): string[] => (Array.isArray(list) ? list.map(String) : []);

/** Those of SyntaxHighlighter's shortcodes that the open post stores escaped. */
export const escapedShortcodesOf = ({ source_escaped_shortcodes: names }: Config): string[] =>
	names ? namesIn(names).concat(window.syntaxHLcodes?.split('|') ?? []) : [];

/** Whether the page shows a notation by our reading. It never does outside WordPress. */
export function listingTestOf({ old_code: notations, code_shortcodes: taken }: Config) {
	const [ours, theirs] = [namesIn(notations), namesIn(taken)];
	return ours.length
		? (notation: string, name: string) =>
				ours.includes(notation) && !(notation === 'shortcode' && theirs.includes(name))
		: undefined;
}

/** What is code on this site. */
export const syntaxOf = (config: Config): Syntax => ({
	markdown: Boolean(config.markdown),
	codeShortcodes: namesIn(config.literal_shortcodes).concat(window.syntaxHLcodes?.split('|') ?? []),
	proseShortcodes: namesIn(config.prose_shortcodes),
});
