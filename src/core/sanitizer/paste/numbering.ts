/** How a list item is numbered. */
export interface Numbering {
	/** The `type` of an ordered list (`1`, `a`, `A`, `i` or `I`); empty for bullets. */
	type: string;
	number?: number;
}

/** The names that CSS and Word have for the types of an ordered list. */
export const LIST_TYPES = new Map([
	['decimal', '1'],
	['lower-alpha', 'a'],
	['lower-latin', 'a'],
	['alpha-lower', 'a'],
	['upper-alpha', 'A'],
	['upper-latin', 'A'],
	['alpha-upper', 'A'],
	['lower-roman', 'i'],
	['roman-lower', 'i'],
	['upper-roman', 'I'],
	['roman-upper', 'I'],
]);

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

function romanValue(letters: string): number {
	const values = [...letters].map((letter) => ROMAN[letter] ?? NaN);
	return values.reduce(
		(sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
		0,
	);
}

// After z, Word counts aa, bb, cc.
const alphaValue = (letters: string) => (letters.length - 1) * 26 + letters.charCodeAt(0) - 96;

/**
 * Reads the marker that Word drew before an item. `format` is Word's own name for the numbering,
 * where the clipboard has it. Without it, "i." is a letter only when `expected` says it follows "h.".
 */
export function readMarker(marker: string, format: string, expected?: Numbering): Numbering {
	const declared = LIST_TYPES.get(format);
	const label = marker.match(/[\p{L}\d]+/gu)?.pop() ?? '';
	// Symbol fonts draw bullets with bare letters such as "o" and "v".
	const isSymbol = marker.length === 1 && !/\d/.test(marker);
	if (/bullet|image/.test(format) || (!declared && (!label || isSymbol))) {
		return { type: '' };
	}
	if (/^\d+$/.test(label)) {
		// HTML cannot count "2.1.1", so such an item goes on from the one before it.
		const goesOn = /\d\.\d/.test(marker) && expected?.type === '1';
		return { type: '1', number: goesOn ? expected.number : Number(label) };
	}
	if (!/^[a-z]+$/i.test(label)) {
		return { type: declared ?? '1' };
	}
	const letters = label.toLowerCase();
	const [alpha, roman] = letters === label ? (['a', 'i'] as const) : (['A', 'I'] as const);
	const asAlpha = { type: alpha, number: alphaValue(letters) };
	const asRoman = { type: roman, number: romanValue(letters) };
	const follows = ({ type, number }: Numbering) =>
		type === expected?.type && number === expected.number;
	const looksRoman = follows(asRoman) || (!follows(asAlpha) && /^(?:i|..+)$/.test(letters));
	if (asRoman.number && (declared ? declared === roman : looksRoman)) {
		return asRoman;
	}
	return /^(.)\1*$/.test(letters) ? asAlpha : { type: '1' };
}
