/** Knows a copy of ours again where the clipboard can hold no mark. The site's tabs share a note of the last one. */

import { withLineFeeds } from '../core/line-ends';
import { fingerprint } from '../core/seal';
import { withStorage } from '../core/storage';

/** What browsers and systems put around a clipboard's HTML. */
const WRAPPING =
	/^(?:<\/?(?:html|body|meta)[^>]*>|\s)*(?:<!--StartFragment-->)?|<!--EndFragment-->(?:<\/\w+>|\s)*$/g;

export const unwrapped = (html: string): string => withLineFeeds(html.replace(WRAPPING, ''));

export class LastCopy {
	#note: string | undefined;

	constructor(private readonly storageKey: string) {}

	set(html: string): void {
		const copy = unwrapped(html);
		const note = (this.#note = `${copy.length} ${fingerprint(copy)}`);
		withStorage('localStorage', (storage) => storage.setItem(this.storageKey, note));
	}

	is(html: string): boolean {
		const note = withStorage('localStorage', (storage) => storage.getItem(this.storageKey));
		const [length, hash] = (note ?? this.#note)?.split(' ') ?? [];
		const copy = unwrapped(html);
		return copy.length === Number(length) && fingerprint(copy) === hash;
	}
}
