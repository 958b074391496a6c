import { BLOCKS, names, VOID } from '../../html/elements';
import { LimitError, MAX_DEPTH } from '../../limits';
import type { Token } from '../../regions';

/** Where an element ends: at the token `index`, which is its end tag unless that was left out. */
interface Ending {
	index: number;
	hasEndTag: boolean;
}

const CELLS = 'p td th';
const ROWS = `${CELLS} tr`;
const SECTIONS = names(`${ROWS} thead tbody tfoot caption colgroup`);

/** For each start tag, the open elements that it ends. Only these may leave out their end tag. */
const ENDS = new Map([
	['p', names('p')],
	['li', names('p li')],
	['dt', names('p dt dd')],
	['dd', names('p dt dd')],
	['td', names(CELLS)],
	['th', names(CELLS)],
	['tr', names(`${ROWS} caption colgroup`)],
	['thead', SECTIONS],
	['tbody', SECTIONS],
	['tfoot', SECTIONS],
]);

interface OpenElement {
	name: string;
	index: number;
	/** A `p` without an end tag ends at its first block. */
	firstBlock?: number;
}

/**
 * Finds the end of each element, by the index of its start tag. The result always nests properly:
 * a tag that has no partner, or whose partner would cross another element, is left out of it.
 */
export function pairTags(tokens: Token[]): Map<number, Ending> {
	const lastEndTag = new Map<string, number>();
	tokens.forEach((token, index) => token.type === 'close' && lastEndTag.set(token.name, index));

	const endings = new Map<number, Ending>();
	const open: OpenElement[] = [];

	function abandonFrom(depth: number, index: number): void {
		for (const element of open.splice(depth)) {
			if (ENDS.has(element.name)) {
				endings.set(element.index, { index: element.firstBlock ?? index, hasEndTag: false });
			}
		}
	}

	function startBlock(name: string, index: number): void {
		const ended = ENDS.get(name);
		for (let depth = open.length - 1; ended && depth >= 0; depth--) {
			const candidate = open[depth]?.name ?? '';
			if (ended.has(candidate)) {
				abandonFrom(depth, index);
			} else if (BLOCKS.has(candidate)) {
				break;
			}
		}
		const parent = open.at(-1);
		if (parent?.name === 'p') {
			parent.firstBlock ??= index;
		}
	}

	function close(name: string, index: number): void {
		let depth = open.length - 1;
		while (depth >= 0 && open[depth]?.name !== name) {
			depth--;
		}
		const element = open[depth];
		if (element) {
			abandonFrom(depth + 1, index);
			open.pop();
			endings.set(element.index, { index, hasEndTag: true });
		}
	}

	tokens.forEach((token, index) => {
		if (token.type === 'text' || token.type === 'comment') {
			return;
		}
		const { name, type } = token;
		if (type === 'close') {
			close(name, index);
			return;
		}
		if (BLOCKS.has(name)) {
			startBlock(name, index);
		}
		const mayEnd = ENDS.has(name) || (lastEndTag.get(name) ?? -1) > index;
		if (type === 'open' && mayEnd && !VOID.has(name) && !token.selfClosing) {
			if (open.push({ name, index }) > MAX_DEPTH) {
				throw new LimitError('depth', `Elements are nested more than ${MAX_DEPTH} deep.`);
			}
		}
	});
	abandonFrom(0, tokens.length);
	return endings;
}
