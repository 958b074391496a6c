import type { Span } from '../../html/markup';
import { isBlock, type Node } from './tree';
import { hasBlankLine, isBlank, skipSpace, skipSpaceBack } from '../whitespace';

/** White space that `autop` reads as a line break, or as the end of a paragraph. */
interface LineEnd extends Span {
	type: 'break' | 'blank';
}

export type Inline = Node | LineEnd;

const patterns = new Map<string | undefined, RegExp>();

function marksFor(figure: string | undefined): RegExp {
	const pattern =
		patterns.get(figure) ??
		new RegExp(figure ? `\\n|\\[${figure}\\b|\\[/${figure}\\]` : '\\n', 'g');
	patterns.set(figure, pattern);
	return pattern;
}

/** Splits text at line ends, as `autop` reads them. The shortcode `figure` is one paragraph. */
export function splitLines(source: string, nodes: Node[], figure: string | undefined): Inline[] {
	const [opener, closer] = [`[${figure}`, `[/${figure}]`];
	const marks = marksFor(figure);
	const items: Inline[] = [];
	let lastFigureEnd: number | undefined;
	let inFigure = false;

	for (const node of nodes) {
		if (node.type !== 'text') {
			items.push(node);
			continue;
		}
		const text = source.slice(node.start, node.end);
		let copied = node.start;
		marks.lastIndex = 0;
		for (let match; (match = marks.exec(text));) {
			const [mark] = match;
			const at = node.start + match.index + (mark === closer ? mark.length : 0);
			if (mark === closer && !inFigure) {
				continue;
			}
			if (mark !== '\n') {
				const offset = nodes[0]?.start ?? 0;
				lastFigureEnd ??= offset + source.slice(offset, nodes.at(-1)?.end).lastIndexOf(closer);
				inFigure = mark === opener && at < lastFigureEnd;
			}
			if (at < copied || (mark === opener && !inFigure)) {
				continue;
			}
			const start = skipSpaceBack(source, at, copied);
			const end = skipSpace(source, at, node.end);
			if (start > copied) {
				items.push({ type: 'text', start: copied, end: start });
			}
			const endsParagraph = mark !== '\n' || (!inFigure && hasBlankLine(source.slice(start, end)));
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
		} else if ('isBlock' in item && isBlock(item)) {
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
