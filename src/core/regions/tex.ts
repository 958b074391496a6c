/** Formulas between TeX's delimiters. php/Regions/Tex.php is its twin. */

import { searcher } from '../html/markup';
import { region, type Region } from './region';

/** A formula stays within a paragraph or shortcode, and holds no markup but an editor's breaks. */
const NO_FORMULA = /\n[ \t\r]*\n|\[\/[a-z]+\]|<(?!br ?\/?>)(?:[!?/]|[a-z][\w.:-]*[ \t\r\n/>])/i;
const SIGN_OF_TEX = /[\\^_{}=]/;
const WORDS = /[a-z]{3}[,.]? +(?:[a-z]{1,2} +)?["']?[a-z]{3}|[\x80-\ud7ff\ue000-\uffff]{3}/i;
/** Between single dollars: what hugs them on one line, and is not a sum of money and some words. */
const NO_INLINE_FORMULA = /^[ \t]|[ \t]$|[\r\n]|^[\d.,-]*$|^\d(?=[^\\^_{}=]*$).*?[a-z]{2}/is;

const CLOSERS: Record<string, string> = { '\\(': '\\)', '\\[': '\\]', $$: '$$' };

/** Returns a reader that gives the formula which an opener at a position starts, if it starts one. */
export function texReader(source: string): (start: number, opener: string) => Region | undefined {
	const searchers = new Map<string, (from: number) => number>();
	const next = (needle: string, from: number) => {
		const find = searchers.get(needle) ?? searcher(source, needle);
		searchers.set(needle, find);
		return find(from);
	};

	return (start, opener) => {
		const closer = CLOSERS[opener] ?? '$';
		const from = start + opener.length;
		const [to, again] = [next(closer, from), next(opener, from)];
		if (to <= from || (again >= 0 && again < to)) {
			return undefined;
		}
		const content = source.slice(from, to);
		const isProse = opener !== '$latex ' && WORDS.test(content) && !SIGN_OF_TEX.test(content);
		const isMoney =
			opener === '$' &&
			(NO_INLINE_FORMULA.test(content) ||
				/[\w\\]/.test(source.charAt(start - 1)) ||
				/[\w$]/.test(source.charAt(to + 1)));
		return isProse || isMoney || NO_FORMULA.test(opener + content)
			? undefined
			: region('tex', '', { start, end: from }, { start: to, end: to + closer.length });
	};
}
