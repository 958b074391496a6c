import { BLOCKS, names } from '../../html/elements';
import type { Tag } from '../../html/markup';
import { mayOmitEndTag, OpenElements, opensElement, TABLE_PARTS } from '../../html/nesting';
import { LimitError, MAX_DEPTH } from '../../limits';
import type { Region, Token } from '../../regions';
import { isBlockName } from '../block-comments';

/** Where an element ends: at the token `index`, which is its end tag unless that was left out. */
interface Ending {
	index: number;
	hasEndTag: boolean;
}

interface OpenElement {
	name: string;
	index: number;
	/** Where it ends if it has no end tag: a `p` at its first block, and a table after its last row. */
	end?: number;
}

/** Only a block can be shown as an element without its end tag. */
const endsByItself = (name: string): boolean => mayOmitEndTag(name) && BLOCKS.has(name);

const HOLDS_ROWS = names('table thead tbody tfoot');

const isTablePart = (token: Token): boolean => token.type === 'open' && TABLE_PARTS.has(token.name);

/**
 * Finds the end of each element, by the index of its start tag. The result always nests properly:
 * a tag that has no partner, or whose partner would cross another element, is left out of it.
 */
export function pairTags(tokens: Token[]): Map<number, Ending> {
	const lastEndTag = new Map<string, number>();
	tokens.forEach((token, index) => token.type === 'close' && lastEndTag.set(token.name, index));

	const endings = new Map<number, Ending>();
	const open = new OpenElements<OpenElement>({ trustsEndTags: true });

	function endWithoutTags(elements: OpenElement[], index: number): void {
		for (const element of elements) {
			const { name, end = endsByItself(name) ? index : -1 } = element;
			if (end >= 0) {
				endings.set(element.index, { index: Math.min(end, index), hasEndTag: false });
			}
		}
	}

	/** Notes how far the innermost table reaches, if no cell or row of it is open. */
	function extendTable(end: number): void {
		for (const element of open.path.slice(-2).reverse()) {
			if (!HOLDS_ROWS.has(element.name)) {
				return;
			}
			element.end = end;
		}
	}

	/** As in a browser, an end tag inside a table ends nothing outside it. A block's delimiter does. */
	function isOutOfReach(name: string): boolean {
		let depth = open.path.length - 1;
		while (depth >= 0 && open.path[depth]?.name !== name && open.path[depth]?.name !== 'table') {
			depth--;
		}
		return open.path[depth]?.name !== name && !isBlockName(name);
	}

	function readEndTag(tag: Tag, index: number): void {
		const ended = isOutOfReach(tag.name) ? [] : open.endAt(tag);
		const element = ended.shift();
		if (element) {
			endWithoutTags(ended, index);
			endings.set(element.index, { index, hasEndTag: true });
			if (TABLE_PARTS.has(tag.name)) {
				extendTable(index + 1);
			}
		}
	}

	function startBlock(block: Tag | Region, index: number): void {
		endWithoutTags(open.endAt(block), index);
		if (open.innermost?.name === 'p') {
			open.innermost.end ??= index;
		} else if (TABLE_PARTS.has(block.name)) {
			extendTable(Infinity);
		}
	}

	function startElement(name: string, index: number): void {
		// Without an end tag or a row, `<table>` is only mentioned.
		const hasRow = name === 'table' && tokens.slice(index + 1, index + 3).some(isTablePart);
		if (endsByItself(name) || hasRow || (lastEndTag.get(name) ?? -1) > index) {
			open.open({ name, index });
		}
		if (open.path.length > MAX_DEPTH) {
			throw new LimitError('depth', `Elements are nested more than ${MAX_DEPTH} deep.`);
		}
	}

	tokens.forEach((token, index) => {
		if (token.type === 'close') {
			readEndTag(token, index);
		} else if ('name' in token && BLOCKS.has(token.name)) {
			startBlock(token, index);
		}
		if (token.type === 'open' && opensElement(token)) {
			startElement(token.name, index);
		}
	});
	endWithoutTags(open.endAll(), tokens.length);
	return endings;
}
