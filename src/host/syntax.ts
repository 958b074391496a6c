import type { Syntax } from '../core/regions';
import type { Config } from './types';

declare global {
	interface Window {
		/** SyntaxHighlighter Evolved's shortcodes. */
		syntaxHLcodes?: string;
	}
}

/** What is code on this site. */
export const syntaxOf = (config: Config): Syntax => ({
	markdown: Boolean(config.markdown),
	codeShortcodes: window.syntaxHLcodes?.split('|').filter((name) => /^[\w-]+$/.test(name)),
});
