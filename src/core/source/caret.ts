import { decodeEntities } from '../html/entities';
import type { Group } from './save/snapshot';

type DomPosition = [node: Node, offset: number];

const SPACE = /[\s\u00a0]/;

/** The text of a block that the editor shows before a source offset. */
function shownBefore(source: string, group: Group, offset: number): string {
	return group.blocks
		.flatMap(({ pieces }) => pieces)
		.filter(({ start }) => start < offset)
		.map(({ type, mode, start, end }) => {
			if (type !== 'text') {
				// A tag counts as a space, so that a caret after it leans towards the next word.
				return type === 'close' && end > offset ? '' : ' ';
			}
			const text = source.slice(start, Math.min(end, offset));
			return mode === 'literal' ? text : decodeEntities(text);
		})
		.join('');
}

function* textNodes(node: Node): Generator<Text> {
	if (node.nodeType === node.TEXT_NODE) {
		yield node as Text;
	} else if (!(node as Element).matches?.('[contenteditable=false]')) {
		for (const child of node.childNodes) {
			yield* textNodes(child);
		}
	}
}

/**
 * Where a source offset lies in a freshly loaded document. The editor changes white space and
 * markup but not letters, so the position is found by counting those within the block.
 */
export function locate(source: string, groups: Group[], offset: number): DomPosition | undefined {
	const group = groups.find(({ blocks }) => (blocks.at(-1)?.end ?? 0) >= offset) ?? groups.at(-1);
	if (!group) {
		return undefined;
	}
	const before = shownBefore(source, group, offset);
	let letters = before.replace(/[\s\u00a0]/g, '').length;
	let spaces = before.length - before.trimEnd().length;
	let position: DomPosition | undefined;
	for (const text of group.nodes.flatMap(({ node }) => [...textNodes(node)])) {
		for (let at = 0; at < text.length; at++) {
			const isSpace = SPACE.test(text.data.charAt(at));
			if (letters === 0 && spaces > 0 && !isSpace) {
				return [text, at];
			}
			if (letters === 0 && spaces-- === 0) {
				return position ?? [text, at];
			}
			letters -= isSpace ? 0 : 1;
			position = [text, at + 1];
		}
	}
	const first = group.nodes[0]?.node;
	return position ?? (first?.nodeName === 'P' ? [first, 0] : undefined);
}
