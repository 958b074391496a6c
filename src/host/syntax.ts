import type { Syntax } from '../core/regions';
import { CODE_COLORER } from '../core/regions/shortcodes';
import type { Grammar } from '../core/source';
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

/** Only WordPress has a page that we know of. */
export function renderersOf(config: Config): Grammar['rendererOf'] {
	const [orphaned, registered] = [namesIn(config.orphaned_code), namesIn(config.code_shortcodes)];
	const rendererOf: Grammar['rendererOf'] = (notation, name) => {
		if (notation === 'shortcode' ? registered.includes(name) : notation === 'standard') {
			return notation === 'shortcode' ? 'plugin' : undefined;
		}
		if (!orphaned.includes(notation === 'shortcode' ? ownerOfShortcode(name) : notation)) {
			return 'plugin';
		}
		return config.old_code ? 'us' : undefined;
	};
	return config.orphaned_code ? rendererOf : undefined;
}

function ownerOfShortcode(name: string): string {
	if (CODE_COLORER.test(name)) {
		return 'codecolorer';
	}
	return { crayon: 'crayon', enlighter: 'enlighter', codegroup: 'enlighter' }[name] ?? 'shortcode';
}

/** What is code on this site. */
export const syntaxOf = (config: Config): Syntax => ({
	markdown: Boolean(config.markdown),
	codeShortcodes: namesIn(config.literal_shortcodes).concat(window.syntaxHLcodes?.split('|') ?? []),
	proseShortcodes: namesIn(config.prose_shortcodes),
});
