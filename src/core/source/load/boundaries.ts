/**
 * Comments that name a source offset. They go into the editor with the post, and tell which nodes
 * each stretch of source became.
 */

import { NONCE } from '../../signals';
import type { Piece } from './pieces';

const PREFIX = `verbatim:${NONCE}:`;

/** A long container gets one about this often, so that a save need not go through all of it. */
const SECTION_LENGTH = 1000;

export const boundary = (offset: number): string => `<!--${PREFIX}${offset}-->`;

export const BOUNDARY = new RegExp(`<!--${PREFIX}\\d+-->`, 'g');

export const offsetIn = ({ nodeValue }: Node): number | undefined =>
	nodeValue?.startsWith(PREFIX) ? Number(nodeValue.slice(PREFIX.length)) : undefined;

/** The pieces inside a block before which a section starts. */
export function sectionStarts(pieces: Piece[]): Set<Piece> {
	const starts = new Set<Piece>();
	/** For each open element, where its last section began. */
	const open: number[] = [];
	for (const piece of pieces) {
		const { type, isBlock, start } = piece;
		if (isBlock && type !== 'close' && start - (open.at(-1) ?? start) >= SECTION_LENGTH) {
			starts.add(piece);
			open[open.length - 1] = start;
		}
		if (type === 'open') {
			open.push(start);
		} else if (type === 'close') {
			open.pop();
		}
	}
	return starts;
}
