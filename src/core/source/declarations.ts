import { activeIn } from '../html/active';
import { surplus } from '../tally';

const keysIn = (text: string): string[] => activeIn(text).map(({ key }) => key);

/**
 * Remembers which of the things that can run were put in by the user. The gate on the server lets
 * those into a stranger's post, and no others.
 */
export class Declarations {
	private readonly declared = new Set<string>();
	private readonly doubted = new Set<string>();

	/** The user has written source. What it had before is not theirs, even in a tag that they changed. */
	declare(after: string, before = ''): void {
		const keys = keysIn(after);
		surplus(keys, keys.length ? keysIn(before) : []).forEach((key) => this.declared.add(key));
	}

	/** A text has been through our hands, so moving a part of it does not make that the user's. */
	doubt(text: string): void {
		keysIn(text).forEach((key) => this.doubted.add(key));
	}

	/** A text was pasted, or comes from another plugin. It may repeat the post, so only what is not in doubt counts. */
	accept(text: string, current: () => string[] = () => []): void {
		const fresh = () =>
			keysIn(text).filter((key) => !this.doubted.has(key) && !this.declared.has(key));
		if (fresh().length) {
			current().forEach((one) => this.doubt(one));
			fresh().forEach((key) => this.declared.add(key));
		}
	}

	/** The declaration to send with a text: the markup of each declared thing in it, as JSON. */
	forText(text: string): string {
		const active = this.declared.size ? activeIn(text) : [];
		const own = active.filter(({ key }) => this.declared.has(key));
		return JSON.stringify([...new Set(own.map(({ html }) => html))]);
	}
}
