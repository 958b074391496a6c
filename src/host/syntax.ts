import type { Syntax } from '../core/regions';
import type { Config } from './types';

declare global {
	interface Window {
		/** SyntaxHighlighter Evolved's shortcodes. */
		syntaxHLcodes?: string;
	}
}

const namesIn = (list: unknown): string[] => (Array.isArray(list) ? list.map(String) : []);

/** What is code on this site. */
export const syntaxOf = (config: Config): Syntax => ({
	markdown: Boolean(config.markdown),
	codeShortcodes: namesIn(config.literal_shortcodes).concat(window.syntaxHLcodes?.split('|') ?? []),
	proseShortcodes: namesIn(config.prose_shortcodes),
});
