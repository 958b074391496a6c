import { unusedCharacters } from '../../signals';

/** What hosts lay out or look for in text. */
const TELLING = ' \t\n[';

export interface Disguise {
	/** Swaps the white space and brackets of code for characters that hosts leave alone. */
	hide: (code: string) => string;
	reveal: (text: string) => string;
}

/** A disguise for code in this text, whose own characters `reveal` never touches. */
export function disguiseFor(text: string): Disguise {
	const masks = unusedCharacters(TELLING.length, text);
	const swap = (from: string, to: string) => {
		const pattern = new RegExp(`[${from}]`, 'g');
		return (part: string) => part.replace(pattern, (one) => to.charAt(from.indexOf(one)));
	};
	return { hide: swap(TELLING, masks), reveal: swap(masks, TELLING) };
}
