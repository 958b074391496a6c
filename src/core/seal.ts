/**
 * Tells what our code wrote from what a post or a clipboard imitates. A seal is a keyed hash of its
 * text, so seeing one does not help to make another, and text spliced into a sealed one voids it.
 */

import { blake2s } from '@noble/hashes/blake2';
import { bytesToHex, hexToBytes, randomBytes } from '@noble/hashes/utils';
import { withStorage } from './storage';

const STORAGE_KEY = 'verbatim-editor-seal';
const KEY_BYTES = 16;
const SEAL_BYTES = 8;
const CACHE_LIMIT = 50_000;

let key: Uint8Array | undefined;
const seals = new Map<string, string>();

/** The key stays in this browser. The site's tabs share it, so that a copy is good in another post. */
function loadKey(): Uint8Array {
	const fresh = randomBytes(KEY_BYTES);
	const kept = withStorage('localStorage', (storage) => {
		const stored = storage.getItem(STORAGE_KEY);
		if (stored?.length === KEY_BYTES * 2) {
			return hexToBytes(stored);
		}
		storage.setItem(STORAGE_KEY, bytesToHex(fresh));
		return fresh;
	});
	// Without storage the key lasts as long as the page.
	return kept ?? fresh;
}

/** A hash that only this browser can make, and that tells nothing of the text. */
export const fingerprint = (text: string): string =>
	bytesToHex(blake2s(text, { key: (key ??= loadKey()), dkLen: SEAL_BYTES }));

function sealOf(purpose: string, text: string): string {
	const message = `${purpose}:${text}`;
	let hash = seals.get(message);
	if (!hash) {
		hash = fingerprint(message);
		if (seals.size < CACHE_LIMIT) {
			seals.set(message, hash);
		}
	}
	return hash;
}

/** The text with its seal in front. It opens only for the same `purpose`. */
export const seal = (purpose: string, text: string): string => sealOf(purpose, text) + text;

/** The text that `seal` was given, or nothing for a value that it did not make. */
export function unseal(purpose: string, sealed: string | null | undefined): string | undefined {
	const text = sealed?.slice(SEAL_BYTES * 2) ?? '';
	return sealed?.startsWith(sealOf(purpose, text)) ? text : undefined;
}
