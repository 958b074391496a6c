import { applyEdits } from '../../edits';
import { scan } from '../../regions';

/** ff, fi, fl, ffi, ffl and st as a font draws them. Search and spell checkers miss such words. */
const LIGATURE = /[\uFB00-\uFB06]/;
/** In a paragraph, spaces at the start are no Markdown code. */
const OPENER = '<p>';

/** Writes the ligatures in the prose of some HTML as letters. */
export function spellOutLigatures(html: string): string {
	if (!LIGATURE.test(html)) {
		return html;
	}
	const source = OPENER + html;
	const edits = scan(source)
		.filter(({ type }) => type === 'text')
		.map(({ start, end }) => ({
			start,
			end,
			text: source.slice(start, end).replace(RegExp(LIGATURE, 'g'), (one) => one.normalize('NFKC')),
		}));
	return applyEdits(source, edits).slice(OPENER.length);
}
