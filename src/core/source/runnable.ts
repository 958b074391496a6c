/**
 * Finds words that could not run in a post and can after an edit, though the author never typed
 * them: `title=" onfocus=…"` once an earlier quote is left open, say. Code that is stored as typed
 * can do that with any edit, and to text far away from it.
 */

import { activeNamesIn } from '../html/active';
import { searcher } from '../html/markup';
import type { Syntax } from '../regions';
import { surplus, tally } from '../tally';

/** `wptexturize` ends a tag at its first `>`, and curls the quotes that follow. */
const texturized = (text: string): string =>
	text.replace(/<[^>]*>?|["']/g, (found) => (found[0] === '<' ? found : '”'));

/** A highlighter escapes what its shortcodes hold, for as long as they are whole. */
function withoutCodeShortcodes(text: string, { codeShortcodes = [] }: Syntax): string {
	const closers = new Map(codeShortcodes.map((name) => [name, searcher(text, `[/${name}]`)]));
	let [result, copied] = ['', 0];
	for (const { 1: name = '', index } of text.matchAll(/\[([\w#+-]+)[^[\]]*\]/g)) {
		const end = index < copied ? -1 : (closers.get(name)?.(index) ?? -1);
		if (end >= 0) {
			result += text.slice(copied, index);
			copied = end;
		}
	}
	return result + text.slice(copied);
}

/** How often a text has the word, whether it can run there or not. */
function mentions(text: string, name: string): number {
	const word = name.replace(/\W/g, '.');
	const pattern = name[0] === '<' ? `(?:<|&lt;)${word.slice(1)}` : `${word}\\s*[=:]`;
	return text.match(new RegExp(pattern, 'gi'))?.length ?? 0;
}

/**
 * The names, such as `onfocus`, that run in more places after an edit than the author's typing of
 * that word explains. A name is given once for each place gained, so that lengths can be compared.
 */
export function madeRunnable(before: string, after: string, syntax: Syntax): string[] {
	// The page may get a text as it is, texturized, or with its code shortcodes escaped.
	const readings = [
		(text: string) => text,
		texturized,
		(text: string) => withoutCodeShortcodes(text, syntax),
	];
	const gains = readings.flatMap((read) => {
		const now = activeNamesIn(read(after));
		const gained = tally(now.length ? surplus(now, activeNamesIn(read(before))) : []);
		return [...gained].filter(
			([name, count]) => count > mentions(after, name) - mentions(before, name),
		);
	});
	return gains.flatMap(([name, count]) => Array<string>(count).fill(name));
}
