import type { Dialect } from './dialect';
import type { Block } from './load/pieces';
import { changeFinder } from './save/changes';
import { joinTopLevel, type Part } from './save/layout';
import { PassageSaver, type SaveOptions } from './save/passage';
import { snapshot, takeGroups, type Group, type Shown } from './save/snapshot';

/** A source, and the document that it became on loading. */
export interface Baseline {
	source: string;
	groups: Group[];
	/** The source with the edits that the document had when `current` was taken, or has now. */
	save: (options: SaveOptions, current?: Shown[]) => string;
}

const EMPTY_DOCUMENT = /^<p(?: [^>]*)?>(?:<br[^>]*>|&nbsp;)?<\/p>$|^(?:<br[^>]*>)?$/;

/** Call this right after the shielded source, with its boundaries, was loaded into `root`. */
export function takeBaseline(
	source: string,
	blocks: Block[],
	root: Element,
	dialect: Dialect,
): Baseline {
	const groups = takeGroups(root, blocks, dialect);
	const loaded = groups.flatMap((group) => group.nodes);
	let findChanges: ReturnType<typeof changeFinder> | undefined;
	let saver: PassageSaver | undefined;

	function save(options: SaveOptions, current = snapshot(root, dialect)): string {
		if (
			loaded.length === current.length &&
			loaded.every(({ html }, at) => html === current[at]?.html)
		) {
			return source;
		}
		if (current.length < 2 && EMPTY_DOCUMENT.test(current[0]?.html ?? '')) {
			return '';
		}
		findChanges ??= changeFinder(blocks.length ? groups : []);
		saver ??= new PassageSaver(source, blocks, dialect);
		const parts: Part[] = [];
		for (const change of findChanges(current)) {
			const added =
				'intact' in change
					? saver.intact([change.intact])
					: saver.changed(change, parts.at(-1)?.shape, options);
			added.forEach((part) => parts.push(part));
		}
		const lead = source.slice(0, blocks[0]?.start ?? 0);
		const tail = source.slice(blocks.at(-1)?.end ?? source.length);
		return lead + joinTopLevel(parts, saver.style) + tail;
	}

	return { source, groups, save };
}
