/**
 * Signals that must travel inside a text, through code that is not ours. A post can hold any fixed
 * one, so each is either random, or chosen to be absent from the very text that it goes into.
 */

import { bytesToHex, randomBytes } from '@noble/hashes/utils';

/** Made anew for each page, for signals that can be words. */
export const NONCE = bytesToHex(randomBytes(6));

/** Unicode's noncharacters, then its private ones. No editor or filter gives these a meaning. */
const RANGES = [
	[0xfdd0, 0xfdef],
	[0xe000, 0xf8ff],
] as const;
const CANDIDATE = /[\ufdd0-\ufdef\ue000-\uf8ff]/g;

/** So many characters that are not in a text. Throws where it has nearly all that could serve. */
export function unusedCharacters(count: number, text: string): string {
	const used = new Set(text.match(CANDIDATE));
	let unused = '';
	for (const [first, last] of RANGES) {
		for (let code: number = first; code <= last && unused.length < count; code++) {
			unused += used.has(String.fromCharCode(code)) ? '' : String.fromCharCode(code);
		}
	}
	if (unused.length < count) {
		throw new RangeError('The text holds every private-use character.');
	}
	return unused;
}
