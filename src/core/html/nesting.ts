/** How elements nest in a run of tags, where HTML lets an author leave some end tags out. */

import { MAX_DEPTH } from '../limits';
import { BLOCKS, names, VOID } from './elements';
import type { Tag } from './markup';

const PARAGRAPH = names('p');
const DEFINITIONS = names('p dt dd');
const CELLS = names('p td th');
const ROWS = names('p td th tr caption colgroup');
const ROW_GROUPS = names('p td th tr caption colgroup thead tbody tfoot');
export const TABLE_PARTS = names('td th tr thead tbody tfoot');
const RUBY = names('rt rp');

/** Elements that need no end tag, each with the open elements that its start tag ends. */
const ENDS = new Map([
	['p', PARAGRAPH],
	['li', names('p li')],
	['dt', DEFINITIONS],
	['dd', DEFINITIONS],
	['td', CELLS],
	['th', CELLS],
	['tr', ROWS],
	['thead', ROW_GROUPS],
	['tbody', ROW_GROUPS],
	['tfoot', ROW_GROUPS],
	['option', names('option')],
	['optgroup', names('option optgroup')],
	['rt', RUBY],
	['rp', RUBY],
]);

export const mayOmitEndTag = (name: string): boolean => ENDS.has(name);

/** A browser ignores the slash of `<td/>`, and a table's shape depends on that. */
export const opensElement = ({ type, name, selfClosing }: Tag): boolean =>
	type === 'open' && (!selfClosing || TABLE_PARTS.has(name)) && !VOID.has(name);

/** A browser looks for what a table's part ends as far as the table, and else only past these two blocks. */
const reachesPast = (name: string, block: string): boolean =>
	TABLE_PARTS.has(name) ? block !== 'table' : block === 'div' || block === 'address';

interface Options {
	/**
	 * Every open block is known to have an end tag ahead, which is to keep its partner. So no start
	 * tag ends anything outside one, and a `p` may hold one.
	 */
	trustsEndTags?: boolean;
}

/** The elements that are open at a place, each with whatever its reader notes about it. */
export class OpenElements<Element extends { name: string }> {
	readonly #elements: Element[] = [];
	/** By name, so that a stray end tag costs no search. */
	readonly #counts = new Map<string, number>();

	constructor(private readonly options: Options = {}) {}

	/** Outermost first. */
	get path(): readonly Element[] {
		return this.#elements;
	}

	get innermost(): Element | undefined {
		return this.#elements.at(-1);
	}

	open(element: Element): void {
		this.#elements.push(element);
		this.#count(element, 1);
	}

	/** Ends what a start or an end tag ends, and gives those elements, outermost first. */
	endAt({ type, name }: { type: string; name: string }): Element[] {
		return this.#endFrom(type === 'close' ? this.#depthOf(name) : this.#depthEndedBy(name));
	}

	endAll(): Element[] {
		return this.#endFrom(0);
	}

	#depthOf(name: string): number {
		let depth = this.#elements.length;
		if (this.#counts.get(name)) {
			do {
				depth--;
			} while (this.#elements[depth]?.name !== name);
		}
		return depth;
	}

	#depthEndedBy(name: string): number {
		const { options } = this;
		const elements = this.#elements;
		const endsParagraph = BLOCKS.has(name) && !options.trustsEndTags;
		const ended = ENDS.get(name) ?? (endsParagraph ? PARAGRAPH : undefined);
		// Looking no further out keeps the cost linear, however many tags are left open.
		const outermost = Math.max(0, elements.length - MAX_DEPTH);
		let depth = elements.length;
		for (let at = depth - 1; ended && at >= outermost; at--) {
			const open = elements[at]?.name ?? '';
			if (ended.has(open)) {
				depth = at;
			} else if (BLOCKS.has(open) && (options.trustsEndTags || !reachesPast(name, open))) {
				break;
			}
		}
		return depth;
	}

	#endFrom(depth: number): Element[] {
		const ended = this.#elements.splice(depth);
		ended.forEach((element) => this.#count(element, -1));
		return ended;
	}

	#count({ name }: Element, step: number): void {
		this.#counts.set(name, (this.#counts.get(name) ?? 0) + step);
	}
}
