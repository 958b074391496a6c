import type { Span } from '../html/markup';
import { isBlock, type Node } from './tree';
import { hasBlankLine, isBlank, skipSpace, skipSpaceBack } from './whitespace';

/** White space that WordPress reads as a line break, or as the end of a paragraph. */
interface LineEnd extends Span {
	type: 'break' | 'blank';
}

export type Inline = Node | LineEnd;

const PARAGRAPH_MARK = /\n|\[caption\b|\[\/caption\]/g;

/** Splits text at line ends, as WordPress's `wpautop` reads them. A caption is one paragraph. */
export function splitLines(source: string, nodes: Node[]): Inline[] {
	const items: Inline[] = [];
	let lastCaptionEnd: number | undefined;
	let inCaption = false;

	for (const node of nodes) {
		if (node.type !== 'text') {
			items.push(node);
			continue;
		}
		const text = source.slice(node.start, node.end);
		let copied = node.start;
		PARAGRAPH_MARK.lastIndex = 0;
		for (let match; (match = PARAGRAPH_MARK.exec(text));) {
			const [mark] = match;
			const at = node.start + match.index + (mark === '[/caption]' ? mark.length : 0);
			if (mark !== '\n') {
				const offset = nodes[0]?.start ?? 0;
				lastCaptionEnd ??=
					offset + source.slice(offset, nodes.at(-1)?.end).lastIndexOf('[/caption]');
				inCaption = mark === '[caption' && at < lastCaptionEnd;
			}
			if (at < copied || (mark === '[caption' && !inCaption)) {
				continue;
			}
			const start = skipSpaceBack(source, at, copied);
			const end = skipSpace(source, at, node.end);
			if (start > copied) {
				items.push({ type: 'text', start: copied, end: start });
			}
			const endsParagraph = mark !== '\n' || (!inCaption && hasBlankLine(source.slice(start, end)));
			items.push({ type: endsParagraph ? 'blank' : 'break', start, end });
			copied = end;
		}
		if (copied < node.end) {
			items.push({ type: 'text', start: copied, end: node.end });
		}
	}
	return items;
}

/** Sorts a block's children into blocks and, as arrays, the trimmed runs of inline content between. */
export function groupParagraphs(source: string, items: Inline[]): Array<Node | Inline[]> {
	const groups: Array<Node | Inline[]> = [];
	let run: Inline[] = [];

	function endRun(): void {
		for (let last; (last = run.pop());) {
			if (!isBlank(source, last)) {
				const { type, start, end } = last;
				run.push(type === 'text' ? { type, start, end: skipSpaceBack(source, end, start) } : last);
				groups.push(run);
				run = [];
			}
		}
	}

	for (const item of items) {
		const { type, start, end } = item;
		if (type === 'blank') {
			endRun();
		} else if ((type === 'element' || type === 'literal') && isBlock(item)) {
			endRun();
			groups.push(item);
		} else if (run.length) {
			run.push(item);
		} else if (!isBlank(source, item)) {
			run.push(type === 'text' ? { type, start: skipSpace(source, start, end), end } : item);
		}
	}
	endRun();
	return groups;
}
