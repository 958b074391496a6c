import type { Span } from '../html/markup';
import { isBlock, type Node } from './tree';
import { hasBlankLine, isBlank, skipSpace, skipSpaceBack } from './whitespace';

/** White space that WordPress reads as a line break, or as the end of a paragraph. */
export interface LineEnd extends Span {
	type: 'break' | 'blank';
}

export type Inline = Node | LineEnd;

const LINE_FEED = /\n/g;
const LINE_FEED_OR_CAPTION = /\n|\[caption\b|\[\/caption\]/g;

/** Splits text at line ends, as WordPress's `wpautop` reads them. A caption is one paragraph. */
export function splitLines(source: string, nodes: Node[]): Inline[] {
	const items: Inline[] = [];
	const texts = nodes.map((node) =>
		node.type === 'text' ? source.slice(node.start, node.end) : '',
	);
	let captionsLeft = texts.reduce((sum, text) => sum + text.split('[/caption]').length - 1, 0);
	let inCaption = false;

	nodes.forEach((node, index) => {
		if (node.type !== 'text') {
			items.push(node);
			return;
		}
		let copied = node.start;
		for (const match of (texts[index] ?? '').matchAll(
			captionsLeft ? LINE_FEED_OR_CAPTION : LINE_FEED,
		)) {
			let at = node.start + match.index;
			const isLineFeed = match[0] === '\n';
			if (match[0] === '[/caption]') {
				at += match[0].length;
				captionsLeft--;
			}
			if (!isLineFeed) {
				inCaption = match[0] === '[caption' && captionsLeft > 0;
			}
			if (at < copied) {
				continue;
			}
			const start = skipSpaceBack(source, at, copied);
			const end = skipSpace(source, at, node.end);
			if (start > copied) {
				items.push({ type: 'text', start: copied, end: start });
			}
			const endsParagraph = !isLineFeed || (!inCaption && hasBlankLine(source.slice(start, end)));
			items.push({ type: endsParagraph ? 'blank' : 'break', start, end });
			copied = end;
		}
		if (copied < node.end) {
			items.push({ type: 'text', start: copied, end: node.end });
		}
	});
	return items;
}

/** A run of inline items without the white space at its ends. */
function trim(source: string, run: Inline[]): Inline[] {
	const isContent = (item: Inline | undefined) => item && !isBlank(source, item);
	let from = 0;
	let to = run.length;
	while (from < to && !isContent(run[from])) {
		from++;
	}
	while (from < to && !isContent(run[to - 1])) {
		to--;
	}
	return run.slice(from, to).map((item, index) => {
		if (item.type !== 'text') {
			return item;
		}
		const start = index === 0 ? skipSpace(source, item.start, item.end) : item.start;
		const end = index === to - from - 1 ? skipSpaceBack(source, item.end, start) : item.end;
		return { type: 'text', start, end };
	});
}

/** Sorts a block's children into blocks and, as arrays, the runs of inline content between them. */
export function groupParagraphs(source: string, items: Inline[]): Array<Node | Inline[]> {
	const groups: Array<Node | Inline[]> = [];
	let run: Inline[] = [];
	const endRun = () => {
		const content = trim(source, run);
		if (content.length) {
			groups.push(content);
		}
		run = [];
	};
	for (const item of items) {
		if (item.type === 'blank') {
			endRun();
		} else if ((item.type === 'element' || item.type === 'literal') && isBlock(item)) {
			endRun();
			groups.push(item);
		} else {
			run.push(item);
		}
	}
	endRun();
	return groups;
}
