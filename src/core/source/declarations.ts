import { activeIn, type Active } from '../html/active';
import { decodeAttribute } from '../html/entities';
import { surplus } from '../tally';

/** Code in a block's attributes does not vouch for the same code in a tag. */
const scopedKey = ({ key, isInBlock }: Active): string => (isInBlock ? `block ${key}` : key);

const keysIn = (text: string): string[] => activeIn(text).map(scopedKey);

/** A text without the escapes, quotes, spaces and capitals that could disguise code in it. */
const unescaped = (text: string): string =>
	decodeAttribute(decodeAttribute(text.replace(/\\u([\da-f]{4})/gi, '&#x$1;')))
		.replace(/\\+[bfnrt]?|[\0- "']/g, '')
		.toLowerCase();

/** Gives a test of whether a text spells out some code where it cannot run, as escaped text or a comment may. */
function dormantCodeIn(text: string): (active: Active) => boolean {
	const words = unescaped(text);
	const all = activeIn(text);
	const keysOf = (some: Active[]) => unescaped(some.map(({ key }) => key).join());
	const [anywhere, inTags] = [keysOf(all), keysOf(all.filter(({ isInBlock }) => !isInBlock))];
	return ({ key, isInBlock }) => {
		const [first = '', ...rest] = key.split(' ').map(unescaped);
		// Code that runs already does not count, so that a user can shorten it.
		const running = isInBlock ? anywhere : inTags;
		return (
			words.split(first).length > running.split(first).length &&
			rest.every((part) => words.includes(part))
		);
	};
}

/**
 * Remembers which of the things that can run were put in by the user. The gate on the server lets
 * those into a stranger's post, and no others.
 */
export class Declarations {
	readonly #declared = new Set<string>();
	readonly #doubted = new Set<string>();
	/** The keys of what the post has had. The server allows those by itself. */
	readonly #storedKeys = new Set<string>();
	readonly #storedTexts = new Set<string>();

	/** A text is the post as the server has it. */
	notePost(text: string): void {
		keysIn(text).forEach((key) => this.#storedKeys.add(key));
		this.noteStored(text);
	}

	/** A text comes from the server. No code that it spells out is accepted, even if it cannot run there. */
	noteStored(text: string): void {
		this.doubt(text);
		this.#storedTexts.add(text);
	}

	/** The user has written source. What it had before is not theirs, even in a tag that they changed. */
	declare(after: string, before = ''): void {
		const keys = keysIn(after).filter((key) => !this.#storedKeys.has(key));
		surplus(keys, keys.length ? keysIn(before) : []).forEach((key) => this.#declared.add(key));
	}

	/** A text has been through our hands, so moving a part of it does not make that the user's. */
	doubt(text: string): void {
		keysIn(text).forEach((key) => this.#doubted.add(key));
	}

	/** A text was pasted, or comes from another plugin. It may repeat the post, so only what is not in doubt counts. */
	accept(text: string, current: () => string[] = () => []): void {
		const isFresh = (one: Active) =>
			!this.#doubted.has(scopedKey(one)) && !this.#declared.has(scopedKey(one));
		const fresh = activeIn(text).filter(isFresh);
		if (!fresh.length) {
			return;
		}
		current().forEach((one) => this.doubt(one));
		const tests = [...this.#storedTexts].map(dormantCodeIn);
		for (const one of fresh.filter(isFresh)) {
			const isStored = tests.some((isDormant) => isDormant(one));
			(isStored ? this.#doubted : this.#declared).add(scopedKey(one));
		}
	}

	/** The declaration to send with a text: the markup of each declared thing in it, as JSON. */
	forText(text: string): string {
		const active = this.#declared.size ? activeIn(text) : [];
		const own = active.filter((one) => this.#declared.has(scopedKey(one)));
		return JSON.stringify([...new Set(own.map(({ html }) => html))]);
	}
}
